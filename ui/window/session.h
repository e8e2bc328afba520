#pragma once

#include "ui/window/main_window.h"

#include <QLockFile>

namespace bondline {

/// What outlasts a run of the program: the layout, the last case, and a copy of unsaved work in case it is
/// killed.
class Session : public QObject {
    Q_OBJECT

public:
    explicit Session(MainWindow& window);
    /// An orderly end: the user has saved or discarded, so the copy goes.
    ~Session() override;

    void reopenLastCase();
    /// Asks about the copies left by runs that are no longer alive.
    void offerRecovery();

private:
    void rememberCase();
    void keepCopy();
    /// False while there may be more to ask about.
    bool offerCopy(const QString& stem);

    MainWindow& window_;
    Document& document_;
    QString stem_; ///< This run's files are this, plus an ending.
    QLockFile alive_;
    QTimer soon_;
    bool warned_ = false;
    std::unique_ptr<JobRunner> writer_ = std::make_unique<JobRunner>();
};

} // namespace bondline
