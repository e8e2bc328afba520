#include "ui/plots/quick_graph.h"

namespace bondline {
namespace {

/// The inked parts of a polyline, with the dash pattern running on from one piece to the next.
QVector<QLineF> inkedPieces(const QVector<QPointF>& points, const QPen& pen) {
    const QVector<qreal> pattern =
        pen.style() == Qt::SolidLine ? QVector<qreal>{HUGE_VAL, 1} : pen.dashPattern();
    QVector<QLineF> pieces;
    qsizetype dash = 0;
    double left = pattern[0] * pen.widthF();
    for (qsizetype i = 1; i < points.size(); ++i) {
        const QLineF line(points[i - 1], points[i]);
        const double length = line.length();
        // A gap has no length, and ends this loop at once.
        for (double done = 0; length - done > 1e-6;) {
            const double step = std::min(left, length - done);
            // Each piece reaches a little into the last, so that no seam shows between them.
            if (dash % 2 == 0)
                pieces.append({line.pointAt((done == 0 && i > 1 ? -0.4 : done) / length),
                               line.pointAt((done + step) / length)});
            done += step;
            left -= step;
            if (left <= 0) {
                dash = (dash + 1) % pattern.size();
                left = pattern[dash] * pen.widthF();
            }
        }
    }
    return pieces;
}

} // namespace

void QuickGraph::drawLinePlot(QCPPainter* painter, const QVector<QPointF>& points) const {
    if (painter->modes().testFlag(QCPPainter::pmVectorized) || pen().widthF() <= 1) {
        QCPGraph::drawLinePlot(painter, points);
        return;
    }
    applyDefaultAntialiasingHint(painter);
    painter->setPen(QPen(pen().color(), pen().widthF(), Qt::SolidLine, Qt::FlatCap));
    painter->drawLines(inkedPieces(points, pen()));
}

} // namespace bondline
