#pragma once

#include "core/model/case.h"

#include <QString>

namespace bondline {

/// The text with each path, such as loads.1.force.2, replaced by the name that the window gives it.
QString withLabels(const QString& text, const Case& input);

} // namespace bondline
