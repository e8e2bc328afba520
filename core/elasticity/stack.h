#pragma once

#include "core/model/case.h"

namespace bondline {

struct Ply {
    Voigt compliance{}; ///< In crack axes.
};

/// A body as a list of plies, from the interface outward.
struct Stack {
    std::vector<Ply> plies;
};

} // namespace bondline
