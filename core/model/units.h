#pragma once

#include <string>
#include <string_view>

namespace bondline {

enum class UnitSystem { None, Millimetres, Metres };

enum class Dimension {
    None,
    Angle,
    Length,
    Stress,
    LineForce,  ///< Force per unit width of the joint.
    Energy,     ///< Per unit area of crack.
    Compliance, ///< Jump per traction.
    Stiffness,
    Admittance, ///< The reciprocal of a stress.
};

/// Empty for a pure number, and for all but angles in a case without units.
std::string_view unitSymbol(Dimension dimension, UnitSystem system);

/// "x [mm]", or the bare name where there is no unit.
std::string withUnit(std::string_view name, Dimension dimension, UnitSystem system);

/// Six digits and the unit, for messages.
std::string formatQuantity(double value, Dimension dimension, UnitSystem system);

} // namespace bondline
