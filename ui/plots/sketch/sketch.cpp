#include "ui/plots/sketch/sketch.h"

#include "core/elasticity/rotation.h"
#include "ui/plots/sketch/load_arrows.h"
#include "ui/widgets/theme.h"

namespace bondline {
namespace {

constexpr double halfGap = 8;
constexpr double springSpacing = 20;

bool lookAlike(const Result& a, const Result& b) {
    return a.input.upper == b.input.upper && a.input.lower == b.input.lower &&
           a.input.loads == b.input.loads && a.input.bond.type == b.input.bond.type &&
           a.problem().bond.isPerfect() == b.problem().bond.isPerfect();
}

} // namespace

Sketch::Sketch(QCustomPlot* plot) : QCPLayoutElement(plot) {
    setLayer("main");
}

void Sketch::show(ResultPtr subject, const LineAxis& axis, const PlotStyle& style, int figureHeight) {
    if (!subject || !subject_ || !lookAlike(*subject, *subject_) || axis != axis_ || style != style_)
        picture_ = {};
    subject_ = std::move(subject);
    axis_ = axis;
    style_ = style;
    const int height = visible() ? std::clamp(figureHeight / 5, 104, 170) : 1;
    setMinimumMargins({0, visible() ? 8 : 0, 0, 0});
    setMinimumSize(1, height);
    setMaximumSize(QWIDGETSIZE_MAX, height);
}

double Sketch::pixelOf(double x) const {
    const auto [from, to] = axis_.positions;
    return rect().left() + rect().width() * (axis_.scale.position(x / axis_.unit) - from) / (to - from);
}

double Sketch::xAt(double pixel) const {
    const auto [from, to] = axis_.positions;
    return axis_.unit * axis_.scale.value(std::lerp(from, to, (pixel - rect().left()) / rect().width()));
}

double Sketch::faceRow(Face side) const {
    return QRectF(rect()).center().y() + (side == Face::Upper ? -halfGap : halfGap);
}

void Sketch::draw(QCPPainter* painter) {
    if (!subject_)
        return;
    if (painter->modes().testFlag(QCPPainter::pmVectorized)) {
        drawAll(*painter);
        return;
    }
    const double scale = parentPlot()->bufferDevicePixelRatio();
    if (picture_.isNull() || pictureRect_ != outerRect() || picture_.devicePixelRatio() != scale) {
        pictureRect_ = outerRect();
        picture_ = QPixmap(pictureRect_.size() * scale);
        picture_.setDevicePixelRatio(scale);
        picture_.fill(style_.paper);
        QPainter own(&picture_);
        own.translate(-pictureRect_.topLeft());
        drawAll(own);
    }
    painter->setAntialiasing(false);
    painter->drawPixmap(pictureRect_.topLeft(), picture_);
}

void Sketch::drawAll(QPainter& painter) const {
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(style_.font);
    drawBody(painter, Face::Upper);
    drawBody(painter, Face::Lower);
    drawSprings(painter);
    drawLoads(painter, *this, *subject_);
    drawNames(painter);
}

void Sketch::drawBody(QPainter& painter, Face side) const {
    const bool upper = side == Face::Upper;
    QRectF area = rect();
    if (upper)
        area.setBottom(faceRow(side));
    else
        area.setTop(faceRow(side));
    painter.fillRect(area, blend(style_.paper, style_.colour(upper ? 5 : 4), style_.dark ? 0.16 : 0.2));
    painter.setPen(QPen(style_.tint(0.75), 1.2, Qt::SolidLine, Qt::FlatCap));
    painter.drawLine(QLineF(area.left(), faceRow(side), area.right(), faceRow(side)));

    const Body& body = upper ? subject_->input.upper : subject_->input.lower;
    const bool hasAxes = body.material.type != MaterialType::Isotropic;
    const double reach = area.height() / 2;
    if (hasAxes)
        drawMaterialAxes(painter, body, {area.right() - reach - 8, area.center().y()}, reach - 8);

    QString name = upper ? QObject::tr("Upper body") : QObject::tr("Lower body");
    if (!body.material.name.empty())
        name = printable(toQString(body.material.name));
    const QRectF room = area.adjusted(area.width() / 2 + 12, 0, hasAxes ? -2 * reach - 18 : -10, 0);
    painter.setPen(style_.tint(0.8));
    painter.drawText(room, Qt::AlignRight | Qt::AlignVCenter | Qt::TextDontClip,
                     QFontMetricsF(style_.font).elidedText(name, Qt::ElideRight, room.width()));
}

// The axes as seen along x3, which points at the viewer.
void Sketch::drawMaterialAxes(QPainter& painter, const Body& body, QPointF origin, double length) const {
    const Mat3 axes = rotationMatrix(body.rotationDeg);
    QFont small = style_.font;
    small.setPixelSize(style_.font.pixelSize() * 5 / 6);
    painter.setFont(small);
    // Centre what is drawn, since the three axes seldom point all around.
    const Vec3 across{axes[0][0], axes[0][1], axes[0][2]};
    const Vec3 up{axes[1][0], axes[1][1], axes[1][2]};
    const auto middle = [](const Vec3& v) {
        return (std::max(std::ranges::max(v), 0.0) + std::min(std::ranges::min(v), 0.0)) / 2;
    };
    length *= 1.35;
    std::vector<QPointF> labelled;
    origin -= length * QPointF(middle(across), -middle(up));
    for (std::size_t k = 0; k < 3; ++k) {
        const QPointF direction(across[k], -up[k]);
        const double seen = std::hypot(direction.x(), direction.y());
        QPointF labelAt = origin + QPointF(-9, 4);
        if (seen > 0.2) {
            drawArrow(painter, origin, origin + length * direction,
                      style_.tint(axes[2][k] < -1e-9 ? 0.5 : 0.85), 1.1);
            const QPointF unit = direction / seen;
            // Beside the head of an upright arrow, where there is no room above it.
            labelAt = origin + length * direction +
                      (std::abs(unit.y()) > 0.8 ? QPointF(8, 0) - 3 * unit : 6 * unit);
        } else {
            drawOutOfPlane(painter, origin, 3.5, axes[2][k] > 0, style_.tint(0.85));
        }
        // Two axes can point the same way, as seen from here.
        for (const QPointF& earlier : labelled)
            if (QLineF(earlier, labelAt).length() < 9)
                labelAt = earlier + QPointF(10, 0);
        labelled.push_back(labelAt);
        painter.setPen(style_.tint(0.85));
        painter.drawText(QRectF(labelAt - QPointF(8, 8), QSizeF(16, 16)), Qt::AlignCenter | Qt::TextDontClip,
                         QString::number(k + 1));
    }
    painter.setFont(style_.font);
}

void Sketch::drawSprings(QPainter& painter) const {
    const double tip = pixelOf(0);
    const double top = faceRow(Face::Upper);
    const double first = std::max<double>(tip, rect().left() + 4);
    if (first < rect().right() &&
        (subject_->input.bond.type == InterfaceType::Layer || subject_->problem().bond.isPerfect())) {
        const QRectF bond(QPointF(std::max<double>(tip, rect().left()), top),
                          QPointF(rect().right() + 1, faceRow(Face::Lower)));
        painter.fillRect(bond.adjusted(0, 0.6, 0, -0.6),
                         style_.tint(subject_->problem().bond.isPerfect() ? 0.55 : 0.1));
    }
    if (subject_->problem().bond.isPerfect())
        return;
    painter.setPen(QPen(style_.tint(0.7), 1));
    for (int i = 0; first + i * springSpacing < rect().right() - 3; ++i) {
        const double x = first + i * springSpacing;
        QPolygonF coil{{x, top}, {x, top + 2}};
        for (int turn = 0; turn < 4; ++turn)
            coil.append({x + (turn % 2 == 0 ? 3.5 : -3.5), top + 3.5 + 3 * turn});
        coil.append({{x, top + 2 * halfGap - 2}, {x, top + 2 * halfGap}});
        painter.drawPolyline(coil);
    }
}

void Sketch::drawNames(QPainter& painter) const {
    const double tip = pixelOf(0);
    const QRectF gap(rect().left() + 4, faceRow(Face::Upper),
                     std::min<double>(tip, rect().right()) - rect().left() - 12, 2 * halfGap);
    painter.setPen(style_.tint(0.7));
    if (gap.width() > 90) {
        painter.drawText(gap, Qt::AlignVCenter | Qt::TextDontClip, QObject::tr("crack"));
        if (tip <= rect().right())
            painter.drawText(gap, Qt::AlignVCenter | Qt::AlignRight | Qt::TextDontClip, QObject::tr("tip ▸"));
    }
}

} // namespace bondline
