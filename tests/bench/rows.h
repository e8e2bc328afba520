#pragma once

#include "core/model/case.h"

#include <QStringList>

namespace bondline::bench {

// Each of these measures and prints some rows of the table.
void solverRows();
void scalingRows();
void toolRows();
void freeFemRows();
void windowRows();

/// What a window measures in a process of its own: its start, or its memory.
int runWindowChild(const QString& task);

/// From a case to 1,000 points on its curves, without the error estimate.
void solveAndSample(const Case& input, std::size_t points = 1000);

} // namespace bondline::bench
