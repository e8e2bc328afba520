#include "core/io/data/curve.h"
#include "tests/support/checks.h"
#include "tests/support/fixtures.h"

#include <QStringEncoder>
#include <QTemporaryFile>

using namespace bondline;
using namespace bondline::test;

namespace {

data::Points evidentPoints(const data::Table& table) {
    data::Points points = data::pointsOf(table, data::evidentColumns(table, "jump3"));
    points.sortByX();
    return points;
}

} // namespace

class TestDataFiles : public QObject {
    Q_OBJECT

private slots:
    void samplesHoldTheSameCurve() {
        const std::vector x{-5.0, -4.0, -3.0, -2.0, -1.0, 0.0, 1.0, 2.0, 3.0, 4.0, 5.0};
        const std::vector value{1.42338, 1.61618, 1.89401, 2.29106, 2.76117, 2.19759,
                                0.91661, 0.58009, 0.41084, 0.31003, 0.24411};
        for (const char* name : {"abaqus.rpt", "comsol.txt", "digitized.csv", "fortran.dat", "plain.csv"}) {
            const data::Points points = evidentPoints(data::readTable(dataPath("samples/") + name));
            QCOMPARE(points.x, x);
            QCOMPARE(points.value, value);
        }
    }

    // Each file holds the points (−2, 1.5), (0, −0.25) and (1, 1250).
    void readsFilesAsTheyAreSaved_data() {
        QTest::addColumn<QByteArray>("file");
        QTest::addColumn<int>("skipped");
        const auto row = [](const char* name, const QByteArray& file, int skipped = 0) {
            QTest::newRow(name) << file << skipped;
        };
        const QString plain = "x\tÖffnung\r\n−2\t1.5\r\n0\t−0.25\r\n1\t1250\r\n";
        row("UTF-8 with a mark", "\xEF\xBB\xBF" + plain.toUtf8());
        row("UTF-16", QStringEncoder(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom)(plain));
        row("UTF-16 without a mark", QStringEncoder(QStringConverter::Utf16BE)(plain));
        row("Windows-1252", "x;\xB5m\n\x96"
                            "2;1,5\n0;-0,25\n1;1250\n");
        row("old Mac line ends", "-2 1.5\r0 -0.25\r1 1250");
        row("titles and empty rows", "Run 7 of 2026\n3\n\nx,u,\n-2,1.5,\n,,\n0,-0.25,\n\n1,1250,\n", 1);
        row("quoted decimal commas",
            "\"x\",\"u, mean\"\n\"-2\",\"1,5\"\n\"0\",\"-0,25\"\n\"1\",\"1.250,0\"\n");
        row("decimal commas between blanks", "-2,0  1,5\n0,0 -0,25\n1,0 1250,0\n");
        row("thousands", "-2\t1.5\n0\t-0.25\n1\t1,250.00\n");
        row("comma and blank", "1, 1250\n-2, 1.5\n0.5,\n0, -0.25\n", 1);
        row("COMSOL", "% Nodes: 3\n% x        up(w, 1) - down(w, 1) (mm)\n-2   1.5\n0   -0.25\n1   1.25E3\n");
        row("COMSOL CSV", "% Model,a.mph\n% X,at(1,w) (m)\n-2,1.5\n0,-0.25\n1,1250\n");
        row("Abaqus blocks",
            "   X    U2\n\n -2.  1500.E-03\n -1. NoValue\n\n\n   X    U2\n\n 0. -250.E-03\n 1. 1.25E+03\n",
            1);
        row("ANSYS",
            " PRINT 1 OF 2\n NODE  X  UY\n 11 -2.0E+00 1.5\n 12 0.0E+00-0.25\n 13 1.0 1250\n MAXIMUM "
            "VALUES\n",
            2);
        row("ParaView",
            "\"jump3\",\"vtkValidPointMask\",\"Points:0\",\"Points:1\"\n1.5,1,-2,0\nnan,0,-1,0\n-0.25,1,0,"
            "0\n1250,1,1,0\n",
            1);
        row("x last, units below", "u\tx\n[mm]\t[mm]\n1.5\t-2\n-0.25\t0\n1250\t1\n");
        row("a column of labels", "name;x;u\nA;-2;1.5\nB;0;-0.25\nC;1;1250\n");
        row("a spoilt first row", "u,x\nca. 3,-5\n1.5,(2)\n0.25-,0\n1250,1\n", 1);
        row("a spoilt row", "x,u\n-2,1.5\n-1,1.2.3\n0,-0.25\n1,1250\n", 1);
    }

    void readsFilesAsTheyAreSaved() {
        QFETCH(const QByteArray, file);
        QFETCH(const int, skipped);
        const data::Points points = evidentPoints(data::parseTable(file));
        QCOMPARE(points.x, (std::vector{-2.0, 0.0, 1.0}));
        QCOMPARE(points.value, (std::vector{1.5, -0.25, 1250.0}));
        QCOMPARE(static_cast<int>(points.skippedLines.size()), skipped);
    }

    void namesKeepTheirCommasAndSpaces() {
        const data::Table table = data::parseTable("% x     u, at t = 1 (mm)     v (mm)\n1 2 3\n2 3 5\n");
        QCOMPARE(table.columns.at(1).text, "u, at t = 1 (mm)");
        QCOMPARE(table.columns[1].unit, "mm");
    }

    void blocksOfDifferentQuantitiesStayApart() {
        const data::Table table =
            data::parseTable("  X   U1\n 1. 10.\n 2. 20.\n\n  X   U2\n 1. 30.\n 1. 40.\n");
        QCOMPARE(data::pointsOf(table, {0, 1}).value, (std::vector{10.0, 20.0}));
        QCOMPARE(data::pointsOf(table, {2, 3}).value, (std::vector{30.0, 40.0}));
    }

    void ambiguityIsNamedAndNotGuessed() {
        const auto message = [](const QByteArray& file) {
            return inputErrorOf([&] { evidentPoints(data::parseTable(file)); });
        };
        VERIFY_CONTAINS(message("1\t1,234\n2\t2,500\n"), "line 1: the comma in \"1,234\"");
        VERIFY_CONTAINS(message("x,u\n-2,1,5\n0,0,25\n"), "line 2: commas seem to mark both");
        VERIFY_CONTAINS(message("1;0.5\n2;0.7\n3;0,9\n"), "line 3: \"0,9\" does not fit");
        VERIFY_CONTAINS(message("1 2 3\n4 5 7\n"), "choose two of 1, 2, 3");
        VERIFY_CONTAINS(message("1.5\n2.5\n"), "no row with two numbers");
        VERIFY_CONTAINS(message("PK\x03\x04"), "workbook");
        QCOMPARE(data::parseTable("1\t1,234\n", ',').columns[1].values[0], 1.234);
        QCOMPARE(data::parseTable("1\t1,234\n", '.').columns[1].values[0], 1234.0);
    }

    void oversizeFileIsRefusedUnread() {
        QTemporaryFile file;
        QVERIFY(file.open() && file.resize((data::largestDataMegabytes << 20) + 1));
        VERIFY_CONTAINS(inputErrorOf([&] { data::readTable(file.fileName()); }), "limit of 256 MB");
    }
};

QTEST_GUILESS_MAIN(TestDataFiles)
#include "test_data_files.moc"
