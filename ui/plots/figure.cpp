#include "ui/plots/figure.h"

namespace bondline {

class Figure::Veil : public QCPLayerable {
public:
    explicit Veil(Figure* figure) : QCPLayerable(figure, "overlay"), figure_(figure) {}

protected:
    void applyDefaultAntialiasingHint(QCPPainter* /*painter*/) const override {}
    void draw(QCPPainter* painter) override {
        QColor colour = figure_->plotStyle().paper;
        colour.setAlphaF(0.68F);
        painter->fillRect(figure_->viewport(), colour);
    }

private:
    const Figure* figure_;
};

Figure::Figure(QWidget* parent)
    : QCustomPlot(parent), style_(PlotStyle::forScreen(*this)), veil_(new Veil(this)) {
    veil_->setVisible(false);
    setMinimumSize(240, 200);
    setAutoAddPlottableToLegend(false);
    plotLayout()->clear();
    connect(this, &QCustomPlot::beforeReplot, this, &Figure::prepare);
}

std::unique_ptr<Figure> Figure::printCopy(QSize size) const {
    std::unique_ptr<Figure> copy = duplicate();
    copy->style_ = PlotStyle::forPrint();
    copy->setViewport({QPoint(), size});
    // Ticks and margins are chosen from the previous layout, so there has to be one.
    for (int pass = 0; pass < 2; ++pass) {
        copy->arranged_ = false;
        copy->prepare();
        copy->updateLayout();
    }
    return copy;
}

void Figure::setDimmed(bool dimmed) {
    if (std::exchange(dimmed_, dimmed) == dimmed)
        return;
    veil_->setVisible(dimmed);
    replot(rpQueuedReplot);
}

void Figure::refresh() {
    arranged_ = false;
    if (isVisible())
        replot(rpQueuedReplot);
}

void Figure::styleAxes(QCPAxisRect* rect) const {
    for (QCPAxis* axis : rect->axes()) {
        style_.applyTo(axis);
        axis->setVisible(true);
        if (axis->axisType() == QCPAxis::atTop || axis->axisType() == QCPAxis::atRight)
            axis->setTicks(false);
    }
}

void Figure::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange) {
        style_ = PlotStyle::forScreen(*this);
        refresh();
    }
    QCustomPlot::changeEvent(event);
}

void Figure::resizeEvent(QResizeEvent* event) {
    arranged_ = false;
    // The window may have moved to a screen with another scale.
    setBufferDevicePixelRatio(devicePixelRatioF());
    QCustomPlot::resizeEvent(event);
    replot(rpQueuedReplot);
}

void Figure::showEvent(QShowEvent* /*event*/) {
    replot(rpQueuedReplot);
}

void Figure::prepare() {
    if (std::exchange(arranged_, true))
        return;
    setBackground(style_.paper);
    arrange();
}

} // namespace bondline
