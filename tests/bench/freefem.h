#pragma once

#include "tests/bench/timing.h"

#include <QTemporaryDir>

namespace bondline::bench {

/// One of the scripts beside this file, run by FreeFEM on one thread. A script does nothing at mesh level 0.
class FreeFemModel {
public:
    using Rows = std::vector<std::vector<double>>;

    explicit FreeFemModel(QString script) : script_(std::move(script)) {}

    void define(const QString& name, double value);
    void define(const QString& name, const std::vector<double>& values);

    /// Two rows of the table: FreeFEM on the coarsest mesh whose error is within the tolerance, and `ours`.
    void race(const QString& work, const std::function<double(const Rows&)>& errorOf, double tolerance,
              const Work& ours, double ourError) const;

private:
    /// The milliseconds of the whole process. Throws RunError.
    [[nodiscard]] double run(int level) const;
    [[nodiscard]] Rows rowsAt(int level) const;

    QString script_;
    QString definitions_;
    QTemporaryDir folder_;
};

} // namespace bondline::bench
