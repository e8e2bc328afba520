#include "app/command.h"
#include "core/io/analysis_reports.h"
#include "core/io/files.h"
#include "core/io/value_spec.h"
#include "core/numerics/parallel.h"

namespace bondline {
namespace {

constexpr std::size_t fieldRowsPerWrite = 8192;

ExitCode runField(const Arguments& arguments) {
    const auto result = std::make_shared<const Result>(arguments.study().current);
    const auto coordinates = [&](const QString& option) {
        if (!arguments.has(option))
            throw InputError("--" + option.toStdString(),
                             "is missing; give the points as a SPEC, such as -5:5:101");
        return parseSpec(arguments.text(option), "--" + option.toStdString());
    };
    const std::vector<double> x = coordinates("x");
    const std::vector<double> y = coordinates("y");
    printWarnings(result->warnings);

    const std::shared_ptr<const BodyField> field = result->solution.field(true, true);
    OutputFile out(arguments.outPath());
    out.write(fieldCsvHeader(result->input.units));
    std::vector<std::string> rows;
    for (std::size_t first = 0; first < x.size() * y.size(); first += rows.size()) {
        rows.resize(std::min(fieldRowsPerWrite, x.size() * y.size() - first));
        parallelFor(rows.size(), availableThreads(), [&](std::size_t i) {
            rows[i] = fieldCsvRow(*field, x[(first + i) % x.size()], y[(first + i) / x.size()]);
        });
        std::string block;
        for (const std::string& row : rows)
            block += row;
        out.write(block);
    }
    out.commit();
    return Done;
}

} // namespace

Command fieldCommand() {
    return {"field",
            {"CASE"},
            "Write displacement and stress in the bodies as CSV",
            {{"x", "The values of x1", "SPEC"},
             {"y", "The values of x2; 0 is the upper surface, and -0 the lower", "SPEC"}},
            runField};
}

} // namespace bondline
