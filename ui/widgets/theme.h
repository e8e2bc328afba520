#pragma once

#include <QColor>
#include <QPalette>

namespace bondline {

bool isDark(const QPalette& palette);

/// `from` at 0 and `to` at 1.
QColor blend(const QColor& from, const QColor& to, double share);

enum class Tone { Plain, Hint, Warning, Error };

QColor errorColour(const QPalette& palette);
QColor warningColour(const QPalette& palette);

/// Plain text for a tooltip, which would otherwise interpret any markup in it.
QString plainToolTip(const QString& text);

/// Users' text on one line, without the control characters that would break an SVG file.
QString printable(QString text);

inline QString toQString(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

} // namespace bondline
