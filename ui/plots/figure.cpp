#include "ui/plots/figure.h"

namespace bondline {

Figure::Figure(QWidget* parent) : QCustomPlot(parent), style_(PlotStyle::forScreen(*this)) {
    // A buffer of its own would be cleared and blended in every frame.
    layer("overlay")->setMode(QCPLayer::lmLogical);
    setMinimumSize(240, 200);
    setAutoAddPlottableToLegend(false);
    // The figure then reaches the screen together with the read-outs, instead of just before them.
    setPlottingHint(QCP::phImmediateRefresh, false);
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
    if (std::exchange(dimmed_, dimmed) != dimmed)
        update();
}

void Figure::setCursorLine(const QLineF& line) {
    if (std::exchange(cursorLine_, line) != line)
        update();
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

void Figure::paintEvent(QPaintEvent* event) {
    QCustomPlot::paintEvent(event);
    QPainter painter(this);
    painter.setPen(style_.tint(0.45));
    if (!cursorLine_.isNull())
        painter.drawLine(cursorLine_);
    if (dimmed_) {
        QColor veil = style_.paper;
        veil.setAlphaF(0.68F);
        painter.fillRect(rect(), veil);
    }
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
