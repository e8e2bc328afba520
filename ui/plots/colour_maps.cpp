#include "ui/plots/colour_maps.h"

namespace bondline {
namespace {

QColor fromOklch(double lightness, double chroma, double hueDegrees) {
    const double a = chroma * std::cos(qDegreesToRadians(hueDegrees));
    const double b = chroma * std::sin(qDegreesToRadians(hueDegrees));
    const double l = std::pow(lightness + 0.3963377774 * a + 0.2158037573 * b, 3);
    const double m = std::pow(lightness - 0.1055613458 * a - 0.0638541728 * b, 3);
    const double s = std::pow(lightness - 0.0894841775 * a - 1.2914855480 * b, 3);
    const auto encoded = [](double linear) {
        linear = std::clamp(linear, 0.0, 1.0);
        return static_cast<float>(linear <= 0.0031308 ? 12.92 * linear
                                                      : 1.055 * std::pow(linear, 1 / 2.4) - 0.055);
    };
    return QColor::fromRgbF(encoded(4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s),
                            encoded(-1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s),
                            encoded(-0.0041960863 * l - 0.7034186147 * m + 1.7076147010 * s));
}

QCPColorGradient gradientOf(QColor (*colourAt)(double)) {
    constexpr int stops = 64;
    QCPColorGradient gradient;
    for (int i = 0; i <= stops; ++i)
        gradient.setColorStopAt(static_cast<double>(i) / stops, colourAt(static_cast<double>(i) / stops));
    gradient.setNanHandling(QCPColorGradient::nhTransparent);
    return gradient;
}

} // namespace

QCPColorGradient sequentialColours() {
    return gradientOf(
        [](double t) { return fromOklch(0.29 + 0.65 * t, 0.095 + 0.07 * t * t, 305 - 200 * t); });
}

QCPColorGradient divergingColours() {
    return gradientOf([](double t) {
        const double away = std::abs(2 * t - 1);
        return fromOklch(0.975 - 0.53 * away, 0.15 * std::sin(1.75 * away), t < 0.5 ? 258 : 28);
    });
}

} // namespace bondline
