#include "tests/support/program.h"

#include <QJsonDocument>
#include <QProcess>

namespace bondline::test {

QJsonObject ProgramRun::json() const {
    return QJsonDocument::fromJson(out).object();
}

ProgramRun runProgram(const QStringList& arguments, const QString& shellSetup) {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"})
        environment.remove(name);
    environment.insert("LC_NUMERIC", "de_DE.UTF-8");
    QProcess process;
    process.setProcessEnvironment(environment);
    if (shellSetup.isEmpty())
        process.start(BONDLINE_PROGRAM, arguments);
    else
        process.start("sh",
                      QStringList{"-c", shellSetup + R"(; exec "$0" "$@")", BONDLINE_PROGRAM} + arguments);
    const bool ended = process.waitForFinished(300'000) && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1, process.readAllStandardOutput(), process.readAllStandardError()};
}

} // namespace bondline::test
