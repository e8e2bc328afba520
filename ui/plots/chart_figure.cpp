#include "ui/plots/chart_figure.h"

namespace bondline {

ChartFigure::ChartFigure(QWidget* parent) : Figure(parent), plot_(*this), legend_(new Legend(this)) {
    plotLayout()->setRowSpacing(0);
    plotLayout()->addElement(0, 0, plot_.rect());
    plotLayout()->addElement(1, 0, legend_);
    setMinimumHeight(140);
}

void ChartFigure::setChart(Chart chart) {
    chart_ = std::move(chart);
    refresh();
}

void ChartFigure::setMark(std::optional<double> position) {
    if (std::exchange(mark_, position) != position)
        refresh();
}

std::unique_ptr<Figure> ChartFigure::duplicate() const {
    auto copy = std::make_unique<ChartFigure>();
    copy->chart_ = chart_;
    return copy;
}

void ChartFigure::arrange() {
    std::vector<Curve> curves;
    std::vector<LegendEntry> entries;
    Interval across = emptyExtent;
    Interval up = emptyExtent;
    bool hasDots = false;
    for (std::size_t i = 0; i < chart_.series.size(); ++i) {
        const Series& series = chart_.series[i];
        Curve curve;
        for (const QPointF& point : series.points) {
            curve.line.emplace_back(chart_.xScale.position(point.x()), chart_.yScale.position(point.y()));
            across = united(across, {curve.line.back().x(), curve.line.back().x()});
        }
        up = united(up, extentOf(curve.line));
        const QColor colour = plotStyle().colour(i);
        const QPen pen = series.kind == Series::Kind::Dots ? QPen(Qt::NoPen) : PlotStyle::pen(colour, i);
        const QCPScatterStyle marker =
            series.kind == Series::Kind::Line ? QCPScatterStyle() : PlotStyle::marker(colour, i);
        const QString key = series.label.isEmpty() ? "result" : series.label;
        curves.push_back({curve.line, pen, {}, {key}});
        curves.push_back({curve.line, Qt::NoPen, marker, {key}});
        hasDots = hasDots || series.kind == Series::Kind::Dots;
        entries.push_back({series.label, pen, marker, key});
    }
    if (hasDots || across.to <= across.from)
        across = roundedRange(across, chart_.xScale);
    styleAxes(plot_.rect());
    applyScale(plot_.xAxis(), chart_.xScale);
    plot_.nameX(chart_.xLabel);
    plot_.nameY(chart_.yLabel, false);
    plot_.setAcross(across);
    if (chart_.yScale.kind == AxisScale::Kind::Linear)
        up = visiblyConstant(up);
    if (mark_ && up.from <= up.to)
        curves.insert(curves.begin(), {{{*mark_, 3 * up.from - 2 * up.to - std::abs(up.from)},
                                        {*mark_, 3 * up.to - 2 * up.from + std::abs(up.to)}},
                                       QPen(plotStyle().colour(1), 1.2, Qt::DashLine),
                                       {}});
    plot_.show(curves, up, chart_.yScale, false);
    legend_->setEntries(entries, plot_.rect());
}

} // namespace bondline
