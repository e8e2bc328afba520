#pragma once

#include "ui/plots/curve_plot.h"
#include "ui/plots/legend.h"

namespace bondline {

struct Series {
    enum class Kind { Line, Dots, DottedLine };

    QString label;
    Polyline points; ///< In values, ascending in x.
    Kind kind = Kind::Line;
};

struct Chart {
    QString xLabel;
    QString yLabel;
    AxisScale xScale;
    AxisScale yScale;
    std::vector<Series> series;
};

/// A plain plot of a few series, fitted to them.
class ChartFigure : public Figure {
    Q_OBJECT

public:
    explicit ChartFigure(QWidget* parent = nullptr);

    void setChart(Chart chart);
    /// A line across the plot on the screen, at this position along x.
    void setMark(std::optional<double> position);
    [[nodiscard]] const Chart& chart() const { return chart_; }
    [[nodiscard]] const CurvePlot& plot() const { return plot_; }

protected:
    [[nodiscard]] std::unique_ptr<Figure> duplicate() const override;
    void arrange() override;

private:
    Chart chart_;
    std::optional<double> mark_;
    CurvePlot plot_;
    Legend* legend_;
};

} // namespace bondline
