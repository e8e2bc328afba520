#include "app/shared_options.h"
#include "core/io/csv.h"
#include "core/io/files.h"

namespace bondline {
namespace {

ExitCode runCompare(const Arguments& arguments) {
    const Result result(arguments.study().current);
    const DataSet data = dataOperand(arguments, result.input.units);
    printWarnings(result.warnings);
    OutputFile out(arguments.outPath());
    out.write(comparisonCsv(result.solution, data, result.input.units));
    out.commit();
    return Done;
}

} // namespace

Command compareCommand() {
    return {"compare",
            {"CASE", "DATA"},
            "Set a curve from a file beside the computed one, as CSV",
            dataOptions(),
            runCompare};
}

} // namespace bondline
