#pragma once

#include "core/model/case.h"

#include <QWidget>

namespace bondline {

/// The layers and plies of a body side by side, from the interface outward as a layup is written.
class StackPicture : public QWidget {
    Q_OBJECT

public:
    explicit StackPicture(QWidget* parent = nullptr);

    /// The plies of `marked` are framed, if there are other layers.
    void setBody(const Body& body, std::size_t marked, UnitSystem units);

    /// What the picture says under it.
    [[nodiscard]] QString caption() const;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void drawLayer(QPainter& painter, const Layer& layer, const QRectF& area) const;

    Body body_;
    std::size_t marked_ = 0;
    UnitSystem units_ = UnitSystem::None;
};

} // namespace bondline
