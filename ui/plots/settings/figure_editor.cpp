#include "ui/plots/settings/figure_editor.h"

#include "ui/plots/legend.h"
#include "ui/plots/settings/figure_dialog.h"

namespace bondline {
namespace {

bool isOnLegend(const Figure& figure, QPoint pixel) {
    return std::ranges::any_of(figure.plotLayout()->elements(true), [&](const QCPLayoutElement* element) {
        const auto* legend = dynamic_cast<const Legend*>(element);
        return legend != nullptr && legend->place().contains(pixel);
    });
}

} // namespace

FigureEditor::FigureEditor(Figure* figure, Document& document)
    : QObject(figure), figure_(*figure), document_(document),
      name_(figure->objectName().remove(".figure").remove("Figure").toStdString()) {
    const auto follow = [this] {
        const auto found = document_.study().figures.find(name_);
        figure_.setLook(found == document_.study().figures.end() ? FigureLook{} : found->second);
    };
    connect(&document, &Document::edited, this, follow);
    follow();
    figure->installEventFilter(this);
}

void FigureEditor::open(std::optional<std::size_t> part) {
    delete figure_.findChild<FigureDialog*>();
    auto* dialog = new FigureDialog(figure_, document_, name_, part);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    // Over the inputs, so that the figure can be watched.
    dialog->move(figure_.window()->mapToGlobal(QPoint(8, 60)));
    dialog->show();
}

bool FigureEditor::eventFilter(QObject* /*watched*/, QEvent* event) {
    const bool isMenu = event->type() == QEvent::ContextMenu;
    if (!isMenu && event->type() != QEvent::MouseButtonDblClick)
        return false;
    const QPoint pixel =
        isMenu ? static_cast<QContextMenuEvent*>(event)->pos() : static_cast<QMouseEvent*>(event)->pos();
    const bool onLegend = isOnLegend(figure_, pixel);
    const std::optional<std::size_t> part = onLegend ? std::nullopt : figure_.partAt(pixel);
    if (!isMenu && !part && !onLegend)
        return false;
    open(part);
    return true;
}

} // namespace bondline
