#pragma once

#include "core/elasticity/stack.h"

#include <Eigen/Core>

namespace bondline::fem {

/// Stiffness in the order 11, 22, 23, 13, 12, which are the strains of a plane problem.
using Stiffness = Eigen::Matrix<double, 5, 5>;

/// Throws NotApplicable, naming the solid, if displacement elements would lock in it.
Stiffness planeStiffness(const Voigt& compliance, Plane plane, const std::string& name);

/// The plies of one body.
struct Slabs {
    Slabs(const Stack& stack, Plane plane, const std::string& name);

    [[nodiscard]] const Stiffness& at(double depthInside) const;
    /// A generous guess at the length over which the body spreads a load into a bed of this stiffness.
    [[nodiscard]] double spread(double bedStiffness) const;

    std::vector<Stiffness> plies;
    std::vector<double> boundaries;
    Stack::End end;
    double depth;
};

} // namespace bondline::fem
