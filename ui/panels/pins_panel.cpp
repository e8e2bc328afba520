#include "ui/panels/pins_panel.h"

#include "core/analysis/normalisation.h"
#include "core/model/number_text.h"
#include "core/model/parameters.h"
#include "ui/widgets/controls.h"

#include <QAction>
#include <QListWidget>
#include <QVBoxLayout>

namespace bondline {
namespace {

/// Names what sets the current case apart from the last pin, where one or two numbers do.
std::string suggestedLabel(const Study& study) {
    std::string numbered = "Pin " + std::to_string(study.pins.size() + 1);
    const std::string kappa = "κ* = " + formatRounded(kappaStar(study.current), 3);
    if (study.pins.empty())
        return study.view.normalised ? kappa : numbered;
    const std::vector<Parameter> before = parameters(study.pins.back().input);
    std::vector<std::string> changes;
    for (const Parameter& now : parameters(study.current)) {
        const auto old = std::ranges::find(before, now.path, &Parameter::path);
        if (old != before.end() && old->value == now.value)
            continue;
        const bool ofBody = now.path.starts_with("upper") || now.path.starts_with("lower");
        changes.push_back(
            now.path == "interface.K33" && study.view.normalised
                ? kappa
                : (ofBody ? now.path.substr(0, 5) + " " : "") + now.symbol + " = " +
                      formatQuantity(roundToDigits(now.value, 3), now.spec.dimension, study.current.units));
    }
    if (changes.empty() || changes.size() > 2)
        return numbered;
    return changes.size() == 1 ? changes[0] : changes[0] + ", " + changes[1];
}

} // namespace

PinsPanel::PinsPanel(LiveSolver& solver, QWidget* parent)
    : QWidget(parent), solver_(solver), list_(new QListWidget), pin_(new QAction(tr("&Pin Curves"), this)) {
    pin_->setObjectName("pin");
    pin_->setIconText(tr("Pin"));
    pin_->setShortcut(tr("Ctrl+P"));
    pin_->setToolTip(tr("Keep the current curves, to compare them with later ones"));
    connect(pin_, &QAction::triggered, this, &PinsPanel::pinCurrent);

    describe(list_, "pins", tr("Pins"), tr("Pinned curves; double-click a label, or press F2, to edit it"));
    list_->setContextMenuPolicy(Qt::ActionsContextMenu);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(list_, &QListWidget::currentRowChanged, this, &PinsPanel::enableActions);
    connect(list_, &QListWidget::itemChanged, this, [this](const QListWidgetItem* item) {
        solver_.document().edit(tr("Rename a pin"), [&](Study& study) {
            study.pins.at(list_->row(item)).label = item->text().toStdString();
        });
    });
    QAction* restore =
        addListAction("pins.restore", tr("Restore"), tr("Make the selected pin the current case"),
                      [](Study& study, std::size_t i) { study.current = study.pins[i].input; });
    QAction* remove = addListAction("pins.remove", tr("Remove"), tr("Remove the selected pin"),
                                    [](Study& study, std::size_t i) {
                                        study.pins.erase(study.pins.begin() + static_cast<std::ptrdiff_t>(i));
                                    });
    remove->setShortcut(QKeySequence::Delete);
    remove->setShortcutContext(Qt::WidgetShortcut);

    auto* heading = new QHBoxLayout;
    heading->setSpacing(3);
    heading->addWidget(headingLabel(tr("Pins")), 1);
    for (QAction* action : {pin_, restore, remove})
        heading->addWidget(actionButton(action));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(4);
    column->addLayout(heading);
    column->addWidget(list_);

    connect(&solver.document(), &Document::edited, this, &PinsPanel::showPins);
    connect(&solver, &LiveSolver::statusChanged, this, &PinsPanel::enableActions);
    showPins();
}

QAction* PinsPanel::addListAction(const QString& name, const QString& text, const QString& toolTip,
                                  const std::function<void(Study&, std::size_t)>& change) {
    auto* action = new QAction(text, list_);
    action->setObjectName(name);
    action->setToolTip(toolTip);
    connect(action, &QAction::triggered, this, [this, text, change] {
        solver_.document().edit(tr("%1 a pin").arg(text),
                                [&](Study& study) { change(study, list_->currentRow()); });
    });
    list_->addAction(action);
    return action;
}

void PinsPanel::pinCurrent() {
    if (!caseProblems(solver_.document().input()).empty())
        return;
    solver_.document().edit(tr("Pin the curves"), [](Study& study) {
        study.pins.push_back({suggestedLabel(study), study.current});
    });
    list_->setCurrentRow(list_->count() - 1);
}

void PinsPanel::showPins() {
    const std::vector<Pin>& pins = solver_.document().study().pins;
    const auto count = static_cast<int>(pins.size());
    const QSignalBlocker silence(list_);
    while (list_->count() > count)
        delete list_->takeItem(list_->count() - 1);
    for (int i = 0; i < count; ++i) {
        if (i == list_->count()) {
            auto* item = new QListWidgetItem(list_);
            item->setFlags(item->flags() | Qt::ItemIsEditable);
        }
        list_->item(i)->setText(toQString(pins[i].label));
    }
    list_->setVisible(count > 0);
    if (count > 0)
        list_->setFixedHeight(std::min(count, 6) * list_->sizeHintForRow(0) + 2 * list_->frameWidth());
    enableActions();
}

void PinsPanel::enableActions() {
    pin_->setEnabled(solver_.problems().empty() && solver_.document().study().pins.size() < maxPins);
    for (QAction* action : list_->actions())
        action->setEnabled(list_->currentRow() >= 0);
}

} // namespace bondline
