#include "core/analysis/fit/fit_model.h"

#include "core/solvers/live_solution.h"

namespace bondline {
namespace {

/// Large enough that the solver's own error, about 1e-9, stays far below the slopes.
constexpr double differenceStep = 1e-3;

} // namespace

double FitModel::FreeParameter::valueAt(double unknown) const {
    return size == 0 ? start.value * std::exp(unknown) : start.value + size * unknown;
}

FitModel::FitModel(const Case& start, const std::vector<std::string>& freePaths,
                   const std::vector<DataSet>& data)
    : start_(start) {
    if (freePaths.empty())
        throw InputError("", "choose at least one parameter to fit");
    for (const std::string& path : freePaths) {
        if (std::ranges::count(freePaths, path) > 1)
            throw InputError(path, "is freed twice");
        addFree(path);
    }
    addPoints(data);
    if (measured_.size() <= unknownCount())
        throw InputError("", "the fit needs more points than free parameters, but has " +
                                 std::to_string(measured_.size()));
}

void FitModel::addFree(const std::string& path) {
    const Parameter parameter = parameterAt(start_, path);
    const Range range = parameter.spec.range;
    if (range == Range::Power)
        throw InputError(path, "is a whole number, and cannot be fitted");
    const bool keepsSign = range == Range::Positive || range == Range::NonNegative || range == Range::OnCrack;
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

void FitModel::addPoints(const std::vector<DataSet>& data) {
    const std::shared_ptr<const LiveSolution> solution = solveLive(start_);
    std::vector<double> values;
    std::size_t unbounded = 0;
    for (const DataSet& set : data) {
        if (isJump(set.quantity) != isJump(data.front().quantity))
            throw InputError("", "jumps and tractions have different units, and cannot be fitted together");
        for (std::size_t i = 0; i < set.points->x.size(); ++i) {
            if (std::isfinite(solution->at(set.points->x[i]).of(set.quantity))) {
                places_.emplace_back(set.points->x[i], set.quantity);
                values.push_back(set.points->value[i]);
            } else {
                ++unbounded;
            }
        }
    }
    measured_ = Eigen::Map<const Eigen::VectorXd>(values.data(), static_cast<Eigen::Index>(values.size()));
    if (unbounded > 0)
        notes_.push_back(
            "Points left out because the model is unbounded there: " + std::to_string(unbounded) + ".");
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
        const std::shared_ptr<const LiveSolution> solution = solveLive(caseAt(unknowns));
        Eigen::VectorXd differences = -measured_;
        for (Eigen::Index i = 0; i < differences.size(); ++i)
            differences[i] += solution->at(places_[i].first).of(places_[i].second);
        return differences.allFinite() ? std::optional(differences) : std::nullopt;
    } catch (const std::runtime_error&) {
        return std::nullopt;
    }
}

Eigen::MatrixXd FitModel::jacobian(const Eigen::VectorXd& unknowns) const {
    Eigen::MatrixXd slopes = Eigen::MatrixXd::Zero(measured_.size(), unknownCount());
    for (Eigen::Index i = 0; i < unknownCount(); ++i) {
        const Eigen::VectorXd step = differenceStep * Eigen::VectorXd::Unit(unknownCount(), i);
        std::optional<Eigen::VectorXd> above = residuals(unknowns + step);
        std::optional<Eigen::VectorXd> below = residuals(unknowns - step);
        const double span = (above && below ? 2 : 1) * differenceStep;
        if (!above)
            above = residuals(unknowns);
        else if (!below)
            below = residuals(unknowns);
        if (above && below)
            slopes.col(i) = (*above - *below) / span;
    }
    return slopes;
}

double FitModel::slope(Eigen::Index i, double unknown) const {
    return free_[i].size == 0 ? free_[i].valueAt(unknown) : free_[i].size;
}

} // namespace bondline
