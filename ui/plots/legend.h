#pragma once

#include "ui/plots/figure.h"

namespace bondline {

struct LegendEntry {
    QString label;
    QPen pen = Qt::NoPen;
    QCPScatterStyle marker;
    QString key = {}; ///< Into the figure's look; the label if it is empty.
};

/// A legend in rows of its own beneath the plots, where it can never hide a curve, unless the user moves it
/// inside. Its entries are free of the plottables, because one entry explains a curve in each plot.
class Legend : public QCPLayoutElement {
public:
    explicit Legend(Figure* figure);

    /// Offers each as a curve of the figure. `host` is the plot that it may stand in.
    void setEntries(std::vector<LegendEntry> entries, const QCPAxisRect* host);
    /// The pixels that it takes.
    [[nodiscard]] QRect place() const;
    [[nodiscard]] const std::vector<LegendEntry>& entries() const { return entries_; }

protected:
    void draw(QCPPainter* painter) override;

private:
    std::vector<LegendEntry> entries_;
    Figure& figure_;
    const QCPAxisRect* host_ = nullptr;
    int rows_ = 0;
    int columns_ = 1;
    int columnWidth_ = 0;
    int rowHeight_ = 0;
};

} // namespace bondline
