#pragma once

#include "core/model/case.h"

#include <QWidget>

namespace bondline {

/// Polar plots of Young's modulus against direction, in the cross-section and in the plane of the interface.
class StiffnessRose : public QWidget {
    Q_OBJECT

public:
    explicit StiffnessRose(QWidget* parent = nullptr);

    void setBody(const Solid& body, UnitSystem units);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void drawRose(QPainter& painter, const QRectF& area, std::size_t secondAxis, const Voigt& s,
                  double largest) const;

    Solid body_;
    UnitSystem units_ = UnitSystem::None;
};

} // namespace bondline
