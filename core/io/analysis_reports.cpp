#include "core/io/analysis_reports.h"

#include "core/analysis/tip_outputs.h"
#include "core/io/csv.h"
#include "core/io/json_writer.h"
#include "core/model/choices.h"
#include "core/model/parameters.h"

namespace bondline {

std::string fieldCsvHeader(UnitSystem units) {
    std::vector<std::string> names{withUnit("x", Dimension::Length, units),
                                   withUnit("y", Dimension::Length, units)};
    for (const Choice<FieldQuantity>& choice : choices(FieldQuantity{}))
        if (choice.value < FieldQuantity::Principal)
            names.push_back(withUnit(choice.key, dimensionOf(choice.value), units));
    return csvHeader(names);
}

std::string fieldCsvRow(const BodyField& field, double x, double y) {
    const FieldValue value = field.at(x, y);
    return csvNumbers(std::array{x, y}) + ',' + csvNumbers(value.displacement) + ',' +
           csvNumbers(value.stress) + '\n';
}

std::string sweepCsvHeader(const Sweep& sweep) {
    const UnitSystem units = sweep.base().units;
    std::vector<std::string> names;
    for (const SweptValues& axis : sweep.varied()) {
        // The path of an angle says "deg" already.
        const Dimension dimension = parameterAt(sweep.base(), axis.path).spec.dimension;
        names.push_back(dimension == Dimension::Angle ? axis.path : withUnit(axis.path, dimension, units));
    }
    for (const TipOutput& output : tipOutputs())
        names.push_back(withUnit(output.key, output.dimension, units));
    names.emplace_back("note");
    return csvHeader(names);
}

std::string sweepCsvRows(std::span<const SweepRow> rows) {
    std::string csv;
    for (const SweepRow& row : rows) {
        std::vector<double> cells = row.values;
        for (const TipOutput& output : tipOutputs())
            cells.push_back(row.tip ? output.value(*row.tip) : std::nan(""));
        csv += csvNumbers(cells) + ',' + csvText(row.note) + '\n';
    }
    return csv;
}

std::string fitJson(const Fit& fit) {
    json::Members values;
    json::Members errors;
    for (const FittedParameter& parameter : fit.parameters) {
        values.emplace_back(parameter.path,
                            json::number(parameter.standardError ? parameter.value : std::nan("")));
        errors.emplace_back(parameter.path, json::number(parameter.standardError.value_or(std::nan(""))));
    }
    return json::object({{"parameters", json::object(values)},
                         {"standard_errors", json::object(errors)},
                         {"rms", json::number(fit.rms)},
                         {"points", std::to_string(fit.pointCount)},
                         {"converged", json::flag(fit.converged)},
                         {"warnings", json::texts(fit.warnings)}}) +
           '\n';
}

} // namespace bondline
