#include "ui/widgets/ply_colours.h"

#include "ui/widgets/theme.h"

#include <array>
#include <cmath>

namespace bondline {

QColor plyColour(double angleDeg, const QColor& paper) {
    // At 0°, 45°, 90° and 135°, from Okabe and Ito's set. They differ in greyscale too.
    constexpr std::array<QRgb, 4> colours{0x0072B2, 0x009E73, 0xF0E442, 0xCC79A7};
    const double place = (angleDeg - 180 * std::floor(angleDeg / 180)) / 45;
    const auto index = static_cast<std::size_t>(place);
    return blend(
        paper, blend(QColor(colours[index % 4]), QColor(colours[(index + 1) % 4]), place - std::floor(place)),
        0.5);
}

} // namespace bondline
