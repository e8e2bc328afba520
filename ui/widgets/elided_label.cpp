#include "ui/widgets/elided_label.h"

#include "ui/widgets/theme.h"

#include <QEvent>
#include <QPainter>

namespace bondline {

ElidedLabel::ElidedLabel(QWidget* parent) : QLabel(parent) {
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setFixedHeight(fontMetrics().height() + 4);
}

// QLabel::setText would lay the window out again at every step of a drag.
void ElidedLabel::setLine(const QString& line, const QColor& colour) {
    if (line == line_ && colour == colour_)
        return;
    line_ = line;
    colour_ = colour;
    setAccessibleDescription(line);
    update();
}

bool ElidedLabel::event(QEvent* event) {
    if (event->type() == QEvent::ToolTip)
        setToolTip(plainToolTip(line_));
    return QLabel::event(event);
}

void ElidedLabel::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setPen(colour_.isValid() ? colour_ : palette().color(QPalette::WindowText));
    const QRect area = rect().adjusted(6, 0, -6, 0);
    painter.drawText(area, static_cast<int>(alignment()) | Qt::TextSingleLine,
                     fontMetrics().elidedText(line_, Qt::ElideRight, area.width()));
}

} // namespace bondline
