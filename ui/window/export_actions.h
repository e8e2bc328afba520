#pragma once

#include "ui/document/document.h"

class QMenu;
class QTabWidget;

namespace bondline {

class PlotTab;

/// Exports the figure and the numbers of whichever tab is in front.
class ExportActions : public QObject {
    Q_OBJECT

public:
    ExportActions(const Document& document, QTabWidget* tabs);

    void addTo(QMenu* menu);

signals:
    void warned(const QString& message);
    void failed(const QString& message);
    void succeeded(const QString& message);

private:
    void attempt(void (ExportActions::*action)(PlotTab&));
    void exportFigure(PlotTab& tab);
    void copyFigure(PlotTab& tab);
    void exportCsv(PlotTab& tab);
    void exportCards(PlotTab& tab);

    const Document& document_;
    QTabWidget* tabs_;
};

} // namespace bondline
