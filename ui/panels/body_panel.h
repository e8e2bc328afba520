#pragma once

#include "ui/document/live_solver.h"

#include <QWidget>

class QComboBox;
class QLayout;

namespace bondline {

class NumberField;
class StiffnessRose;

/// The material and orientation of one body.
class BodyPanel : public QWidget {
    Q_OBJECT

public:
    /// `path` is "upper", "lower", or "interface" for the adhesive layer.
    BodyPanel(LiveSolver& solver, std::string path, QWidget* parent = nullptr);

private:
    QLayout* presetRow();
    QLayout* plyRow(LiveSolver& solver);
    void editBody(const QString& description, const std::function<void(Body&)>& change);
    void showBody();

    Document& document_;
    std::string path_;
    QComboBox* type_;
    NumberField* plyAngle_;
    StiffnessRose* rose_;
};

} // namespace bondline
