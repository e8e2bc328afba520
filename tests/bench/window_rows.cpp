#include "tests/bench/rows.h"
#include "tests/bench/timing.h"
#include "tests/support/fixtures.h"
#include "tests/ui/support/driver.h"
#include "ui/document/examples.h"
#include "ui/tabs/plot_tab.h"
#include "ui/tabs/task_bar.h"

#include <QTest>

#include <iostream>

namespace bondline::bench {
namespace {

/// Waits for the frame that shows the document's present case.
class FrameWatcher : public QObject {
public:
    FrameWatcher(LineFigure& figure, const Document& document) : figure_(figure), document_(document) {
        figure.installEventFilter(this);
        connect(&figure, &QCustomPlot::beforeReplot, this, [this] { drawn_ = figure_.content().subject; });
    }

    /// Painting and handing the pixels to the display happen within one event, so both are done on return.
    void waitForFrame() {
        while (!painted_ || painted_->input != document_.input())
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        // The panels and the read-outs belong to the frame too.
        QCoreApplication::processEvents();
    }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::Paint)
            painted_ = drawn_;
        return false;
    }

private:
    const LineFigure& figure_;
    const Document& document_;
    ResultPtr drawn_;
    ResultPtr painted_;
};

/// Drags a slider to and fro, one move every 1/60 s, and times each move to its frame.
void reportDrag(const QString& work, const QString& example, const QString& field, const QString& task,
                const QString& target) {
    test::Driver app;
    app.window.resize(1600, 900);
    Study study = exampleStudy(example);
    study.sweep.axes = {{"upper.rotation_deg.2", 0, 90, 1000, false},
                        {"upper.rotation_deg.3", 0, 90, 1000, false}};
    app.window.document().replace(study);
    QTest::qWait(400);
    FrameWatcher watcher(app.figure(), app.window.document());
    auto& slider = *app.reveal(field).findChild<QSlider*>();
    const QPoint start = test::Driver::handleOf(slider);
    QTest::mousePress(&slider, Qt::LeftButton, {}, start);
    Times times;
    for (int move = 1; move <= 600; ++move) {
        if (!task.isEmpty() && !app.find<TaskBar>(task + ".task").isRunning())
            app.find<PlotTab>(task + "Tab").start();
        const double taken = millisecondsOf([&] {
            test::Driver::moveMouse(slider, start + QPoint(std::abs(move % 100 - 50) - 10, 0));
            watcher.waitForFrame();
        });
        times.add(taken);
        QTest::qWait(std::max(1, qRound(16.7 - taken)));
    }
    QTest::mouseRelease(&slider, Qt::LeftButton, {}, start);
    report(work, times.text() + ", 99th percentile " + rounded(times.percentile(0.99)) + " ms", target);
}

} // namespace

double memoryMegabytes(const QByteArray& key) {
    const QByteArray status = test::fileBytes("/proc/self/status");
    return status.mid(status.indexOf(key) + key.size()).simplified().split(' ').constFirst().toDouble() /
           1024;
}

std::pair<QByteArray, double> childOutput(const QString& task) {
    QProcess child;
    const double taken = millisecondsOf([&] {
        child.start(QCoreApplication::applicationFilePath(), {"--child", task});
        child.waitForReadyRead(900'000);
    });
    child.waitForFinished();
    return {child.readAllStandardOutput().trimmed(), taken};
}

int runWindowChild(const QString& task) {
    MainWindow window;
    window.resize(1600, 900);
    FrameWatcher watcher(*window.findChild<LineFigure*>("lineFigure"), window.document());
    window.show();
    watcher.waitForFrame();
    if (task == "start") {
        std::cout << "painted\n" << std::flush;
        return 0;
    }
    window.document().replace(exampleStudy("oblique"));
    const auto edit = [&](int count) {
        for (int i = 0; i < count; ++i) {
            window.document().setNumber("interface.K11", 1 + i % 997 / 100.0);
            if (i % 20 == 0)
                watcher.waitForFrame();
        }
        QTest::qWait(300);
        return memoryMegabytes("VmRSS:");
    };
    // The first edits fill the undo history and the caches of text.
    const double before = edit(10'000);
    const double after = edit(100'000);
    std::cout << qPrintable(
                     QString("%1 MB, growing by %2 MB").arg(before, 0, 'f', 0).arg(after - before, 0, 'f', 1))
              << '\n';
    return 0;
}

void windowRows() {
    reportDrag("Edit to painted frame at 1600 × 900, coupled case", "oblique", "interface.K11", {},
               "8 ms; 16 ms");
    reportDrag("The same with six pins", "paper-orientations", "κ*", {}, "8 ms; 16 ms");
    reportDrag("The same while a sweep runs", "oblique", "interface.K11", "sweep", "99th: 33 ms");
    reportDrag("The same while a verification runs", "oblique", "interface.K11", "verify", "99th: 33 ms");
    reportDrag("Edit to painted frame, thickness of an aluminium DCB", "new-dcb", "upper.thickness", {}, {});
    Times starts;
    for (int i = 0; i < 11; ++i)
        starts.add(childOutput("start").second);
    report("Start to first plot", starts.text(), "300 ms");
    report("Resident memory, and its growth over 100,000 edits", childOutput("memory").first, "120 MB; none");
}

} // namespace bondline::bench
