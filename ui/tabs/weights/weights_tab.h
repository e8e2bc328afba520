#pragma once

#include "ui/document/live_solver.h"
#include "ui/tabs/plot_tab.h"
#include "ui/tabs/weights/weights_figure.h"

namespace bondline {

class ElidedLabel;

/// How much a unit force at each place on the crack moves the tip.
class WeightsTab : public PlotTab {
    Q_OBJECT

public:
    explicit WeightsTab(LiveSolver& solver, QWidget* parent = nullptr);

    [[nodiscard]] Figure& currentFigure() override;
    [[nodiscard]] std::string currentCsv() override;

protected:
    void showEvent(QShowEvent* event) override;

private:
    void request();
    void showWeights();

    LiveSolver& solver_;
    QComboBox* component_;
    WeightsFigure* figure_;
    ElidedLabel* text_;
    SampledWeights weights_;
    ResultPtr requested_;
    QString failure_;
    JobRunner runner_;
};

} // namespace bondline
