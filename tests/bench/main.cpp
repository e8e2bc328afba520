#include "core/analysis/result.h"
#include "core/analysis/sampling.h"
#include "tests/bench/timing.h"
#include "tests/support/fixtures.h"

using namespace bondline;
using namespace bondline::bench;

namespace {

void solveAndSample(const Case& input) {
    const Result result(input);
    volatile double sink = 0;
    for (const double x : evenlySpaced(naturalRange(result.problem()), 1000))
        sink = sink + result.solution.at(x).jump[2];
}

} // namespace

int main() {
    const Case coupled = test::referenceCase("coupled-oblique");
    report("Work", "Median (10th to 90th percentile)", "Target");
    report("---", "---", "---");
    report("Fully coupled case: solve, error estimate and 1,000 points",
           timeRepeatedly(200, [&] { solveAndSample(coupled); }).text(), "5 ms");
}
