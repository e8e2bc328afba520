#pragma once

#include "ui/document/live_solver.h"

#include <QWidget>

class QAction;
class QListWidget;

namespace bondline {

/// The pinned cases, with their editable legend labels.
class PinsPanel : public QWidget {
    Q_OBJECT

public:
    explicit PinsPanel(LiveSolver& solver, QWidget* parent = nullptr);

    [[nodiscard]] QAction* pinAction() const { return pin_; }

private:
    QAction* addListAction(const QString& name, const QString& text, const QString& toolTip,
                           const std::function<void(Study&, std::size_t)>& change);
    void pinCurrent();
    void showPins();
    void enableActions();

    LiveSolver& solver_;
    QListWidget* list_;
    QAction* pin_;
};

} // namespace bondline
