#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QComboBox;
class QLineEdit;

namespace bondline {

/// What belongs to the case as a whole: its title, its units and the plane assumption.
class CasePanel : public QWidget {
    Q_OBJECT

public:
    explicit CasePanel(Document& document, QWidget* parent = nullptr);

private:
    void showCase();

    Document& document_;
    QLineEdit* title_;
    QComboBox* plane_;
    QComboBox* units_ = nullptr;
};

} // namespace bondline
