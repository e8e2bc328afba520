#pragma once

#include "ui/document/live_solver.h"

#include <QWidget>

class QTabWidget;

namespace bondline {

/// The left column. The interface stays in sight, above tabs for the bodies and the loads.
class InputPanel : public QWidget {
    Q_OBJECT

public:
    explicit InputPanel(LiveSolver& solver, QWidget* parent = nullptr);

private:
    struct Page {
        std::string pathPrefix;
        QString title;
    };

    void addPage(QWidget* content, const std::string& pathPrefix, const QString& title);
    void markFaultyPages();

    LiveSolver& solver_;
    QTabWidget* tabs_;
    std::vector<Page> pages_;
};

} // namespace bondline
