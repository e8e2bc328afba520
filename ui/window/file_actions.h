#pragma once

#include "ui/document/document.h"

class QMenu;

namespace bondline {

/// New, Open, Save and the recent files, with the prompt that guards unsaved changes.
class FileActions : public QObject {
    Q_OBJECT

public:
    FileActions(Document& document, QWidget* window);

    void addTo(QMenu* menu);

    /// Offers to save first. False if the user cancels, or the save fails.
    bool mayDiscard();
    /// Replaces the document, after `mayDiscard`.
    void open(const QString& path);
    void start(Study study);

    /// Whether a dropped file is a case rather than data.
    static bool opens(const QString& path);

signals:
    void failed(const QString& message);
    void succeeded(const QString& message);

private:
    bool save();
    bool saveAs();
    bool saveTo(const QString& path);
    void listRecent(QMenu* menu);

    Document& document_;
    QWidget* window_;
};

} // namespace bondline
