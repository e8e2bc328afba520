#pragma once

#include "app/command.h"

namespace bondline {

/// --form, --body-size and --layer, which override what the case file says.
QList<QCommandLineOption> methodOptions();
VerifySettings verifySettings(const Arguments& arguments, const Study& study);

/// --quantity, --columns and the rest that say how to read the second operand.
QList<QCommandLineOption> dataOptions();
/// Reports skipped rows and converted units on standard error.
DataSet dataOperand(const Arguments& arguments, UnitSystem units);

} // namespace bondline
