#include "core/analysis/fit/fit_model.h"

#include "core/loads/balance.h"
#include "core/numerics/parallel.h"

namespace bondline {
namespace {

/// Large enough that the solver's own error, about 1e-9, stays far below the slopes.
constexpr double differenceStep = 1e-3;
/// Likewise for a traced path, whose error is about 3e-4.
constexpr double pathStep = 0.04;

} // namespace

double FitModel::FreeParameter::valueAt(double unknown) const {
    return size == 0 ? start.value * std::exp(unknown) : start.value + size * unknown;
}

FitModel::FitModel(const Case& start, const std::vector<std::string>& freePaths,
                   const std::vector<DataSet>& data, Progress poll)
    : start_(start), poll_(std::move(poll)) {
    if (freePaths.empty())
        throw InputError("", "choose at least one parameter to fit");
    for (const std::string& path : freePaths) {
        if (std::ranges::count(freePaths, path) > 1)
            throw InputError(path, "is freed twice");
        addFree(path);
    }
    target_ = fitTarget(start, data);
    measured_ = Eigen::Map<const Eigen::VectorXd>(target_->measured.data(), std::ssize(target_->measured));
    std::ranges::copy(target_->notes, std::back_inserter(notes_));
    if (measured_.size() <= unknownCount())
        throw InputError("", "the fit needs more points than free parameters, but has " +
                                 std::to_string(measured_.size()));
}

void FitModel::addFree(const std::string& path) {
    const Parameter parameter = parameterAt(start_, path);
    const Range range = parameter.spec.range;
    if (range == Range::Power)
        throw InputError(path, "is a whole number, and cannot be fitted");
    const bool keepsSign = range == Range::Positive || range == Range::NonNegative ||
                           range == Range::OnCrack || range == Range::Share;
    if (keepsSign && parameter.value == 0)
        throw InputError(path, "must start above 0 to be fitted; any rough guess will do");
    double size = 0;
    if (!keepsSign)
        size = parameter.spec.dimension == Dimension::Angle
                   ? 30
                   : naturalSize(parameter, sectionParameters(start_, parameter.section)) / 2;
    free_.push_back({parameter, size});

    for (std::size_t i = 0; i < start_.loads.size() && !follower_; ++i) {
        if (parameter.section != loadPath(i) || start_.loads[i].face == Face::Both)
            continue;
        Case probe = start_;
        setParameter(probe, path, free_.back().valueAt(-differenceStep));
        if (std::ranges::any_of(loadProblems(probe), isImbalance)) {
            follower_ = start_.loads[i].face == Face::Upper ? Face::Lower : Face::Upper;
            notes_.push_back("The last load on the other face follows " + path + ", to keep the balance.");
        }
    }
}

Case FitModel::caseAt(const Eigen::VectorXd& unknowns) const {
    Case input = start_;
    for (Eigen::Index i = 0; i < unknownCount(); ++i)
        setParameter(input, free_[i].start.path, free_[i].valueAt(unknowns[i]));
    if (follower_ && std::ranges::all_of(loadProblems(input), isImbalance))
        input.loads = balanced(input.loads, follower_);
    return input;
}

std::optional<Eigen::VectorXd> FitModel::residuals(const Eigen::VectorXd& unknowns) const {
    try {
        const std::vector<double> predicted = target_->predict(caseAt(unknowns), poll_);
        const Eigen::VectorXd differences =
            Eigen::Map<const Eigen::VectorXd>(predicted.data(), measured_.size()) - measured_;
        return differences.allFinite() ? std::optional(differences) : std::nullopt;
    } catch (const std::runtime_error&) {
        return std::nullopt;
    }
}

Eigen::MatrixXd FitModel::jacobian(const Eigen::VectorXd& unknowns) const {
    const double step = isTest() ? pathStep : differenceStep;
    const Eigen::Index count = unknownCount();
    std::vector<std::optional<Eigen::VectorXd>> beside(2 * count + 1);
    parallelFor(beside.size(), isTest() ? availableThreads() : 1, [&](std::size_t i) {
        Eigen::VectorXd moved = unknowns;
        if (i + 1 < beside.size())
            moved[static_cast<Eigen::Index>(i / 2)] += i % 2 == 0 ? step : -step;
        beside[i] = residuals(moved);
    });
    Eigen::MatrixXd slopes = Eigen::MatrixXd::Zero(measured_.size(), count);
    const std::optional<Eigen::VectorXd>& here = beside.back();
    for (Eigen::Index i = 0; i < count && here; ++i) {
        const Eigen::VectorXd ahead = (beside[2 * i].value_or(*here) - *here) / step;
        const Eigen::VectorXd behind = (*here - beside[2 * i + 1].value_or(*here)) / step;
        slopes.col(i) = (ahead + behind) / (beside[2 * i] && beside[2 * i + 1] ? 2 : 1);
    }
    return slopes;
}

double FitModel::slope(Eigen::Index i, double unknown) const {
    return free_[i].size == 0 ? free_[i].valueAt(unknown) : free_[i].size;
}

} // namespace bondline
