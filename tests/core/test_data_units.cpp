#include "core/io/data/column_unit.h"
#include "core/io/data/curve.h"
#include "tests/support/checks.h"

#include <random>

using namespace bondline;
using namespace bondline::test;

namespace {

data::ColumnUnit jumpUnit(const data::Table& table, std::size_t column, data::Role role = data::Role::Value) {
    return data::columnUnit(table, column, role, Dimension::Length, UnitSystem::Millimetres);
}

data::Points inMillimetres(const data::Table& table, data::ColumnPair columns) {
    return data::pointsOf(table, columns, jumpUnit(table, columns.x, data::Role::Place).factor,
                          jumpUnit(table, columns.value).factor);
}

void addFile(const char* name, const QByteArray& file) {
    QTest::newRow(name) << file;
}

/// A file of blocks, titles, spoilt rows and totals, with a record of what each line is.
struct RandomFile {
    explicit RandomFile(unsigned seed) : random(seed), separator(pick({",", ";", "\t", "   "})) {
        if (chance())
            add({"Width", "25.1"}, true);
        const unsigned blockCount = 1 + random() % 3;
        for (unsigned block = 0; block < blockCount; ++block)
            addBlock(block);
    }

    void addBlock(unsigned block) {
        if (chance())
            add({pick({"Results", "# remark", ""})}, false);
        const QByteArray name = QByteArrayList{"gap", "slip", "tear"}[block];
        const QByteArray unit = block == 0 ? "µm" : "nm";
        const bool hasUnitRow = chance();
        add(hasUnitRow ? QByteArrayList{"x", name} : QByteArrayList{"x [mm]", name + " [" + unit + "]"},
            false);
        if (hasUnitRow)
            add({"mm", unit}, false);
        for (unsigned row = 0, count = 2 + random() % 6; row < count; ++row) {
            if (random() % 4 == 0)
                add({pick({"#DIV/0!", "ca.3", "1.2.3", "NaN"}), "7.5"}, true);
            const auto value = static_cast<double>(random() % 9000);
            add({QByteArray::number(row - 9.5), QByteArray::number(value)}, true);
            if (block == 0)
                firstValues.push_back(value / 1000);
        }
        if (chance())
            add({pick({"Total", "Mean"}), "1.5", "2.5"}, true);
    }

    void add(const QByteArrayList& cells, bool hasNumbers) {
        text += cells.join(separator) + '\n';
        ++lineCount;
        if (hasNumbers)
            numberLines.push_back(lineCount);
    }

    bool chance() { return random() % 2 == 0; }
    QByteArray pick(const QByteArrayList& options) {
        return options[static_cast<qsizetype>(random() % options.size())];
    }

    std::mt19937 random;
    QByteArray separator;
    QByteArray text;
    std::size_t lineCount = 0;
    std::vector<std::size_t> numberLines;
    std::vector<double> firstValues;
};

} // namespace

class TestDataUnits : public QObject {
    Q_OBJECT

private slots:
    // Each file holds 12 µm at −6 mm and 9 µm at −4 mm.
    void unitsAreFoundWhereProgramsPutThem_data() {
        QTest::addColumn<QByteArray>("file");
        for (const char* name :
             {"u(um)", "u / µm", "u/μm", "u [UM]", "u (Microns)", "u_um", "u in micrometres", "u µm",
              "\"u, µm\"", "u {µm}", "u [µm] (avg)", "u (µm) @ t=1 (s)", "u(x) [µm]", "u[2] (µm)", "u (Âµm)"})
            addFile(name, QByteArray("x [mm],") + name + "\n-6,12\n-4,9\n");
        addFile("slashes between blanks", "x / m   u / µm\n-0.006 12\n-0.004 9\n");
        addFile("single blanks", "x (m) u (µm)\n-0.006 12\n-0.004 9\n");
        addFile("bare units between blanks", "x mm u µm\n-6 12\n-4 9\n");
        addFile("a comment", "# x [cm], u [nm]\n-0.6 12000\n-0.4 9000\n");
        addFile("a row of units alone", "m;µm\n-0,006;12\n-0,004;9\n");
        addFile("a row of units in comments", "# x u\n# m um\n-0.006 12\n-0.004 9\n");
        addFile("remarks under the units", "x,u\nmm,µm\nleft,specimen A\n-6,12\n-4,9\n");
        addFile("a short row of units",
                "Node     X      U\n        mm     µm\n 1     -6.    12.\n 2     -4.     9.\n");
        addFile("dashes and other units", "id,x,u,t\n-,mm,µm,s\n1,-6,12,0\n2,-4,9,0\n");
        addFile("a ruled header", "x     u\n[mm]  [µm]\n----  ----\n-6    12\n-4    9\n");
        addFile("a spoilt first row of words", "x [mm],u [µm]\nstart,offline\n-6,12\n-4,9\n");
        addFile("a short first row", "x [mm]  u [µm]\n-7\n-6  12\n-4  9\n");
        addFile("a remark under the header", "x [mm],u [µm]\nfirst run\n-6,12\n-4,9\n");
        addFile("unnamed labels", "x [mm],u [µm]\nA,-6,12\nB,-4,9\n");
        addFile("an empty last column", "x [mm],u [µm],remark\n-6,12\n-4,9\n");
        addFile("in the cells", "x,u\n-6 mm,12 µm\n-0.4cm,0.009 mm\n");
        addFile("in cells between blanks", "x u\n-6 mm 12 µm\n-4 mm 9 µm\n");
        addFile("in a column of their own", "x,u,unit\n-6,12,µm\n-4,9000,nm\n");
        addFile("one unit for all", "Units: m\nx,u\n-0.006,12e-6\n-0.004,9e-6\n");
        addFile("a system of units", "Unit system: Metric (m, kg, N, s)\nx,u\n-0.006,12e-6\n-0.004,9e-6\n");
        addFile("a sentence", "# All values are in metres\n-0.006 12e-6\n-0.004 9e-6\n");
        addFile("by name", "# x in mm, gap in µm\nx,gap\n-6,12\n-4,9\n");
        addFile("by role", "Coordinate unit: mm\nDisplacement unit: µm\nx,v\n-6,12\n-4,9\n");
        addFile("by axis", "##XUNITS=MM\n##YUNITS=MICROMETERS\n-6,12\n-4,9\n");
        addFile(
            "in a description",
            "% Length unit: mm\n% Description: Displacement field, Y component (µm)\n% x   v\n-6 12\n-4 9\n");
        addFile("sizes are no units", "Width: 2 in\nLength (m),0.2\nx,u [µm]\n-6,12\n-4,9\n");
        addFile("several specimens above",
                "No,Width [m],Thickness [m]\n1,0.025,0.003\n2,0.026,0.004\n3,0.027,0.005\nx,u "
                "[µm]\n-6,12\n-4,9\n");
        addFile("a report's totals",
                "  Node  X  U [µm]\n 1  -6.  12.\n 2  -4.  9.\n\n Minimum  -6.  9.\n  At Node  1  2\n "
                "Maximum  -4.  12.\n  At Node  2  1\n Total  -10.  21.\n");
        addFile("a summary below", "x,u [µm]\n-6,12\n-4,9\n\nPeak,Slope\n12,1.5\n");
        addFile("the place last", "Opening (µm),Position (mm)\n12,-6\n9,-4\n");
        addFile("Origin's escapes", "x\tu\nmm\t\\g(m)m\n-6\t12\n-4\t9\n");
        addFile("LaTeX", "$x$ [mm],$\\delta$ [$\\mu$m]\n-6,12\n-4,9\n");
        addFile("R's row names", "\"x_mm\" \"gap_um\"\n\"1\" -6 12\n\"2\" -4 9\n");
        addFile("R's dots", "x.m,gap..um.\n-0.006,12\n-0.004,9\n");
        addFile("Grace's axes",
                "@ xaxis label \"x (m)\"\n@ yaxis label \"w (um)\"\n@TYPE xy\n-0.006 12\n-0.004 9\n");
        addFile("Tecplot", "TITLE = \"DCB\"\nVARIABLES = \"X (m)\"\n\"V (um)\"\nZONE N=2, E=1\n "
                           "F=FEPOINT\n-0.006 12\n-0.004 9\n1 2\n");
        addFile(
            "LabVIEW",
            "LabVIEW Measurement\t\nChannels\t2\nSamples\t2\t2\nY_Unit_Label\tmm\tum\n***End_of_Header***\n"
            "X_Value\tPosition\tjump2\tComment\n0\t-6\t12\n0.5\t-4\t9\n");
        addFile("a remark among the rows", "# x u[um]\n-6 12\n# sensor reset\n-4 9\n");
    }

    void unitsAreFoundWhereProgramsPutThem() {
        QFETCH(const QByteArray, file);
        const data::Table table = data::parseTable(file);
        const data::Points points = inMillimetres(table, data::evidentColumns(table, "jump2"));
        QCOMPARE(points.x.size(), 2U);
        QCOMPARE(points.x[0], -6.0);
        QCOMPARE(points.x[1], -4.0);
        QCOMPARE(points.value[0], 0.012);
        QCOMPARE(points.value[1], 0.009);
    }

    void whatOnlyLooksLikeARowOrAUnitIsNotTaken() {
        const data::Points counted = data::pointsOf(data::parseTable("3 1.0\n-6.0 12\n-4.0 9\n-2.0 5\n"), {});
        QVERIFY(counted.x == (std::vector<double>{-6, -4, -2}));
        QVERIFY(counted.skippedLines == std::vector<std::size_t>{1});
        QCOMPARE(data::parseTable("x,gap_in,gap_out\n1,2,3\n4,5,6\n").columns[1].unit, "");
        VERIFY_CONTAINS(
            inputErrorOf([] { data::parseTable("VARIABLES = X, V\nZONE I=2, F=BLOCK\n-6 -4\n12 9\n"); }),
            "DATAPACKING=POINT");
        VERIFY_CONTAINS(inputErrorOf([] { data::parseTable("x;u\n-6.000;12,5\n-4.000;9,5\n"); }),
                        "decimal mark");
    }

    void aUnitThatCannotBeUsedIsNamed() {
        const auto said = [](const QByteArray& header) {
            const data::ColumnUnit unit = jumpUnit(data::parseTable(header + "\n1,2\n3,4\n"), 1);
            return unit.standing == data::ColumnUnit::Standing::Found
                       ? ""
                       : QString::fromStdString(unit.statement);
        };
        VERIFY_CONTAINS(said("x,u (kN)"), "kN, which is not a unit of length");
        VERIFY_CONTAINS(said("x,u\npixels,pixels"), "pixels");
        VERIFY_CONTAINS(said("x,u (mm) x1e-3"), "mm x1e-3, which is not a known unit");
        VERIFY_CONTAINS(said("x,COD x 10^3 (mm)"), "not a known unit");
        VERIFY_CONTAINS(said("x,u [min]"), "min, which is not a unit of length");
        VERIFY_CONTAINS(said("x,u [furlong]"), "furlong, which is not a known unit");
        VERIFY_CONTAINS(said("x,u (10^-3 mm)"), "10^-3 mm");
        VERIFY_CONTAINS(said("Units: px\nx,u"), "px (line 1)");
        VERIFY_CONTAINS(said("Units: mm or µm\nx,u"), "mm (line 1) and µm (line 1)");
        VERIFY_CONTAINS(jumpUnit(data::parseTable("x,up(w)-down(w)\n1,2\n"), 1).statement.c_str(),
                        "No unit was found");
        VERIFY_CONTAINS(data::pointsOf(data::parseTable("x [m],u [m]\n1.5,2,3\n"), {}).skippedNote().c_str(),
                        "Line 1 has units");
    }

    void stressesAreConverted() {
        for (const char* unit : {"N/mm2", "N/mm^2", "N mm-2", "N/MM**2", "MPA", "Mpa"}) {
            const data::Table table = data::parseTable(QByteArray("x,t [") + unit + "]\n1,2\n");
            QCOMPARE(
                data::columnUnit(table, 1, data::Role::Value, Dimension::Stress, UnitSystem::Metres).factor,
                1e6);
        }
    }

    // The second block of each file holds 41.5 and 37.2, with no unit.
    void aLaterBlockIsKeptApart_data() {
        QTest::addColumn<QByteArray>("file");
        addFile("other names", "x,u [µm]\n-6,12\n-4,9\nplace,stress\n-6,41.5\n-4,37.2\n");
        addFile("the same names without units", "x,u\nmm,µm\n-6,12\n-4,9\nx,u\n-6,41.5\n-4,37.2\n");
        addFile("only a title", "x,u [µm]\n-6,12\n-4,9\nStress\n-6,41.5\n-4,37.2\n");
        addFile("a comment", "# x u[um]\n-6 12\n-4 9\n\n# and now the stress\n-6 41.5\n-4 37.2\n");
        addFile("a stated unit", "Units: µm\nx,u\n-6,12\n-4,9\nx,s\n-6,41.5\n-4,37.2\n");
    }

    void aLaterBlockIsKeptApart() {
        QFETCH(const QByteArray, file);
        const data::Table table = data::parseTable(file);
        QCOMPARE(inMillimetres(table, {0, 1}).value, (std::vector{0.012, 0.009}));
        QCOMPARE(inMillimetres(table, {2, 3}).value, (std::vector{41.5, 37.2}));
        VERIFY_CONTAINS(inMillimetres(table, {0, 1}).skippedNote().c_str(),
                        "Skipped 2 rows of another block");
    }

    void fortranExponentsWithoutALetter() {
        QCOMPARE(data::parseTable(" 2.5000+101 2.0\n").columns.at(0).values.at(0), 2.5e101);
        QVERIFY(data::parseTable(" 1.0E+00-3.1400-114\n").columns.at(1).values.at(0) == -3.14e-114);
        QVERIFY(data::parseTable("1.0,3.1400-114\n").columns.at(1).values.at(0) == 3.14e-114);
        QCOMPARE(data::parseTable(" 1.500-114.250\n").columns.at(1).values.at(0), -114.25);
    }

    void aStrayQuoteSwallowsNoRows() {
        QCOMPARE(data::pointsOf(data::parseTable("\"Run A\nx,u\n1,2.5\n3,4\n5,6,\"\n"), {}).x.size(), 3U);
    }

    void everyLineWithNumbersIsUsedOrCounted() {
        for (unsigned seed = 0; seed < 2000; ++seed) {
            const RandomFile file(seed);
            const data::Table table = data::parseTable(file.text);
            const data::Points points = inMillimetres(table, {0, 1});
            QVERIFY2(points.value == file.firstValues, file.text.constData());
            const auto isCounted = [&](std::size_t line) {
                return std::ranges::count(points.skippedLines, line) +
                           std::ranges::count(points.otherLines, line) ==
                       1;
            };
            QVERIFY2(std::ranges::count_if(file.numberLines, isCounted) + points.x.size() ==
                         file.numberLines.size(),
                     file.text.constData());
        }
    }
};

QTEST_GUILESS_MAIN(TestDataUnits)
#include "test_data_units.moc"
