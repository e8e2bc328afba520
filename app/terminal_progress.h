#pragma once

#include <chrono>

namespace bondline {

/// One line of progress on standard error, if that is a terminal. While it lives, Ctrl+C cancels cleanly.
class TerminalProgress {
public:
    /// Rows that stream to the same terminal are their own sign of progress, and must not be written over.
    explicit TerminalProgress(bool resultsGoToStandardOutput);
    ~TerminalProgress();
    TerminalProgress(const TerminalProgress&) = delete;
    TerminalProgress& operator=(const TerminalProgress&) = delete;

    void show(double share) const;
    static void throwIfInterrupted();

private:
    bool shown_;
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

} // namespace bondline
