#include "ui/plots/polyline.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace bondline {

Interval extentOf(const Polyline& line) {
    Interval extent = emptyExtent;
    for (const QPointF& point : line)
        if (std::isfinite(point.y()))
            extent = united(extent, {point.y(), point.y()});
    return extent;
}

Polyline clipped(const Polyline& line, double bottom, double top) {
    // An unbounded value becomes a very distant one, so that the line leaves the plot upright.
    const double far = 1e6 * (top - bottom);
    const auto bounded = [&](QPointF p) {
        return QPointF(p.x(), std::clamp(p.y(), bottom - far, top + far));
    };
    Polyline out;
    bool joined = false;
    for (std::size_t i = 1; i < line.size(); ++i) {
        const QPointF a = bounded(line[i - 1]);
        const QPointF b = bounded(line[i]);
        if (std::isnan(a.y() + b.y()) || std::max(a.y(), b.y()) < bottom || std::min(a.y(), b.y()) > top) {
            joined = false;
            continue;
        }
        const auto inside = [&](QPointF p) {
            const double y = std::clamp(p.y(), bottom, top);
            return y == p.y() ? p : QPointF(std::lerp(a.x(), b.x(), (y - a.y()) / (b.y() - a.y())), y);
        };
        if (!joined) {
            if (!out.empty())
                out.emplace_back(out.back().x(), std::numeric_limits<double>::quiet_NaN());
            out.push_back(inside(a));
        }
        out.push_back(inside(b));
        joined = out.back().y() == b.y();
    }
    return out;
}

Polyline clippedAcross(const Polyline& line, double left, double right) {
    Polyline out;
    for (std::size_t i = 0; i < line.size(); ++i) {
        for (const double edge : {left, right})
            if (i > 0 && line[i - 1].x() < edge && line[i].x() > edge)
                out.emplace_back(edge, std::lerp(line[i - 1].y(), line[i].y(),
                                                 (edge - line[i - 1].x()) / (line[i].x() - line[i - 1].x())));
        if (line[i].x() >= left && line[i].x() <= right)
            out.push_back(line[i]);
    }
    return out;
}

Polyline thinned(const Polyline& line, double tolerance) {
    constexpr double infinity = std::numeric_limits<double>::infinity();
    Polyline out;
    // The slopes from the last kept point that pass near enough to every point dropped since.
    double least = -infinity;
    double most = infinity;
    for (std::size_t i = 0; i < line.size(); ++i) {
        bool drop = !out.empty() && i + 1 < line.size() && line[i].x() > out.back().x();
        if (drop) {
            const QPointF here = line[i] - out.back();
            const QPointF next = line[i + 1] - out.back();
            least = std::max(least, (here.y() - tolerance) / here.x());
            most = std::min(most, (here.y() + tolerance) / here.x());
            const double slope = next.y() / next.x();
            drop = !std::isnan(here.y()) && slope >= least && slope <= most;
        }
        if (!drop) {
            out.push_back(line[i]);
            least = -infinity;
            most = infinity;
        }
    }
    return out;
}

} // namespace bondline
