#include "ui/plots/line_figure.h"

#include "ui/plots/curve_plot.h"
#include "ui/plots/sketch.h"
#include "ui/widgets/theme.h"

namespace bondline {
namespace {

constexpr int pixelsPerSample = 2;

} // namespace

LineFigure::LineFigure(QWidget* parent)
    : Figure(parent), sketch_(new Sketch(this)), legend_(new Legend(this)) {
    auto* margins = new QCPMarginGroup(this);
    plotLayout()->setRowSpacing(0);
    plotLayout()->addElement(0, 0, sketch_);
    sketch_->setMarginGroup(QCP::msLeft | QCP::msRight, margins);
    for (int i = 0; i < 2; ++i) {
        plots_[i] = std::make_unique<CurvePlot>(*this);
        plots_[i]->markTip();
        plots_[i]->rect()->setMarginGroup(QCP::msLeft | QCP::msRight, margins);
        plotLayout()->addElement(i + 1, 0, plots_[i]->rect());
    }
    plot(Quantity::Jump).xAxis()->setTickLabels(false);
    plotLayout()->addElement(3, 0, legend_);
    // The lower plot also carries the x labels.
    plotLayout()->setRowStretchFactor(2, 1.1);
}

LineFigure::~LineFigure() = default;

void LineFigure::setContent(LineContent content) {
    const bool afresh = !content_.subject || !content.subject ||
                        content_.subject->input.units != content.subject->input.units;
    content_ = std::move(content);
    if (afresh)
        refit();
    else
        chooseAxis(false);
    refresh();
}

void LineFigure::setView(const View& view) {
    const View before = std::exchange(view_, view);
    if (before.normalised != view.normalised || before.logY != view.logY)
        refit();
    chooseAxis(true);
    refresh();
}

void LineFigure::setSteady(bool steady) {
    if (std::exchange(steady_, steady) == steady)
        return;
    chooseAxis(false);
    refresh();
}

void LineFigure::refit() {
    for (const Quantity quantity : quantities)
        plot(quantity).refit();
    chooseAxis(true);
    refresh();
}

std::unique_ptr<Figure> LineFigure::duplicate() const {
    auto copy = std::make_unique<LineFigure>();
    copy->content_ = content_;
    copy->view_ = view_;
    copy->axis_ = axis_;
    for (const Quantity quantity : quantities)
        copy->plot(quantity).setChosenRange(plot(quantity).chosenRange());
    return copy;
}

void LineFigure::chooseAxis(bool afresh) {
    if (!content_.subject)
        return;
    const LineAxis ideal = LineAxis::forView(*content_.subject, view_);
    if (afresh || (!steady_ && (view_.x || !axis_.servesAs(ideal))))
        axis_ = ideal;
    axis_.unit = ideal.unit;
}

void LineFigure::arrange() {
    const TraceStyles styles(content_, plotStyle());
    resample();
    sketch_->setVisible(!view_.hideSketch);
    sketch_->show(content_.subject, axis_, plotStyle(), viewport().height());
    for (const Quantity quantity : quantities) {
        CurvePlot& target = plot(quantity);
        styleAxes(target.rect());
        applyScale(target.xAxis(), axis_.scale);
        target.xAxis()->setRange(axis_.positions.from, axis_.positions.to);
        drawCurves(quantity, styles);
    }
    labelAxes(styles);
    legend_->setEntries(styles.legend(view_.normalised), plotStyle(), viewport().width());
}

void LineFigure::resample() {
    const auto count = static_cast<std::size_t>(std::max(viewport().width() / pixelsPerSample, 300));
    const Sampling wanted{axis_.scale, axis_.positions, count, view_.normalised};
    std::map<ResultPtr, Samples> known = std::exchange(samples_, {});
    if (std::exchange(sampling_, wanted) != wanted)
        known.clear();
    for (const Trace& trace : content_.traces) {
        if (auto kept = known.extract(trace.result))
            samples_.insert(std::move(kept));
        else if (!samples_.contains(trace.result))
            samples_.emplace(trace.result, sampleTrace(trace, wanted));
    }
}

void LineFigure::labelAxes(const TraceStyles& styles) {
    const UnitSystem units =
        content_.subject && !view_.normalised ? content_.subject->input.units : UnitSystem::None;
    const auto label = [&](const QString& name, Quantity quantity, Dimension dimension) {
        const QString symbol = symbolOf(quantity, styles.onlyComponent(), view_.normalised);
        const QString text = name + ' ' + (view_.logY ? '|' + symbol + '|' : symbol);
        plot(quantity).yAxis()->setLabel(toQString(withUnit(text.toStdString(), dimension, units)));
    };
    label(tr("Jump"), Quantity::Jump, Dimension::Length);
    label(tr("Traction"), Quantity::Traction, Dimension::Stress);
    plot(Quantity::Traction)
        .xAxis()
        ->setLabel(tr("Distance from the tip %1")
                       .arg(toQString(withUnit(view_.normalised ? "x₁/l" : "x₁", Dimension::Length, units))));
}

void LineFigure::drawCurves(Quantity quantity, const TraceStyles& styles) {
    const AxisScale vertical{view_.logY ? AxisScale::Kind::Logarithmic : AxisScale::Kind::Linear};
    std::vector<Curve> curves;
    Interval extent = emptyExtent;
    // The first trace is drawn last, on top.
    for (std::size_t i = content_.traces.size(); i-- > 0;) {
        const Trace& trace = content_.traces[i];
        for (std::size_t k = 0; k < 3; ++k) {
            if (!hasComponent(*trace.result, quantity, k))
                continue;
            curves.push_back(
                {samples_.at(trace.result).curve(quantity, k, vertical), styles.pen(i, k), styles.marker(i)});
            extent = united(extent, samples_.at(trace.result).extent(quantity, k, vertical));
        }
    }
    if (view_.logY)
        extent.from = std::max(extent.from, extent.to - 30);
    plot(quantity).show(curves, extent, vertical, steady_);
}

} // namespace bondline
