#include "core/solvers/face_stress.h"

#include "core/loads/profile.h"
#include "core/model/progress.h"
#include "core/numerics/legendre.h"

namespace bondline {
namespace {

constexpr std::size_t mostCorners = 24;

double tableValue(const Load& load, double x) {
    if (x < load.x.front() || x > load.x.back())
        return 0;
    const auto i = static_cast<std::size_t>(std::ranges::lower_bound(load.x, x) - load.x.begin());
    return i == 0 ? load.value[0]
                  : std::lerp(load.value[i - 1], load.value[i],
                              (x - load.x[i - 1]) / (load.x[i] - load.x[i - 1]));
}

std::function<double(double)> shapeFunction(const Load& load) {
    switch (load.shape) {
    case LoadShape::Exponential:
        return [load](double x) {
            const double z = -x / load.length;
            return z > 1e3
                       ? 0
                       : std::pow(z, load.power) * std::exp(-z) / (std::tgamma(load.power + 1) * load.length);
        };
    case LoadShape::Uniform:
        return [load](double x) { return x >= load.from && x <= load.to ? 1 : 0; };
    case LoadShape::Table:
        return [load](double x) { return tableValue(load, x); };
    case LoadShape::Formula:
        return [formula = makeProfile(load)](double x) { return formula->value(-x); };
    case LoadShape::Point:
        return [](double /*x*/) { return 0; };
    case LoadShape::Remote:
        break;
    }
    throw NotApplicable("it takes loads on the faces only, not a remote field");
}

bool actsOnFace(const Load& load, Face side) {
    return load.face == side || load.face == Face::Both;
}

} // namespace

FaceStress::FaceStress(const std::vector<Load>& loads) {
    for (const Load& load : loads) {
        shapes_.push_back({load, shapeFunction(load)});
        totalForce_ += norm(load.amplitude) * makeProfile(load)->size();
        if (load.shape == LoadShape::Exponential)
            lengths_ = united(lengths_, {load.length, (load.power + 1) * load.length});
        addCorners(load);
    }
    std::erase_if(corners_, [](const Corner& corner) { return corner.at == 0; });
    std::ranges::sort(corners_, {}, [](const Corner& corner) { return std::pair(corner.at, corner.kind); });
    corners_.erase(std::ranges::unique(corners_, {}, &Corner::at).begin(), corners_.end());
    if (corners_.size() > mostCorners)
        throw NotApplicable("its mesh follows each point force, patch end and table row, and can take " +
                            std::to_string(mostCorners) + " of them, not " + std::to_string(corners_.size()));
    for (const Corner& corner : corners_)
        lengths_ = united(lengths_, {-corner.at, -corner.at});
    if (loads.empty())
        lengths_ = {1, 1};
}

void FaceStress::addCorners(const Load& load) {
    if (load.shape == LoadShape::Point)
        corners_.push_back({load.at, Corner::Kind::Force});
    if (load.shape == LoadShape::Uniform || load.shape == LoadShape::Formula)
        for (const double distance : makeProfile(load)->breaks())
            corners_.push_back({-distance, Corner::Kind::Step});
    for (std::size_t i = 0; i < load.x.size(); ++i) {
        const bool isEnd = i == 0 || i + 1 == load.x.size();
        const bool steps = isEnd ? load.value[i] != 0 : load.x[i] == load.x[i + 1];
        corners_.push_back({load.x[i], steps ? Corner::Kind::Step : Corner::Kind::Kink});
    }
}

Vec3 FaceStress::distributed(Face side, double x) const {
    Vec3 sum{};
    for (const Shape& shape : shapes_)
        if (actsOnFace(shape.load, side))
            sum += shape.at(x) * shape.load.amplitude;
    return sum;
}

Vec3 FaceStress::concentrated(Face side, double x) const {
    Vec3 sum{};
    for (const Shape& shape : shapes_)
        if (shape.load.shape == LoadShape::Point && shape.load.at == x && actsOnFace(shape.load, side))
            sum += shape.load.amplitude;
    return sum;
}

Vec3 FaceStress::mean(double x) const {
    Vec3 value = 0.5 * (distributed(Face::Upper, x) + distributed(Face::Lower, x));
    const Vec3 force = concentrated(Face::Upper, x) + concentrated(Face::Lower, x);
    for (std::size_t k = 0; k < 3; ++k)
        value[k] = force[k] == 0 ? value[k] : std::copysign(HUGE_VAL, force[k]);
    return value;
}

std::vector<Vec3> FaceStress::expanded(Face side, const Element& element) const {
    std::vector<Vec3> coefficients(element.degree + 1);
    for (const GaussPoint& point : gaussRule()) {
        const Vec3 p = distributed(side, element.at(point.at));
        const std::vector<double> basis = legendreValues(element.degree, point.at);
        for (int k = 0; k <= element.degree; ++k)
            coefficients[k] += (k + 0.5) * point.weight * basis[k] * p;
    }
    return coefficients;
}

double FaceStress::unresolvedShare(const Element& element) const {
    double tail = 0;
    for (const Face side : {Face::Upper, Face::Lower}) {
        const std::vector<Vec3> coefficients = expanded(side, {element.from, element.to, element.degree + 1});
        tail += norm(coefficients[element.degree]) + norm(coefficients[element.degree + 1]);
    }
    return totalForce_ > 0 && element.to <= 0 ? tail * element.radius() / totalForce_ : 0;
}

} // namespace bondline
