#include "ui/panels/body_panel.h"

#include "core/elasticity/compliance.h"
#include "ui/document/examples.h"
#include "ui/library/material_button.h"
#include "ui/panels/parameter_form.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/stiffness_rose.h"

#include <QVBoxLayout>

namespace bondline {

BodyPanel::BodyPanel(LiveSolver& solver, std::string path, QWidget* parent)
    : QWidget(parent), document_(solver.document()), path_(std::move(path)),
      type_(choiceBox<MaterialType>([this](MaterialType type) {
          editBody(tr("Change the material type"),
                   [&](Body& body) { body.material = convertedMaterial(body.material, type); });
      })),
      plyAngle_(new NumberField(tr("Ply"),
                                tr("Lay the material's 1–2 plane in the interface, with axis 1 at this angle "
                                   "to x₁; it sets the turns to 90°, this angle, 0°"),
                                NumberField::Form::WithSlider)),
      rose_(new StiffnessRose) {
    describe(type_, toQString(path_ + ".material.type"), tr("Material type"),
             tr("The symmetry of the material, which sets the constants that describe it"));
    auto* heading = new QHBoxLayout;
    // The layer's button is with the interface, where it is always in sight.
    if (path_ == "interface")
        heading->addWidget(headingLabel(tr("Material")), 1);
    else
        heading->addWidget(new MaterialButton(document_, path_), 1);
    heading->addWidget(type_);

    auto* column = new QVBoxLayout(this);
    column->setSpacing(4);
    column->setContentsMargins(6, 6, 6, 2);
    column->addLayout(heading);
    column->addWidget(new ParameterForm(solver, path_ + ".material"));
    column->addLayout(presetRow());
    column->addLayout(plyRow(solver));
    column->addWidget(new ParameterForm(solver, path_, ParameterForm::Part::Angles));
    column->addWidget(rose_);
    rose_->setObjectName(toQString(path_ + ".rose"));
    column->addStretch();

    connect(&document_, &Document::edited, this, &BodyPanel::showBody);
    showBody();
}

QLayout* BodyPanel::presetRow() {
    auto* row = new QHBoxLayout;
    row->addWidget(headingLabel(tr("Orientation")), 1);
    if (path_ == "interface")
        return row;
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

QLayout* BodyPanel::plyRow(LiveSolver& solver) {
    connectField(plyAngle_, solver, path_ + ".ply");
    plyAngle_->setParser(
        [](const std::string& text) { return parseTyped(text, Dimension::Angle, UnitSystem::None); });
    connect(plyAngle_, &NumberField::valueEdited, this, [this](double angle) {
        editBody(tr("Change the ply angle"), [&](Body& body) { body.rotationDeg = {90, angle, 0}; });
    });
    connect(&solver, &LiveSolver::statusChanged, this,
            [this, &solver] { plyAngle_->setInvalid(!messageAt(solver, path_ + ".ply").isEmpty()); });
    auto* row = new QHBoxLayout;
    row->setSpacing(3);
    row->addWidget(plyAngle_, 1);
    row->addWidget(plainLabel("°"));
    return row;
}

void BodyPanel::editBody(const QString& description, const std::function<void(Body&)>& change) {
    document_.editCase(description, [&](Case& input) { change(bodyAt(input, path_)); });
}

void BodyPanel::showBody() {
    const Body& body = bodyAt(document_.input(), path_);
    type_->setCurrentIndex(static_cast<int>(body.material.type));
    const bool isPly = body.rotationDeg[0] == 90 && body.rotationDeg[2] == 0;
    plyAngle_->setValue(isPly ? body.rotationDeg[1] : 0, {false, {-90, 90}, false, 0.5});
    plyAngle_->setMuted(!isPly || body.material.type == MaterialType::Isotropic);
    rose_->setBody(body, document_.input().units);
}

} // namespace bondline
