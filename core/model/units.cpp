#include "core/model/units.h"

#include "core/model/number_text.h"

#include <array>

namespace bondline {
namespace {

struct DimensionRow {
    std::string_view inMillimetres;
    std::string_view inMetres;
};

const DimensionRow& rowOf(Dimension dimension) {
    static constexpr auto rows = std::to_array<DimensionRow>({
        {"", ""},
        {"°", "°"},
        {"mm", "m"},
        {"MPa", "Pa"},
        {"N/mm", "N/m"},
        {"N/mm", "J/m²"},
        {"mm/MPa", "m/Pa"},
        {"MPa/mm", "Pa/m"},
        {"1/MPa", "1/Pa"},
    });
    return rows.at(static_cast<std::size_t>(dimension));
}

} // namespace

std::string_view unitSymbol(Dimension dimension, UnitSystem system) {
    if (system == UnitSystem::None && dimension != Dimension::Angle)
        return {};
    return system == UnitSystem::Metres ? rowOf(dimension).inMetres : rowOf(dimension).inMillimetres;
}

std::string withUnit(std::string_view name, Dimension dimension, UnitSystem system) {
    const std::string unit(unitSymbol(dimension, system));
    return std::string(name) + (unit.empty() ? "" : " [" + unit + "]");
}

std::string formatQuantity(double value, Dimension dimension, UnitSystem system) {
    const std::string unit(unitSymbol(dimension, system));
    return formatRounded(value) + (unit.empty() || dimension == Dimension::Angle ? "" : " ") + unit;
}

} // namespace bondline
