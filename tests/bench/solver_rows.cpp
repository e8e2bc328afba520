#include "core/analysis/result.h"
#include "core/analysis/sampling.h"
#include "tests/bench/rows.h"
#include "tests/bench/timing.h"
#include "tests/support/fixtures.h"

#include <Eigen/Cholesky>

namespace bondline::bench {
namespace {

void sampleCurves(const spectral::SpectralSolution& solution, std::size_t points) {
    volatile double sink = 0;
    for (const double x : evenlySpaced(naturalRange(solution.problem()), points))
        sink = sink + solution.at(x).jump[2];
}

Times bareFactorisation(Eigen::Index size) {
    const Eigen::MatrixXd random = Eigen::MatrixXd::Random(size, size);
    const Eigen::MatrixXd definite = random * random.transpose() + Eigen::MatrixXd::Identity(size, size);
    Times times;
    for (int i = 0; i < 500; ++i) {
        Eigen::MatrixXd copy = definite;
        times.add(millisecondsOf([&] { const Eigen::LLT<Eigen::Ref<Eigen::MatrixXd>> factors(copy); }));
    }
    return times;
}

} // namespace

void solveAndSample(const Case& input, std::size_t points) {
    sampleCurves(spectral::SpectralSolution(LineProblem(input)), points);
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

    const Times tipOnly =
        timeRepeatedly(500, [&] { tipResults(spectral::SpectralSolution(LineProblem(coupled)), {}); });
    const auto unknowns =
        3 * (static_cast<Eigen::Index>(Result(coupled).solution.expansion().rates.size()) - 1);
    report("Coupled case: tip results only",
           tipOnly.text() + QString(", %1 times the factorisation of its %2 unknowns")
                                .arg(rounded(tipOnly.median() / bareFactorisation(unknowns).median(), 2))
                                .arg(unknowns),
           "2 times");
    Case perfect = coupled;
    perfect.bond = {};
    report("Coupled case with K = 0: solve and 1,000 points",
           timeRepeatedly(50, [&] { solveAndSample(perfect); }).text());
}

} // namespace bondline::bench
