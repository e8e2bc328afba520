#include "ui/panels/pins_panel.h"

#include "core/analysis/normalisation.h"
#include "core/model/number_text.h"
#include "core/model/parameters.h"
#include "core/model/unit_conversion.h"

#include <QAction>

namespace bondline {
namespace {

/// Names what sets the current case apart from the last pin, where one or two numbers do.
std::string suggestedLabel(const Study& study) {
    std::string numbered = "Pin " + std::to_string(study.pins.size() + 1);
    const std::string kappa = "κ* = " + formatRounded(kappaStar(study.current), 3);
    if (study.pins.empty())
        return study.view.normalised ? kappa : numbered;
    const std::vector<Parameter> before = variableParameters(study.pins.back().input);
    const std::vector<Parameter> all = variableParameters(study.current);
    std::vector<std::string> changes;
    for (const Parameter& now : all) {
        if (all[0].path == "both.thickness" &&
            (now.path == "upper.thickness" || now.path == "lower.thickness"))
            continue;
        const auto old = std::ranges::find(before, now.path, &Parameter::path);
        if (old != before.end() && old->value == now.value)
            continue;
        changes.push_back(
            now.path == "interface.K33" && study.view.normalised
                ? kappa
                : (now.section == "interface" || now.section == "specimen" ? now.symbol : now.label()) +
                      " = " +
                      formatQuantity(roundToDigits(now.value, 3), now.spec.dimension, study.current.units));
    }
    if (changes.empty() || changes.size() > 2)
        return numbered;
    return changes.size() == 1 ? changes[0] : changes[0] + ", " + changes[1];
}

} // namespace

PinsPanel::PinsPanel(LiveSolver& solver, QWidget* parent)
    : LabelList(solver.document(), "pins", tr("Pins"), parent), solver_(solver),
      pin_(new QAction(tr("&Pin Curves"), this)) {
    pin_->setObjectName("pin");
    pin_->setIconText(tr("Pin"));
    pin_->setShortcut(tr("Ctrl+P"));
    pin_->setToolTip(tr("Keep the current curves, to compare them with later ones"));
    connect(pin_, &QAction::triggered, this, &PinsPanel::pinCurrent);
    addButton(pin_);
    addRowAction("restore", tr("Restore"), tr("Make the selected pin the current case"),
                 [](Study& study, std::size_t i) {
                     study.current = inUnits(study.pins[i].input, study.current.units);
                 });
    list(&Study::pins);
    connect(&solver, &LiveSolver::statusChanged, this, [this] {
        pin_->setEnabled(solver_.problems().empty() && solver_.document().study().pins.size() < maxPins);
    });
}

void PinsPanel::pinCurrent() {
    if (!caseProblems(solver_.document().input()).empty())
        return;
    solver_.document().edit(tr("Pin the curves"), [](Study& study) {
        study.pins.push_back({suggestedLabel(study), study.current});
    });
}

} // namespace bondline
