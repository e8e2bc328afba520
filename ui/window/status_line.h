#pragma once

#include "ui/document/live_solver.h"

#include <QWidget>

class QToolButton;

namespace bondline {

class ElidedLabel;

/// Says whether the results are current, how good they are, and what stands in their way.
class StatusLine : public QWidget {
    Q_OBJECT

public:
    explicit StatusLine(LiveSolver& solver, QWidget* parent = nullptr);

    /// Shown for a few seconds.
    void announce(const QString& text);

private:
    void showStatus();

    LiveSolver& solver_;
    ElidedLabel* state_;
    ElidedLabel* message_;
    QToolButton* balance_;
    QString announcement_;
    QTimer announcementTimer_;
};

} // namespace bondline
