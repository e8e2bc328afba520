#pragma once

#include "app/command.h"

namespace bondline {

/// The text of --help: an overview of all commands, or the options of one.
QString overviewText(const std::vector<Command>& commands);
QString commandText(const Command& command);

} // namespace bondline
