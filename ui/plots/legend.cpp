#include "ui/plots/legend.h"

#include "ui/widgets/theme.h"

namespace bondline {
namespace {

constexpr int keyWidth = 34;
constexpr int keyGap = 6;
constexpr int columnGap = 18;

} // namespace

Legend::Legend(QCustomPlot* plot) : QCPLayoutElement(plot) {
    setLayer("legend");
}

void Legend::setEntries(std::vector<LegendEntry> entries, const PlotStyle& style, int width) {
    entries_ = std::move(entries);
    style_ = style;
    const QFontMetrics metrics(style.font);
    int widest = 0;
    for (LegendEntry& entry : entries_) {
        entry.label =
            metrics.elidedText(printable(entry.label), Qt::ElideRight, width - keyWidth - 2 * columnGap);
        widest = std::max(widest, metrics.horizontalAdvance(entry.label));
    }
    columnWidth_ = keyWidth + keyGap + widest + columnGap;
    rowHeight_ = metrics.height() + 3;
    const int count = std::max(1, static_cast<int>(entries_.size()));
    const int fitting = std::max(1, width / columnWidth_);
    const int rows = (count + fitting - 1) / fitting;
    columns_ = (count + rows - 1) / rows;
    const int height = entries_.empty() ? 1 : rows * rowHeight_ + 6;
    setMinimumSize(1, height);
    setMaximumSize(QWIDGETSIZE_MAX, height);
}

void Legend::draw(QCPPainter* painter) {
    const int left = rect().center().x() - (columns_ * columnWidth_ - columnGap) / 2;
    painter->setFont(style_.font);
    painter->setAntialiasing(true);
    int index = 0;
    for (const LegendEntry& entry : entries_) {
        const QRectF cell = QRect(left + index % columns_ * columnWidth_,
                                  rect().top() + index / columns_ * rowHeight_, columnWidth_, rowHeight_);
        ++index;
        const double middle = cell.center().y();
        painter->setPen(entry.pen);
        painter->drawLine(QLineF(cell.left(), middle, cell.left() + keyWidth, middle));
        if (!entry.marker.isNone()) {
            entry.marker.applyTo(painter, entry.pen);
            entry.marker.drawShape(painter, cell.left() + keyWidth / 2.0, middle);
        }
        painter->setPen(style_.ink);
        painter->drawText(cell.adjusted(keyWidth + keyGap, 0, 0, 0), Qt::AlignVCenter | Qt::TextDontClip,
                          entry.label);
    }
}

} // namespace bondline
