#include "core/analysis/fit/fit.h"

#include "core/analysis/fit/fit_model.h"

#include <Eigen/SVD>
#include <unsupported/Eigen/LevenbergMarquardt>

namespace bondline {
namespace {

constexpr int mostFitSteps = 200;
/// A combination of unknowns that moves the curve by less than this share of the data is lost in the solver's
/// error.
constexpr double faintestSlope = 2e-6;
/// A standard error of one in an unknown is a factor of e, or half of a parameter's natural size.
constexpr double largestUsefulError = 1;

/// What Eigen's minimiser sees, scaled so that the data have size one.
struct Objective : Eigen::DenseFunctor<double> {
    Objective(const FitModel& fitted, double dataSize)
        : DenseFunctor(static_cast<int>(fitted.unknownCount()), static_cast<int>(fitted.measured().size())),
          model(fitted), size(dataSize) {}

    /// A step into an inadmissible case looks very bad, so it is taken back and shortened.
    int operator()(const InputType& unknowns, ValueType& out) const {
        out = model.residuals(unknowns).value_or(ValueType::Constant(values(), 1e30 * size)) / size;
        return 0;
    }

    /// Slopes that are only noise would send a parameter with no influence wandering.
    int df(const InputType& unknowns, JacobianType& out) const {
        out = model.jacobian(unknowns) / size;
        const double steepest = out.colwise().norm().maxCoeff();
        for (auto column : out.colwise())
            if (column.norm() < faintestSlope * steepest)
                column.setZero();
        return 0;
    }

    const FitModel& model;
    double size;
};

bool minimise(Objective& objective, Eigen::VectorXd& unknowns, const Progress& progress) {
    Eigen::LevenbergMarquardt<Objective> minimiser(objective);
    // The unknowns are scaled already, and the first step may change each by about one.
    minimiser.setExternalScaling(true);
    minimiser.diag() = Eigen::VectorXd::Ones(unknowns.size());
    minimiser.setFactor(1);
    minimiser.setFtol(1e-12);
    minimiser.setXtol(1e-10);
    minimiser.setMaxfev(100 * mostFitSteps);
    minimiser.minimizeInit(unknowns);
    for (int step = 0; step < mostFitSteps; ++step) {
        progress(step / (step + 10.0));
        if (minimiser.minimizeOneStep(unknowns) != Eigen::LevenbergMarquardtSpace::Running)
            return minimiser.info() != Eigen::NumericalIssue;
    }
    return false;
}

/// The standard error of each unknown; infinite for one that takes part in a combination that the data do not
/// see.
Eigen::VectorXd unknownErrors(const Eigen::MatrixXd& jacobian, const Eigen::VectorXd& residuals,
                              double dataSize) {
    const Eigen::JacobiSVD<Eigen::MatrixXd, Eigen::HouseholderQRPreconditioner> svd(jacobian,
                                                                                    Eigen::ComputeFullV);
    const double faint = faintestSlope * std::max(dataSize, svd.singularValues()[0]);
    const Eigen::Index seen = (svd.singularValues().array() > faint).count();
    const double noise = residuals.norm() / std::sqrt(static_cast<double>(residuals.size() - seen));
    Eigen::VectorXd errors(jacobian.cols());
    for (Eigen::Index i = 0; i < errors.size(); ++i) {
        const Eigen::VectorXd shares = svd.matrixV().row(i);
        const bool hidden = shares.tail(errors.size() - seen).norm() > 1e-2;
        errors[i] = hidden ? HUGE_VAL
                           : noise * shares.head(seen).cwiseQuotient(svd.singularValues().head(seen)).norm();
    }
    return errors;
}

bool isAtAnEdge(const FitModel& model, const Eigen::VectorXd& unknowns, Eigen::Index i) {
    const Eigen::VectorXd step = 1e-3 * Eigen::VectorXd::Unit(unknowns.size(), i);
    return !model.residuals(unknowns + step) || !model.residuals(unknowns - step);
}

} // namespace

Fit fitCase(const Case& start, const std::vector<std::string>& freePaths, const std::vector<DataSet>& data,
            const Progress& progress) {
    const FitModel model(start, freePaths, data);
    const double dataSize = model.measured().norm();
    if (dataSize == 0)
        throw InputError("", "the data are all zero, so there is nothing to fit");
    Objective objective(model, dataSize);
    Eigen::VectorXd unknowns = Eigen::VectorXd::Zero(model.unknownCount());

    Fit fit;
    fit.converged = minimise(objective, unknowns, progress);
    fit.fitted = model.caseAt(unknowns);
    fit.warnings = model.notes();
    const Eigen::VectorXd residuals = model.residuals(unknowns).value_or(model.measured());
    fit.pointCount = residuals.size();
    fit.rms = residuals.norm() / std::sqrt(static_cast<double>(residuals.size()));
    if (!fit.converged)
        fit.warnings.emplace_back("The fit did not converge. Start nearer, or free fewer parameters.");
    else if (residuals.norm() > 0.5 * dataSize)
        fit.warnings.emplace_back(
            "The model explains little of the data: check the quantity, its sign and its scale.");

    const Eigen::VectorXd errors = unknownErrors(model.jacobian(unknowns), residuals, dataSize);
    for (Eigen::Index i = 0; i < errors.size(); ++i) {
        FittedParameter& parameter = fit.parameters.emplace_back(
            FittedParameter{freePaths[i], parameterAt(fit.fitted, freePaths[i]).value, {}});
        if (errors[i] >= largestUsefulError) {
            fit.warnings.push_back(
                "The data cannot determine " + parameter.path + ": " +
                (std::isinf(errors[i])
                     ? "it has no effect on this curve that the other free parameters could not undo."
                     : "its uncertainty exceeds its own size."));
            continue;
        }
        parameter.standardError = errors[i] * std::abs(model.slope(i, unknowns[i]));
        if (isAtAnEdge(model, unknowns, i))
            fit.warnings.push_back(
                parameter.path +
                " has reached the edge of what is admissible, so the standard errors are only a guide.");
    }
    return fit;
}

} // namespace bondline
