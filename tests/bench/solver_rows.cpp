#include "core/analysis/result.h"
#include "core/analysis/sampling.h"
#include "core/solvers/spectral/spectral_solution.h"
#include "tests/bench/rows.h"
#include "tests/bench/timing.h"
#include "tests/support/fixtures.h"

#include <Eigen/Cholesky>

namespace bondline::bench {
namespace {

void sampleCurves(const LiveSolution& solution, std::size_t points) {
    volatile double sink = 0;
    for (const double x : evenlySpaced(naturalRange(solution.problem()), points))
        sink = sink + solution.at(x).jump[2];
}

/// The two are timed in turn, so that a change in the machine's speed affects both alike.
void reportTipAgainstFactorisation(const Case& input) {
    const auto size =
        3 *
        (static_cast<Eigen::Index>(spectral::SpectralSolution(LineProblem(input)).expansion().rates.size()) -
         1);
    const Eigen::MatrixXd random = Eigen::MatrixXd::Random(size, size);
    const Eigen::MatrixXd definite = random * random.transpose() + Eigen::MatrixXd::Identity(size, size);
    Times tipOnly;
    Times bare;
    for (int i = 0; i < 500; ++i) {
        tipOnly.add(millisecondsOf([&] { tipResults(*solveLive(input), {}); }));
        Eigen::MatrixXd copy = definite;
        bare.add(millisecondsOf([&] { const Eigen::LLT<Eigen::Ref<Eigen::MatrixXd>> factors(copy); }));
    }
    report("Coupled case: tip results only",
           tipOnly.text() + QString(", %1 times the factorisation of its %2 unknowns")
                                .arg(rounded(tipOnly.median() / bare.median(), 2))
                                .arg(size),
           "2 times");
}

} // namespace

void solveAndSample(const Case& input, std::size_t points) {
    sampleCurves(*solveLive(input), points);
}

void solverRows() {
    const Case antiplane = test::referenceCase("antiplane-C-5");
    const Case coupled = test::referenceCase("coupled-oblique");
    report("Antiplane case: solve and 1,000 points",
           timeRepeatedly(2000, [&] { solveAndSample(antiplane); }).text(), "0.3 ms");
    report("Coupled case: solve and 1,000 points",
           timeRepeatedly(500, [&] { solveAndSample(coupled); }).text(), "1.5 ms");
    report("The same with the error estimate and every read-out",
           timeRepeatedly(500, [&] { sampleCurves(Result(coupled).solution, 1000); }).text(), "5 ms");

    reportTipAgainstFactorisation(coupled);
    Case perfect = coupled;
    perfect.bond = {};
    report("Coupled case with K = 0: solve and 1,000 points",
           timeRepeatedly(50, [&] { solveAndSample(perfect); }).text());
}

} // namespace bondline::bench
