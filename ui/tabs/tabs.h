#pragma once

#include "ui/document/live_solver.h"
#include "ui/tabs/plot_tab.h"

namespace bondline {

/// A new page of the window's centre, which the caller owns.
PlotTab* makeTab(Tab kind, LiveSolver& solver);

/// What the page is for, in a few words.
QString purposeOf(Tab kind);

} // namespace bondline
