#pragma once

class QMenu;
class QWidget;

namespace bondline {

/// The manual, which is the pages under docs/, and the About box.
void addHelpActions(QMenu* menu, QWidget* window);

} // namespace bondline
