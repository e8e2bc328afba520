#include "ui/panels/load_card.h"

#include "ui/panels/parameter_form.h"
#include "ui/widgets/controls.h"

#include <QVBoxLayout>

namespace bondline {

LoadCard::LoadCard(LiveSolver& solver, std::size_t index, QWidget* parent)
    : QWidget(parent), document_(solver.document()), index_(index), face_(choiceBox<Face>([this](Face face) {
          editLoad(tr("Change the loaded face"), [&](Load& load) { load.face = face; });
      })) {
    const QString path = toQString(loadPath(index));
    describe(face_, path + ".face", tr("Loaded face"), tr("The crack face on which this stress acts"));
    QToolButton* remove = smallButton(path + ".remove", "✕", tr("Remove this load"));
    remove->setAutoRaise(true);
    connect(remove, &QToolButton::clicked, this, [this] {
        document_.editCase(tr("Remove a load"), [&](Case& input) {
            input.loads.erase(input.loads.begin() + static_cast<std::ptrdiff_t>(index_));
        });
    });

    auto* heading = new QHBoxLayout;
    heading->addWidget(headingLabel(tr("Load %1").arg(index + 1)), 1);
    heading->addWidget(face_);
    heading->addWidget(remove);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 6);
    column->setSpacing(4);
    column->addLayout(heading);
    column->addWidget(new ParameterForm(solver, loadPath(index)));

    connect(&document_, &Document::edited, this, &LoadCard::showLoad);
    showLoad();
}

void LoadCard::editLoad(const QString& description, const std::function<void(Load&)>& change) {
    document_.editCase(description, [&](Case& input) { change(input.loads.at(index_)); });
}

void LoadCard::showLoad() {
    if (index_ >= document_.input().loads.size())
        return; // About to be discarded.
    const Load& load = document_.input().loads[index_];
    face_->setCurrentIndex(static_cast<int>(load.face));
}

} // namespace bondline
