#include "ui/document/job_runner.h"

#include "core/model/progress.h"

#include <QThread>

namespace bondline {

bool JobContext::isStale() const {
    return runner_->generation_ != generation_;
}

void JobContext::throwIfStale() const {
    if (isStale())
        throw Cancelled();
}

void JobContext::post(std::function<void()> action) const {
    postEvenIfStale([context = *this, action = std::move(action)] {
        if (!context.isStale())
            action();
    });
}

void JobContext::postEvenIfStale(std::function<void()> action) const {
    QMetaObject::invokeMethod(runner_, std::move(action), Qt::QueuedConnection);
}

JobRunner::JobRunner(Priority priority)
    : thread_([this, priority] {
          if (priority == Priority::Background)
              QThread::currentThread()->setPriority(QThread::IdlePriority);
          run();
      }) {}

JobRunner::~JobRunner() {
    {
        const std::scoped_lock lock(mutex_);
        closing_ = true;
        ++generation_;
    }
    wake_.notify_one();
    thread_.join();
}

void JobRunner::submit(Job job) {
    {
        const std::scoped_lock lock(mutex_);
        waiting_ = std::move(job);
        ++generation_;
    }
    wake_.notify_one();
}

void JobRunner::run() {
    while (true) {
        std::unique_lock lock(mutex_);
        wake_.wait(lock, [this] { return closing_ || waiting_; });
        if (closing_)
            return;
        const Job job = std::exchange(waiting_, {});
        const JobContext context(*this, generation_);
        lock.unlock();
        job(context);
    }
}

} // namespace bondline
