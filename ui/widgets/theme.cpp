#include "ui/widgets/theme.h"

namespace bondline {

bool isDark(const QPalette& palette) {
    return palette.color(QPalette::Base).lightness() < 128;
}

QColor blend(const QColor& from, const QColor& to, double share) {
    const auto mix = [&](int a, int b) { return qRound(a + (b - a) * share); };
    return {mix(from.red(), to.red()), mix(from.green(), to.green()), mix(from.blue(), to.blue())};
}

QColor errorColour(const QPalette& palette) {
    return isDark(palette) ? QColor(255, 138, 128) : QColor(179, 38, 30);
}

QColor warningColour(const QPalette& palette) {
    return isDark(palette) ? QColor(255, 200, 100) : QColor(138, 82, 0);
}

QString plainToolTip(const QString& text) {
    return text.isEmpty() ? text : "<qt>" + text.toHtmlEscaped().replace('\n', "<br>") + "</qt>";
}

QString printable(QString text) {
    text = text.simplified();
    return text.removeIf([](QChar character) {
        return character.category() == QChar::Other_Control || character.unicode() >= 0xFFFE;
    });
}

} // namespace bondline
