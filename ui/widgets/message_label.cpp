#include "ui/widgets/message_label.h"

#include "ui/widgets/theme.h"

#include <QPainter>

namespace bondline {

MessageLabel::MessageLabel(Kind kind, QWidget* parent) : QLabel(parent), kind_(kind) {
    setTextFormat(Qt::PlainText);
    setWordWrap(true);
    setTextInteractionFlags(Qt::TextSelectableByMouse);
    setContentsMargins(9, 4, 5, 4);
    // A long path or name must not widen the panel.
    setMinimumWidth(1);
    hide();
}

void MessageLabel::setMessage(const QString& message) {
    setText(message);
    if (isHidden() != message.isEmpty())
        setHidden(message.isEmpty());
}

void MessageLabel::setMessage(const QString& message, Kind kind) {
    if (std::exchange(kind_, kind) != kind)
        update();
    setMessage(message);
}

void MessageLabel::paintEvent(QPaintEvent* event) {
    QColor accent = palette().color(QPalette::Highlight);
    if (kind_ != Kind::Note)
        accent = kind_ == Kind::Error ? errorColour(palette()) : warningColour(palette());
    QPainter painter(this);
    painter.fillRect(rect(), blend(palette().color(QPalette::Base), accent, 0.13));
    painter.fillRect(0, 0, 3, height(), accent);
    painter.end();
    QLabel::paintEvent(event);
}

} // namespace bondline
