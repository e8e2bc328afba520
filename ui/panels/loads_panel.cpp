#include "ui/panels/loads_panel.h"

#include "ui/panels/load_card.h"
#include "ui/panels/parameter_form.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/message_label.h"

#include <QVBoxLayout>

namespace bondline {

LoadsPanel::LoadsPanel(LiveSolver& solver, QWidget* parent)
    : QWidget(parent), solver_(solver), list_(new QVBoxLayout), message_(new MessageLabel),
      balance_(smallButton("loads.balance", tr("Balance the loads"),
                           tr("Give the less loaded face the force that it lacks"))) {
    QToolButton* add = smallButton("loads.add", tr("Add a load"), tr("Add another load; loads add up"));
    connect(add, &QToolButton::clicked, this, &LoadsPanel::addLoad);
    connect(balance_, &QToolButton::clicked, this, [this] { balanceLoads(solver_.document()); });
    message_->setObjectName("loads.message");

    auto* buttons = new QHBoxLayout;
    buttons->addWidget(add);
    buttons->addStretch();
    buttons->addWidget(balance_);
    auto* column = new QVBoxLayout(this);
    column->addLayout(list_);
    column->addWidget(message_);
    column->addLayout(buttons);
    column->addStretch();

    connect(&solver.document(), &Document::edited, this, &LoadsPanel::showCards);
    connect(&solver, &LiveSolver::statusChanged, this, &LoadsPanel::showStatus);
    showCards();
    showStatus();
}

void LoadsPanel::addLoad() {
    solver_.document().editCase(tr("Add a load"), [](Case& input) {
        Load load;
        load.amplitude = {0, -1, 0};
        load.length = 1;
        if (!input.loads.empty())
            load = input.loads.back();
        // The same stress on both faces cannot upset the balance.
        load.face = Face::Both;
        input.loads.push_back(load);
    });
}

void LoadsPanel::showCards() {
    const std::size_t count = std::min(solver_.document().input().loads.size(), maxLoads + 1);
    for (; cards_.size() > count; cards_.pop_back())
        discardWidget(cards_.back());
    while (cards_.size() < count)
        list_->addWidget(cards_.emplace_back(new LoadCard(solver_, cards_.size())));
}

void LoadsPanel::showStatus() {
    message_->setMessage(messageAt(solver_, "loads"));
    balance_->setVisible(std::ranges::any_of(solver_.problems(), isImbalance));
}

void balanceLoads(Document& document) {
    if (std::ranges::any_of(loadProblems(document.input()), isImbalance))
        document.editCase(LoadsPanel::tr("Balance the loads"),
                          [](Case& input) { input.loads = balanced(input.loads); });
}

} // namespace bondline
