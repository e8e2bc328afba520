#include "core/elasticity/laminate.h"
#include "core/solvers/layered/layered_solution.h"
#include "tests/support/checks.h"
#include "tests/support/fixtures.h"
#include "tests/support/random_stacks.h"

using namespace bondline;
using namespace bondline::test;

namespace {

unsigned stackCount() {
    return std::max(60, qEnvironmentVariableIntValue("BONDLINE_RANDOM_STACKS"));
}

} // namespace

class TestLayerEstimates : public QObject {
    Q_OBJECT

private slots:
    // Far from the loads, each arm is a beam of classical laminate theory, and G is their energy.
    void estimateCoversTheErrorAgainstLaminateTheory() {
        unsigned inaccurate = 0;
        for (unsigned seed = 0; seed < stackCount(); ++seed) {
            Case input = RandomStacks(seed).nextArms();
            const double distance = 60 * layered::Bodies(LineProblem(input)).longest;
            input.loads = {pointLoad(-2 * distance, {0, -1 / distance, 0}),
                           pointLoad(-distance, {0, 1 / distance, 0})};
            const std::shared_ptr<const LiveSolution> solution = solveLive(input);
            const LineProblem& problem = solution->problem();
            const double expected = (1 / bendingStiffness(problem.upper, input.plane) +
                                     1 / bendingStiffness(problem.lower, input.plane)) /
                                    2;
            const double estimate = solution->survey().errorEstimate;
            QVERIFY2(relativeError(solution->tip().g, expected) <= estimate,
                     qPrintable(QString("seed %1").arg(seed)));
            inaccurate += estimate > solution->inaccurateAbove() ? 1 : 0;
        }
        qInfo("%u of %u declare themselves inaccurate", inaccurate, stackCount());
        VERIFY_AT_MOST(inaccurate, 0.04 * stackCount());
    }

    // Between clamps a load dies away exponentially, and from 1,000 thicknesses only rounding reaches the
    // tip.
    void aTipThatTheLoadCannotReachClaimsNoDigits() {
        Case input = layeredCase("clamped");
        input.lower = input.upper;
        input.loads = {pointLoad(-4, {0, -1, 0})};
        VERIFY_AT_MOST(solveLive(input)->survey().errorEstimate, 1e-6);
        input.loads[0].at = -4000;
        QVERIFY(solveLive(input)->survey().errorEstimate > 0.1);
    }

    void estimateCoversTheChangeUnderAFinerSolve() {
        unsigned inaccurate = 0;
        double worst = 0;
        for (unsigned seed = 0; seed < stackCount(); ++seed) {
            RandomStacks stacks(seed);
            const Case input = seed % 2 == 1 ? stacks.nextSpecimen() : stacks.nextLoaded();
            const std::shared_ptr<const LiveSolution> solution = solveLive(input);
            const double estimate = solution->survey().errorEstimate;
            const double change =
                layeredDifference(*solution, layered::LayeredSolution(LineProblem(input), 1e-9));
            QVERIFY2(change <= estimate,
                     qPrintable(QString("seed %1: %2 over %3").arg(seed).arg(change).arg(estimate)));
            worst = std::max(worst, change / estimate);
            inaccurate += estimate > solution->inaccurateAbove() ? 1 : 0;
        }
        qInfo("the change is at most %.2f of the estimate; %u of %u declare themselves inaccurate", worst,
              inaccurate, stackCount());
        VERIFY_AT_MOST(inaccurate, 0.04 * stackCount());
    }
};

QTEST_GUILESS_MAIN(TestLayerEstimates)
#include "test_layer_estimates.moc"
