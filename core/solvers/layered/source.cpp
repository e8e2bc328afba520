#include "core/solvers/layered/source.h"

#include "core/elasticity/eigen_views.h"

namespace bondline::layered {
namespace {

/// Bounds the memory that a long table takes.
constexpr std::size_t mostKeptEdges = 2000;

} // namespace

Source::Source(Face face, Density density, std::vector<Complex> rates)
    : face_(face), density_(std::move(density)), rates_(std::move(rates)),
      stride_(1 + density_.cells().size() / mostKeptEdges) {
    const std::vector<Cell>& cells = density_.cells();
    fromLeft_.resize(cells.size() / stride_ + 2);
    fromRight_.resize(fromLeft_.size());
    Waves waves;
    for (std::size_t i = 0; i < cells.size(); ++i) {
        cross(waves, cells[i], cells[i].from, cells[i].to);
        if ((i + 1) % stride_ == 0)
            fromLeft_[(i + 1) / stride_] = waves;
    }
    waves.clear();
    for (std::size_t i = cells.size(); i-- > 0;) {
        cross(waves, cells[i], cells[i].to, cells[i].from);
        if (i % stride_ == 0)
            fromRight_[i / stride_] = waves;
    }
}

void Source::cross(Waves& waves, const Cell& cell, double start, double end) const {
    const double length = std::abs(end - start);
    if (length == 0)
        return;
    std::size_t alive = 0;
    for (; alive < waves.size() && rates_[alive].real() * length <= vanishedDecays; ++alive)
        waves[alive] *= faded(rates_[alive], length);
    waves.resize(alive);
    if (cell.coefficients.empty())
        return;

    const auto [from, to] = std::minmax(start, end);
    std::vector<Vec3> coefficients =
        (length == cell.to - cell.from ? cell : cell.part(from, to)).coefficients;
    for (std::size_t k = 0; k < coefficients.size(); ++k)
        coefficients[k] = (end < start && k % 2 == 1 ? -length : length) / 2 * coefficients[k];
    waves.resize(rates_.size(), Eigen::Vector3cd::Zero());
    std::array<Complex, highestDegree + 1> moments;
    for (std::size_t m = 0; m < rates_.size(); ++m) {
        exponentialMoments(rates_[m] * (length / 2), std::span(moments).first(coefficients.size()));
        for (std::size_t k = 0; k < coefficients.size(); ++k)
            for (int c = 0; c < 3; ++c)
                waves[m][c] += moments[k] * coefficients[k][c];
    }
}

Signal Source::at(double x) const {
    const std::vector<Cell>& cells = density_.cells();
    const std::vector<double>& edges = density_.edges();
    const std::ptrdiff_t before = density_.edgeBefore(x);
    const auto stride = static_cast<std::ptrdiff_t>(stride_);
    const Cell outside;
    Signal signal{{}, {}, density_.integrals(x)};
    if (before >= 0) {
        signal.fromLeft = fromLeft_[before / stride];
        for (std::ptrdiff_t i = before - before % stride; i < before; ++i)
            cross(signal.fromLeft, cells[i], edges[i], edges[i + 1]);
        cross(signal.fromLeft, before < std::ssize(cells) ? cells[before] : outside, edges[before], x);
    }
    if (before < std::ssize(cells)) {
        const std::ptrdiff_t kept = (before + stride) / stride;
        signal.fromRight = fromRight_[kept];
        for (std::ptrdiff_t i = std::min(kept * stride, std::ssize(cells)) - 1; i > before; --i)
            cross(signal.fromRight, cells[i], edges[i + 1], edges[i]);
        cross(signal.fromRight, before >= 0 ? cells[before] : outside, edges[before + 1], x);
    }
    return signal;
}

// Each wave obeys w′ = ±(f − rate · w), which gives its integral from its ends.
Signal Source::meanOver(Interval range) const {
    const Signal start = at(range.from);
    const Signal end = at(range.to);
    const double length = range.to - range.from;
    const Eigen::Vector3cd force = toEigen(end.integrals[0] - start.integrals[0]).cast<Complex>();
    const auto wave = [](const Waves& waves, std::size_t m) {
        return m < waves.size() ? waves[m] : Eigen::Vector3cd::Zero();
    };
    Signal mean;
    for (std::size_t m = 0; m < rates_.size(); ++m) {
        const Complex factor = reciprocal(rates_[m] * length);
        mean.fromLeft.emplace_back(factor * (force + wave(start.fromLeft, m) - wave(end.fromLeft, m)));
        mean.fromRight.emplace_back(factor * (force + wave(end.fromRight, m) - wave(start.fromRight, m)));
    }
    for (std::size_t k = 0; k + 1 < mean.integrals.size(); ++k)
        mean.integrals[k] = 1 / length * (end.integrals[k + 1] - start.integrals[k + 1]);
    return mean;
}

} // namespace bondline::layered
