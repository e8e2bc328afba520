#include "ui/widgets/elided_label.h"

#include <QEvent>
#include <QPainter>

namespace bondline {

ElidedLabel::ElidedLabel(QWidget* parent) : QLabel(parent) {
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setFixedHeight(fontMetrics().height() + 4);
}

// QLabel::setText would lay the window out again at every step of a drag.
void ElidedLabel::setLine(const QString& line, Tone tone) {
    if (line == line_ && tone == tone_)
        return;
    line_ = line;
    tone_ = tone;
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
    const std::array colours{palette().color(QPalette::WindowText),
                             palette().color(QPalette::PlaceholderText), warningColour(palette()),
                             errorColour(palette())};
    painter.setPen(colours[static_cast<std::size_t>(tone_)]);
    const QRect area = rect().adjusted(6, 0, -6, 0);
    painter.drawText(area, static_cast<int>(alignment()) | Qt::TextSingleLine,
                     fontMetrics().elidedText(line_, Qt::ElideRight, area.width()));
}

} // namespace bondline
