#include "core/analysis/result.h"
#include "core/analysis/sampling.h"
#include "core/io/data/curve.h"
#include "core/solvers/fem/fem.h"
#include "core/solvers/identities/identities.h"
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
    for (const char* name : {"antiplane-C-5", "coupled-oblique", "joint-three-point"}) {
        const Case input = test::referenceCase(name);
        report(QString("Integral identities, %1").arg(name),
               timeRepeatedly(3, [&] { identities::solve(input, {}); }).text(), "about 1 s");
        report(QString("Finite elements, %1").arg(name),
               timeRepeatedly(3, [&] { fem::solve(input, {}); }).text(), "15 s");
    }
    QByteArray million = "x,value\n";
    for (const double x : evenlySpaced({-5, 5}, 1'000'000))
        million += QByteArray::number(x, 'g', 12) + ',' + QByteArray::number(std::sin(x), 'g', 12) + '\n';
    report("Read a million rows of data",
           timeRepeatedly(3, [&] { data::pointsOf(data::parseTable(million), {}); }).text(), "about 2 s");
    for (const std::size_t rows : {1000, 10'000, 100'000}) {
        Case input = coupled;
        input.loads = {
            test::tableLoad(evenlySpaced({-4, 0}, rows), evenlySpaced({0, 1}, rows), {0.3, -1, 0.5})};
        // A changed value makes every run build its table afresh.
        const auto run = [&] {
            input.loads[0].value[1] += 1e-3;
            solveAndSample(input);
        };
        report(QString("Table of %1 rows: solve and 1,000 points").arg(rows), timeRepeatedly(9, run).text(),
               "50 ms for 1,000");
    }
}
