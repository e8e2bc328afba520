#pragma once

#include "core/growth/flexibility.h"
#include "core/growth/law.h"

namespace bondline::growth {

using Indices = std::vector<Eigen::Index>;

/// The bodies with the quiet springs on them, as the other points see them. A column stands for the traction
/// in one of `rows`, and the last for the load factor.
struct Condensed {
    /// Quiet points are taken to stay intact. There must be a few.
    Condensed(LineSystem whole, const Law& law, std::vector<bool> quietPoints);

    LineSystem system;
    std::vector<bool> isQuiet;
    Indices rows;
    Indices quietRows;
    Eigen::MatrixXd jump;
    Eigen::MatrixXd rest; ///< The traction in the quiet rows, and then the motions.
};

/// As `solveBeside`, with the rows brought to one size.
void solveScaled(Eigen::MatrixXd& matrix);

} // namespace bondline::growth
