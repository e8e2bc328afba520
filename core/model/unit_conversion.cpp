#include "core/model/unit_conversion.h"

#include "core/model/parameters.h"

#include <utility>

namespace bondline {
namespace {

bool isNamePart(char character) {
    return std::isalnum(static_cast<unsigned char>(character)) != 0 || character == '_';
}

/// Replaces each x by `wrapped`, except that the opposite conversion's wrapping is taken off instead.
std::string rescaledExpression(std::string_view expression, std::string_view wrapped,
                               std::string_view opposite) {
    std::string out;
    for (std::size_t i = 0; i < expression.size(); ++i) {
        const bool startsWord = i == 0 || !isNamePart(expression[i - 1]);
        if (startsWord && expression.substr(i).starts_with(opposite)) {
            out += 'x';
            i += opposite.size() - 1;
        } else if (startsWord && expression[i] == 'x' &&
                   (i + 1 == expression.size() || !isNamePart(expression[i + 1]))) {
            out += wrapped;
        } else {
            out += expression[i];
        }
    }
    return out;
}

} // namespace

void convertFields(const std::vector<Field>& all, UnitSystem from, UnitSystem to) {
    for (const Field& field : all)
        for (double& value : field.values)
            value = convertedValue(value, field.spec.dimension, from, to);
}

Case inUnits(Case input, UnitSystem units) {
    const UnitSystem from = std::exchange(input.units, units);
    if (from == units || from == UnitSystem::None || units == UnitSystem::None)
        return input;
    for (const Section& section : sections(input))
        convertFields(section.fields, from, units);
    constexpr std::string_view ofMetres = "(x*1000)";
    constexpr std::string_view ofMillimetres = "(x/1000)";
    for (Load& load : input.loads)
        load.expression = units == UnitSystem::Metres
                              ? rescaledExpression(load.expression, ofMetres, ofMillimetres)
                              : rescaledExpression(load.expression, ofMillimetres, ofMetres);
    return input;
}

Study inUnits(Study study, UnitSystem units) {
    for (Pin& pin : study.pins)
        pin.input = inUnits(inUnits(pin.input, study.current.units), units);
    const auto convert = [&](double& value, Dimension dimension) {
        value = convertedValue(value, dimension, study.current.units, units);
    };
    for (DataSet& set : study.data) {
        DataPoints points = *set.points;
        for (std::size_t i = 0; i < points.x.size(); ++i) {
            convert(points.x[i], Dimension::Length);
            convert(points.value[i], dimensionOf(set.quantity));
        }
        set.points = std::make_shared<const DataPoints>(std::move(points));
    }
    for (const Parameter& parameter : variableParameters(study.current)) {
        for (SweepAxis& axis : study.sweep.axes) {
            if (axis.path == parameter.path) {
                convert(axis.from, parameter.spec.dimension);
                convert(axis.to, parameter.spec.dimension);
            }
        }
    }
    convert(study.verify.fem.bodySize, Dimension::Length);
    convert(study.verify.fem.layerThickness, Dimension::Length);
    study.current = inUnits(study.current, units);
    return study;
}

} // namespace bondline
