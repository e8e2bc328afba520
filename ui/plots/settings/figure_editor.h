#pragma once

#include "ui/document/document.h"
#include "ui/plots/figure.h"

namespace bondline {

/// Keeps a figure in the look that the document holds for it. A right click, or a double click on an axis, a
/// curve or the legend, opens its settings.
class FigureEditor : public QObject {
    Q_OBJECT

public:
    /// Its name in case files is its object name. It belongs to the figure.
    FigureEditor(Figure* figure, Document& document);

    /// Without a part, those of the whole figure.
    void open(std::optional<std::size_t> part = std::nullopt);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    Figure& figure_;
    Document& document_;
    std::string name_;
};

} // namespace bondline
