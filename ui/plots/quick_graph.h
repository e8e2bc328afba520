#pragma once

#include <qcustomplot.h>

namespace bondline {

/// A graph that paints faster on screen. Qt strokes a wide antialiased polyline as one large outline, which
/// is slow, and slower still with dashes; separate straight pieces take a quick path. Exports get the true
/// polyline.
class QuickGraph : public QCPGraph {
public:
    using QCPGraph::QCPGraph;

protected:
    void drawLinePlot(QCPPainter* painter, const QVector<QPointF>& points) const override;
};

} // namespace bondline
