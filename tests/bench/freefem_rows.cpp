#include "core/analysis/result.h"
#include "core/elasticity/compliance.h"
#include "core/io/files.h"
#include "core/io/json_writer.h"
#include "tests/bench/rows.h"
#include "tests/bench/timing.h"
#include "tests/support/fixtures.h"

#include <QProcess>
#include <QTemporaryDir>

namespace bondline::bench {
namespace {

constexpr double freeFemTarget = 1e-4;

/// The entries of the inverse of a symmetric 2×2 matrix, in the order 11, 22, 12.
std::vector<double> inverted(double a, double b, double cross) {
    const double determinant = a * b - cross * cross;
    return {b / determinant, a / determinant, -cross / determinant};
}

std::vector<double> stiffnesses(const Solid& body, Plane plane, bool antiplane) {
    const Voigt s = planeCompliance(body, plane);
    if (antiplane)
        return {1 / s[4 * 6 + 4], 1 / s[3 * 6 + 3]};
    std::vector<double> c = inverted(s[0], s[1 * 6 + 1], s[1]);
    c.push_back(1 / s[5 * 6 + 5]);
    return c;
}

struct FreeFemRun {
    double milliseconds = 0; ///< By its own clock, so without starting and compiling the script.
    double error = 0;
    double wallMilliseconds = 0;
};

FreeFemRun runFreeFem(const QString& name, int angular) {
    const Case input = test::referenceCase(name);
    const std::vector<test::ReferenceRow> expected = test::referenceRows(name);
    const bool antiplane = name.startsWith("antiplane");
    const Vec3& k = input.bond.diagonal;
    std::vector<double> points;
    std::ranges::transform(expected, std::back_inserter(points), &test::ReferenceRow::x);
    const auto array = [](const std::string& variable, const std::vector<double>& values) {
        std::string text = "real[int] " + variable + " = [";
        for (const double value : values)
            text += QString::number(value, 'e', 16).toStdString() + ",";
        return text + "0.0];\n" + variable + ".resize(" + std::to_string(values.size()) + ");\n";
    };
    const QTemporaryDir folder;
    writeFileAtomically(
        folder.filePath("case.idp"),
        QByteArray::fromStdString(
            "bool antiplane = " + json::flag(antiplane) + ";\nint angular = " + std::to_string(angular) +
            ", radial = 5 * angular;\n" + array("upper", stiffnesses(input.upper, input.plane, antiplane)) +
            array("lower", stiffnesses(input.lower, input.plane, antiplane)) +
            array("spring",
                  antiplane ? std::vector{1 / k[2]} : inverted(k[0], k[1], input.bond.coupling[0])) +
            array("points", points)));
    QProcess process;
    process.setWorkingDirectory(folder.path());
    const double wall = millisecondsOf([&] {
        process.start("FreeFem++-nw", {"-v", "0", test::dataPath("../bench/crack.edp")});
        process.waitForFinished(300'000);
    });
    if (process.error() != QProcess::UnknownError || process.exitCode() != 0)
        throw RunError("FreeFEM did not run: " + process.readAllStandardOutput().right(600).toStdString());

    const std::vector<std::vector<double>> rows =
        test::csvRows(test::fileBytes(folder.filePath("result.csv")));
    double error = 0;
    double peak = 0;
    for (std::size_t i = 0; i < expected.size(); ++i) {
        const std::vector<double>& row = rows.at(i + 1);
        error = std::max(error, largestMagnitude(expected[i].value.jump -
                                                 (antiplane ? Vec3{0, 0, row[0]} : Vec3{row[0], row[1], 0})));
        peak = std::max(peak, largestMagnitude(expected[i].value.jump));
    }
    return {1000 * rows[0][0], error / peak, wall};
}

} // namespace

void freeFemRows() {
    for (const QString name : {"antiplane-C-5", "inplane-paper"}) {
        // FreeFEM gets the coarsest mesh that meets the target.
        int angular = 4;
        FreeFemRun run = runFreeFem(name, angular);
        while (run.error > freeFemTarget && angular < 40)
            run = runFreeFem(name, ++angular);
        const Case input = test::referenceCase(name);
        Times theirs;
        Times ours;
        for (int i = 0; i < 11; ++i) {
            theirs.add(runFreeFem(name, angular).milliseconds);
            ours.add(timeRepeatedly(100, [&] { solveAndSample(input); }).median());
        }
        report(QString("FreeFEM on `%1`, %2 × %3 cells").arg(name).arg(5 * angular).arg(angular),
               theirs.text() + ", error " + rounded(run.error, 2) + "; the whole process " +
                   rounded(run.wallMilliseconds, 2) + " ms");
        report("Bondline on the same",
               QString("%1, error %2: %3 times faster")
                   .arg(ours.text(),
                        rounded(test::errorOfPeak(Result(input).solution, test::referenceRows(name)), 2),
                        rounded(theirs.median() / ours.median(), 2)),
               name.startsWith("antiplane") ? "1,000 times" : "");
    }
}

} // namespace bondline::bench
