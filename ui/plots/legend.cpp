#include "ui/plots/legend.h"

#include "ui/plots/math_text.h"
#include "ui/widgets/theme.h"

namespace bondline {
namespace {

constexpr int keyWidth = 34;
constexpr int keyGap = 6;
constexpr int columnGap = 18;

} // namespace

Legend::Legend(Figure* figure) : QCPLayoutElement(figure), figure_(*figure) {
    setLayer("legend");
}

void Legend::setEntries(std::vector<LegendEntry> entries, const QCPAxisRect* host) {
    host_ = host;
    entries_.clear();
    const FigureLook& look = figure_.look();
    const QFont& font = figure_.plotStyle().font;
    const int width = figure_.viewport().width();
    const int room = width - keyWidth - 2 * columnGap;
    double widest = 0;
    for (LegendEntry& entry : entries) {
        const QString key = entry.key.isEmpty() ? entry.label : entry.key;
        const bool isDrawn = figure_.restyle(key, entry.pen, entry.marker);
        figure_.offerCurve(key, entry.label, entry.pen.style() == Qt::NoPen ? entry.marker.pen() : entry.pen);
        if (const auto own = look.curves.find(key.toStdString()); own != look.curves.end())
            entry.label = toQString(own->second.label.value_or(entry.label.toStdString()));
        if (!isDrawn || entry.label.isEmpty() || look.legend == LegendPlace::None)
            continue;
        entry.label = printable(entry.label);
        if (MathText(entry.label).width(font) > room)
            entry.label = QFontMetrics(font).elidedText(MathText(entry.label).flat(), Qt::ElideRight, room);
        widest = std::max(widest, MathText(entry.label).width(font));
        entries_.push_back(std::move(entry));
    }
    columnWidth_ = keyWidth + keyGap + qCeil(widest) + columnGap;
    rowHeight_ = QFontMetrics(font).height() + 3;
    const bool isBelow = look.legend == LegendPlace::Below || host == nullptr;
    const int count = std::max(1, static_cast<int>(entries_.size()));
    const int fitting = isBelow ? std::max(1, width / columnWidth_) : 1;
    rows_ = (count + fitting - 1) / fitting;
    columns_ = (count + rows_ - 1) / rows_;
    const int height = entries_.empty() || !isBelow ? 1 : rows_ * rowHeight_ + 6;
    setMinimumSize(1, height);
    setMaximumSize(QWIDGETSIZE_MAX, height);
}

QRect Legend::place() const {
    constexpr int inset = 9;
    const LegendPlace wanted = figure_.look().legend;
    QRect box(0, rect().top(), columns_ * columnWidth_ - columnGap,
              entries_.empty() ? 0 : rows_ * rowHeight_);
    if (wanted == LegendPlace::Below || host_ == nullptr)
        return box.translated(rect().center().x() - box.width() / 2, 0);
    const QRect room = host_->rect().adjusted(inset, inset, -inset, -inset);
    box.moveTopLeft(room.topLeft());
    if (wanted == LegendPlace::TopRight || wanted == LegendPlace::BottomRight)
        box.moveRight(room.right());
    if (wanted == LegendPlace::BottomLeft || wanted == LegendPlace::BottomRight)
        box.moveBottom(room.bottom());
    return box;
}

void Legend::draw(QCPPainter* painter) {
    const PlotStyle& style = figure_.plotStyle();
    const QRect box = place();
    if (!entries_.empty() && box.top() != rect().top()) {
        painter->setPen(QPen(style.tint(0.3), 1));
        painter->setBrush(style.paper);
        painter->drawRect(box.adjusted(-4, -2, 4, 2));
    }
    painter->setAntialiasing(true);
    int index = 0;
    for (const LegendEntry& entry : entries_) {
        const QRectF cell = QRect(box.left() + index % columns_ * columnWidth_,
                                  box.top() + index / columns_ * rowHeight_, columnWidth_, rowHeight_);
        ++index;
        const double middle = cell.center().y();
        painter->setPen(entry.pen);
        painter->drawLine(QLineF(cell.left(), middle, cell.left() + keyWidth, middle));
        if (!entry.marker.isNone()) {
            entry.marker.applyTo(painter, entry.pen);
            entry.marker.drawShape(painter, cell.left() + keyWidth / 2.0, middle);
        }
        painter->setPen(style.ink);
        MathText(entry.label).draw(*painter, style.font, cell.adjusted(keyWidth + keyGap, 0, 0, 0));
    }
}

} // namespace bondline
