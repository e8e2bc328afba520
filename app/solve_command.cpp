#include "app/command.h"
#include "core/analysis/sampling.h"
#include "core/io/csv.h"
#include "core/io/files.h"
#include "core/io/value_spec.h"

namespace bondline {
namespace {

constexpr std::size_t defaultPointCount = 1001;
constexpr std::size_t rowsPerWrite = 4096;

ExitCode runSolve(const Arguments& arguments) {
    if (arguments.has("method") && arguments.text("method") != "spectral")
        throw InputError("--method", "must be spectral");
    const Result result(arguments.study().current);
    const std::vector<double> points = arguments.has("x")
                                           ? parseSpec(arguments.text("x"), "--x")
                                           : evenlySpaced(naturalRange(result.problem()), defaultPointCount);
    printWarnings(result.warnings);
    OutputFile out(arguments.outPath());
    out.write(lineCsvHeader(result.input.units));
    for (std::size_t first = 0; first < points.size(); first += rowsPerWrite)
        out.write(lineCsvRows(result.solution, std::span(points).subspan(
                                                   first, std::min(rowsPerWrite, points.size() - first))));
    out.commit();
    return Done;
}

} // namespace

Command solveCommand() {
    return {"solve",
            {"CASE"},
            "Write the jump and the traction along the line as CSV",
            {{"x", "Where to evaluate; by default 1001 points around the tip", "SPEC"},
             {"method", "The solver: spectral", "NAME"}},
            runSolve};
}

} // namespace bondline
