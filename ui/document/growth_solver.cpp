#include "ui/document/growth_solver.h"
#include "ui/widgets/field_names.h"

#include <QElapsedTimer>

namespace bondline {

using namespace std::chrono_literals;

GrowthSolver::GrowthSolver(Document& document, Question question, QObject* parent)
    : QObject(parent), document_(document), question_(std::move(question)) {
    overdueTimer_.setSingleShot(true);
    overdueTimer_.setInterval(300ms);
    connect(&overdueTimer_, &QTimer::timeout, this, [this] {
        overdue_ = true;
        emit changed();
    });
    for (const auto signal : {&Document::edited, &Document::dragFinished, &Document::viewChanged})
        connect(&document, signal, this, &GrowthSolver::follow);
    connect(&document, &Document::replaced, this, [this] {
        ++epoch_;
        runner_.cancel();
        asked_.reset();
        accept({}, {}, true);
    });
}

void GrowthSolver::setWanted(bool wanted) {
    wanted_ = wanted;
    if (!wanted && pending_) {
        runner_.cancel();
        asked_.reset();
    }
    follow();
}

void GrowthSolver::solveNow() {
    const GrowthQuestion question = question_();
    const GrownStudy grown = growStudy(question, grown_);
    ++epoch_;
    runner_.cancel();
    asked_ = question;
    accept(grown, {}, true);
}

void GrowthSolver::follow() {
    if (!wanted_)
        return;
    GrowthQuestion question = question_();
    question.isDraft = document_.isDragging();
    if (question == asked_)
        return;
    asked_ = question;
    pending_ = true;
    if (!overdueTimer_.isActive())
        overdueTimer_.start();
    runner_.submit([this, question, earlier = grown_, epoch = epoch_](const JobContext& job) {
        QElapsedTimer clock;
        clock.start();
        bool hasCurve = false;
        const auto deliver = [&](const GrownStudy& grown, const QString& failure, bool isLast) {
            hasCurve = true;
            job.postEvenIfStale([this, job, grown, failure, isLast, epoch] {
                if (epoch == epoch_)
                    accept(grown, failure, isLast && !job.isStale());
            });
        };
        // During a drag every curve may be stale on arrival; dropping them all would freeze the plot.
        const auto poll = [&](double /*share*/) {
            if (!question.isDraft || hasCurve || clock.elapsed() > 500)
                job.throwIfStale();
        };
        try {
            deliver(
                growStudy(question, earlier, poll, [&](const GrownStudy& part) { deliver(part, {}, false); }),
                {}, true);
        } catch (const Cancelled&) {
            return;
        } catch (const std::exception& error) {
            deliver(earlier, error.what(), true);
        }
    });
}

void GrowthSolver::accept(const GrownStudy& grown, const QString& failure, bool isFinal) {
    grown_ = grown;
    failure_ = withLabels(failure, document_.input());
    pending_ = !isFinal;
    const bool answers = asked_ && grown.current.growth && grown.current.growth->input == asked_->current;
    overdue_ = false;
    if (isFinal || answers)
        overdueTimer_.stop();
    else
        overdueTimer_.start();
    emit changed();
}

} // namespace bondline
