#pragma once

class QWidget;

namespace bondline {

/// Qt puts new widgets last in the tab order. This restores the order of the layouts in the widget's window,
/// once control returns to the event loop.
void scheduleTabOrder(QWidget* widget);

} // namespace bondline
