#pragma once

class QWidget;

namespace bondline {

/// Moves the focus to the next or previous control in the order of the layouts. Qt's own order is that of
/// creation, which goes astray as soon as a panel rebuilds its fields.
bool focusNeighbour(QWidget* window, bool forward);

} // namespace bondline
