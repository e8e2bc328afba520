#pragma once

#include "ui/plots/growth/force_chart.h"
#include "ui/plots/growth/stage_plots.h"

namespace bondline {

/// The growth curves, and below them the line at the chosen stage where there is room.
class GrowthFigure : public Figure {
    Q_OBJECT

public:
    explicit GrowthFigure(QWidget* parent = nullptr);

    /// While `steady`, as during a drag, the axes move only when they must.
    void setContent(GrownStudy study, const GrowthView& view, bool steady);
    [[nodiscard]] const GrownStudy& content() const { return study_; }
    /// The index of the stage that the view asks for; 0 without a curve.
    [[nodiscard]] std::size_t stage() const;

    [[nodiscard]] const ForceChart& chart() const { return chart_; }
    [[nodiscard]] const StagePlots& line() const { return *line_; }
    [[nodiscard]] const Legend& key() const { return *legend_; }

signals:
    /// The index may lie beyond either end.
    void stageRequested(int index);

protected:
    [[nodiscard]] std::unique_ptr<Figure> duplicate() const override;
    void arrange() override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void requestNear(QPointF pixel);

    GrownStudy study_;
    GrowthView view_;
    bool steady_ = false;
    bool isPicking_ = false;
    ForceChart chart_;
    Legend* legend_;
    std::unique_ptr<StagePlots> line_;
};

} // namespace bondline
