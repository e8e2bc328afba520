#pragma once

#include "core/elasticity/stack.h"

namespace bondline {

// Classical laminate theory, for a stack of finite depth. The solvers do not use it.

/// Moment per width over curvature, for the bending that the model describes: free to stretch and to shear in
/// its plane, but not to twist.
double bendingStiffness(const Stack& stack, Plane plane);

/// The share of a narrow plate's bending compliance that comes from its twisting as it bends.
double bendTwistShare(const Stack& stack);

/// The mean through the thickness of one entry of the plane compliance.
double meanCompliance(const Stack& stack, Plane plane, std::size_t diagonalEntry);

} // namespace bondline
