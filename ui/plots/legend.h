#pragma once

#include "ui/plots/plot_style.h"

namespace bondline {

struct LegendEntry {
    QString label;
    QPen pen = Qt::NoPen;
    QCPScatterStyle marker;
};

/// A legend in rows of its own beneath the plots, where it can never hide a curve.
/// Its entries are free of the plottables, because one entry explains a curve in each plot.
class Legend : public QCPLayoutElement {
public:
    explicit Legend(QCustomPlot* plot);

    void setEntries(std::vector<LegendEntry> entries, const PlotStyle& style, int width);
    [[nodiscard]] const std::vector<LegendEntry>& entries() const { return entries_; }

protected:
    void draw(QCPPainter* painter) override;

private:
    std::vector<LegendEntry> entries_;
    PlotStyle style_;
    int columns_ = 1;
    int columnWidth_ = 0;
    int rowHeight_ = 0;
};

} // namespace bondline
