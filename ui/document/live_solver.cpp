#include "ui/document/live_solver.h"

#include <QElapsedTimer>

namespace bondline {

using namespace std::chrono_literals;

LiveSolver::LiveSolver(Document& document) : document_(document), shown_(shownBy(document.study().view)) {
    overdueTimer_.setSingleShot(true);
    overdueTimer_.setInterval(120ms);
    connect(&overdueTimer_, &QTimer::timeout, this, [this] {
        overdue_ = true;
        emit statusChanged();
    });
    restTimer_.setSingleShot(true);
    restTimer_.setInterval(100ms);
    connect(&restTimer_, &QTimer::timeout, this, &LiveSolver::findIrrelevant);

    connect(&document, &Document::edited, this, &LiveSolver::solve);
    connect(&document, &Document::viewChanged, this, [this] {
        if (std::exchange(shown_, shownBy(document_.study().view)) != shownBy(document_.study().view)) {
            irrelevant_.clear();
            restTimer_.start();
            emit statusChanged();
        }
        if (document_.study().view.perfect != withPerfect_)
            solve();
    });
    connect(&document, &Document::replaced, this, [this] {
        ++replacements_;
        solved_ = {};
        pending_ = true;

        solveProblems_.clear();
        irrelevant_.clear();
        emit solutionChanged();
    });
    solve();
}

Problems LiveSolver::problems() const {
    Problems all = solveProblems_;
    if (typingProblem_)
        all.insert(all.begin(), *typingProblem_);
    return all;
}

void LiveSolver::setTypingProblem(const Problem& problem) {
    if (!problem.message.empty())
        typingProblem_ = problem;
    else if (typingProblem_ && typingProblem_->path == problem.path)
        typingProblem_.reset();
    emit statusChanged();
}

SolvedStudy LiveSolver::solveNow() const {
    if (typingProblem_)
        throw InputError({*typingProblem_});
    return solveStudy(document_.study(), solved_);
}

void LiveSolver::solve() {
    typingProblem_.reset();
    pending_ = true;
    withPerfect_ = document_.study().view.perfect;
    restTimer_.stop();
    if (!overdueTimer_.isActive())
        overdueTimer_.start();
    runner_.submit([this, study = document_.study(), earlier = solved_,
                    replacements = replacements_](const JobContext& job) {
        QElapsedTimer clock;
        clock.start();
        SolvedStudy solved;
        Problems problems;
        try {
            solved = solveStudy(study, earlier);
        } catch (const InputError& error) {
            problems = error.problems();
        } catch (const std::exception& error) {
            problems = {{"", error.what()}};
        }
        const double milliseconds = static_cast<double>(clock.nsecsElapsed()) / 1e6;
        // During a drag every solution may be stale on arrival; dropping them would freeze the plots.
        job.postEvenIfStale([this, job, solved, problems, milliseconds, replacements] {
            if (replacements == replacements_)
                accept(solved, problems, milliseconds, job.isStale());
        });
    });
    emit statusChanged();
}

void LiveSolver::accept(const SolvedStudy& solved, Problems problems, double milliseconds, bool stale) {
    pending_ = stale;
    overdue_ = overdue_ && stale;
    if (stale)
        overdueTimer_.start();
    else
        overdueTimer_.stop();
    solveProblems_ = std::move(problems);
    if (solved.current) {
        if (solved.current != solved_.current)
            milliseconds_ = milliseconds;
        solved_ = solved;
        restTimer_.start();
        emit solutionChanged();
    }
    emit statusChanged();
}

void LiveSolver::findIrrelevant() {
    if (!isCurrent())
        return;
    runner_.submit([this, result = solved_.current, shown = shown_](const JobContext& job) {
        job.post([this, shown, paths = irrelevantParameters(*result, shown)] {
            if (shown == shown_)
                irrelevant_ = paths;
            emit statusChanged();
        });
    });
}

} // namespace bondline
