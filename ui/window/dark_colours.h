#pragma once

class QAction;
class QObject;

namespace bondline {

/// Switches between the desktop's palette and a dark one, for desktops that do not tell Qt theirs.
/// The choice is remembered, and applied at once.
QAction* darkColoursAction(QObject* parent);

} // namespace bondline
