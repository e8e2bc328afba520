#pragma once

#include <QColor>

namespace bondline {

/// Tells plies apart by their angle, in the panel and in the sketch alike: a tint of `paper`.
QColor plyColour(double angleDeg, const QColor& paper);

} // namespace bondline
