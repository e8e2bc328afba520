#pragma once

#include <QJsonObject>
#include <QStringList>

namespace bondline::test {

struct ProgramRun {
    int exitCode = -1; ///< −1 for a crash or a time-out.
    QByteArray out;
    QString err;

    [[nodiscard]] QJsonObject json() const;
    [[nodiscard]] QByteArray header() const { return out.left(out.indexOf('\n')); }
};

/// Runs the real program with no display, in a locale that has a decimal comma.
/// `shellSetup` runs first in the same process, to set limits.
ProgramRun runProgram(const QStringList& arguments, const QString& shellSetup = {});

} // namespace bondline::test
