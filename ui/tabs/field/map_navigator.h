#pragma once

#include "ui/plots/map_figure.h"

namespace bondline {

/// Turns the mouse and the keyboard on a map into requests, which the map's owner may follow.
class MapNavigator : public QObject {
    Q_OBJECT

public:
    explicit MapNavigator(MapFigure* figure);

signals:
    /// Zoom and pan, as a window of axis positions; nothing to reset.
    void windowRequested(std::optional<QRectF> window);
    void pointed(std::optional<QPointF> position);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    [[nodiscard]] QRectF window() const;
    void request(const QRectF& wanted);
    void zoom(QPointF centre, double factor);
    bool key(int code);

    MapFigure* figure_;
    std::optional<QPointF> dragFrom_;
    /// The image lags behind the hand, so moves build on the last request until it has been drawn.
    std::optional<QRectF> requested_;
    QElapsedTimer sinceRequest_;
};

} // namespace bondline
