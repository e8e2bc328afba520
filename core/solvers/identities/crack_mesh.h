#pragma once

#include "core/solvers/face_stress.h"

namespace bondline::identities {

/// Elements from far behind the tip up to it, graded toward the tip and the corners of the loads, each with
/// the degree that its distance from them calls for.
LineMesh crackMesh(const FaceStress& stress, Interval interfaceLengths);

} // namespace bondline::identities
