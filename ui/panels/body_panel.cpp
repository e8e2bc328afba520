#include "ui/panels/body_panel.h"

#include "core/elasticity/compliance.h"
#include "ui/document/examples.h"
#include "ui/panels/parameter_form.h"
#include "ui/widgets/controls.h"

#include <QVBoxLayout>

namespace bondline {

BodyPanel::BodyPanel(LiveSolver& solver, std::string path, QWidget* parent)
    : QWidget(parent), document_(solver.document()), path_(std::move(path)),
      type_(choiceBox<MaterialType>([this](MaterialType type) {
          editBody(tr("Change the material type"),
                   [&](Body& body) { body.material = convertedMaterial(body.material, type); });
      })) {
    describe(type_, toQString(path_ + ".material.type"), tr("Material type"),
             tr("The symmetry of the material, which sets the constants that describe it"));
    auto* heading = new QHBoxLayout;
    heading->addWidget(headingLabel(tr("Material")), 1);
    heading->addWidget(type_);

    auto* column = new QVBoxLayout(this);
    column->setSpacing(5);
    column->addLayout(heading);
    column->addWidget(new ParameterForm(solver, path_ + ".material"));
    column->addSpacing(4);
    column->addLayout(presetRow());
    column->addWidget(new ParameterForm(solver, path_));
    column->addStretch();

    connect(&document_, &Document::edited, this, &BodyPanel::showBody);
    showBody();
}

QLayout* BodyPanel::presetRow() {
    auto* row = new QHBoxLayout;
    row->addWidget(headingLabel(tr("Orientation")), 1);
    row->addWidget(plainLabel(tr("Paper's")));
    const auto addPreset = [&](const QString& letter, const Vec3& rotation, const QString& how) {
        QToolButton* button = smallButton(toQString(path_) + ".preset." + letter, letter,
                                          tr("The paper's material in orientation %1: %2").arg(letter, how));
        connect(button, &QToolButton::clicked, this, [this, letter, rotation] {
            editBody(tr("Use the paper's %1").arg(letter),
                     [&](Body& body) { body = {startingStudy().current.upper.material, rotation}; });
        });
        row->addWidget(button);
    };
    addPreset("A", {0, 0, 0}, tr("shear moduli G₂₃ = 1, G₁₃ = 2/3, G₁₂ = 1/2"));
    addPreset("B", {90, 0, 0}, tr("A turned 90° about x₁"));
    addPreset("C", {0, 90, 0}, tr("A turned 90° about x₂"));
    return row;
}

void BodyPanel::editBody(const QString& description, const std::function<void(Body&)>& change) {
    document_.editCase(description, [&](Case& input) { change(bodyAt(input, path_)); });
}

void BodyPanel::showBody() {
    type_->setCurrentIndex(static_cast<int>(bodyAt(document_.input(), path_).material.type));
}

} // namespace bondline
