#pragma once

#include <QObject>

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <deque>
#include <functional>
#include <mutex>
#include <thread>

namespace bondline {

class JobRunner;

/// A job's link to the window. Jobs own copies of their inputs, and touch widgets only through `post`.
class JobContext {
public:
    JobContext(JobRunner& runner, quint64 generation) : runner_(&runner), generation_(generation) {}

    /// Whether a newer job or a cancellation has come. Long jobs poll this.
    [[nodiscard]] bool isStale() const;
    /// Throws Cancelled.
    void throwIfStale() const;
    /// Waits this long, or throws Cancelled as soon as the job is stale.
    void rest(std::chrono::milliseconds time) const;

    /// Runs `action` on the window's thread, unless the job is stale by then.
    void post(std::function<void()> action) const;
    /// Runs it even then, for results that are still worth showing as out of date.
    void postEvenIfStale(std::function<void()> action) const;

private:
    JobRunner* runner_;
    quint64 generation_;
};

/// One background thread on which the newest job wins: a job that has not started yet is dropped for it.
class JobRunner : public QObject {
public:
    using Job = std::function<void(const JobContext&)>;

    JobRunner();
    /// Waits for the running job, which it has made stale.
    ~JobRunner() override;

    /// The job must not throw.
    void submit(Job job);
    void cancel() { submit({}); }

protected:
    void customEvent(QEvent* event) override;

private:
    friend class JobContext;
    void run();

    std::mutex mutex_;
    std::condition_variable wake_;
    Job waiting_;
    std::deque<std::function<void()>> posted_;
    bool closing_ = false;
    std::atomic<quint64> generation_ = 0;
    std::thread thread_;
};

} // namespace bondline
