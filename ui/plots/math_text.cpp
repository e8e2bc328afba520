#include "ui/plots/math_text.h"

#include <QFontMetricsF>
#include <QHash>
#include <QPainter>
#include <QRegularExpression>

namespace bondline {
namespace {

QString withSymbols(const QString& source) {
    static const QHash<QString, QString> symbols = [] {
        QHash<QString, QString> all{
            {"times", "×"},      {"cdot", "·"},   {"pm", "±"},     {"circ", "°"},      {"infty", "∞"},
            {"sqrt", "√"},       {"langle", "⟨"}, {"rangle", "⟩"}, {"llbracket", "⟦"}, {"rrbracket", "⟧"},
            {"varepsilon", "ε"}, {"varphi", "φ"}, {"ell", "ℓ"},    {"approx", "≈"},    {"leq", "≤"},
            {"geq", "≥"},        {"partial", "∂"}};
        const QStringList names =
            QString("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho "
                    "varsigma sigma tau upsilon phi chi psi omega")
                .split(' ');
        for (qsizetype i = 0; i < names.size(); ++i) {
            const QString letter(QChar(static_cast<char16_t>(u'α' + i)));
            all.insert(names[i], letter);
            all.insert(names[i].left(1).toUpper() + names[i].mid(1), letter.toUpper());
        }
        return all;
    }();
    static const QRegularExpression command(R"(\\([A-Za-z]+)(\{\})?)");
    QString out;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : command.globalMatch(source)) {
        out += source.mid(done, match.capturedStart() - done) +
               symbols.value(match.captured(1), match.captured());
        done = match.capturedEnd();
    }
    return out + source.mid(done);
}

QFont fontAt(QFont font, int level) {
    if (level != 0)
        font.setPixelSize(std::max(4, qRound(0.74 * font.pixelSize())));
    return font;
}

} // namespace

MathText::MathText(const QString& source) {
    static const QRegularExpression script(
        R"((?<!\\)(?:([_^])\{([^{}]*)\}|(\^)(-?\d+|[^\s{])|(?<=(?<![\w])\p{L})(_)(\d+|\p{L})(?!\w)))",
        QRegularExpression::UseUnicodePropertiesOption);
    const QString text = withSymbols(source);
    const auto addPlain = [&](QString plain) {
        runs_.push_back({plain.replace("\\_", "_").replace("\\^", "^"), 0});
    };
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : script.globalMatch(text)) {
        addPlain(text.mid(done, match.capturedStart() - done));
        QString content = match.captured(2) + match.captured(4) + match.captured(6);
        runs_.push_back({content.replace('-', u'−'), match.captured().startsWith('^') ? 1 : -1});
        done = match.capturedEnd();
    }
    if (done < text.size() || runs_.empty())
        addPlain(text.mid(done));
}

QString MathText::flat() const {
    QString text;
    for (const Run& run : runs_)
        text += run.text;
    return text;
}

double MathText::width(const QFont& font) const {
    double sum = 0;
    for (const Run& run : runs_)
        sum += QFontMetricsF(fontAt(font, run.level)).horizontalAdvance(run.text);
    return sum;
}

void MathText::draw(QPainter& painter, const QFont& font, const QRectF& box) const {
    const QFontMetricsF metrics(font);
    QPointF pen(box.left(), box.center().y() + (metrics.ascent() - metrics.descent()) / 2);
    for (const Run& run : runs_) {
        painter.setFont(fontAt(font, run.level));
        painter.drawText(pen + QPointF(0, font.pixelSize() * (run.level > 0 ? -0.36 : -0.2 * run.level)),
                         run.text);
        pen.rx() += QFontMetricsF(fontAt(font, run.level)).horizontalAdvance(run.text);
    }
    painter.setFont(font);
}

} // namespace bondline
