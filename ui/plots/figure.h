#pragma once

#include "ui/plots/plot_style.h"

#include <memory>

namespace bondline {

/// What every plot shares: a style that follows the palette, dimming, and a copy of itself for export.
class Figure : public QCustomPlot {
    Q_OBJECT

public:
    explicit Figure(QWidget* parent = nullptr);

    /// The same content and view in the print style, laid out afresh for `size`.
    [[nodiscard]] std::unique_ptr<Figure> printCopy(QSize size) const;

    /// Veils a figure that does not show the current input.
    void setDimmed(bool dimmed);
    [[nodiscard]] bool isDimmed() const { return dimmed_; }

    /// In pixels; a null line for none. Like the veil, it is painted over the plot, without a replot.
    void setCursorLine(const QLineF& line);

    [[nodiscard]] const PlotStyle& plotStyle() const { return style_; }

protected:
    /// A new figure with the same content and view.
    [[nodiscard]] virtual std::unique_ptr<Figure> duplicate() const = 0;
    /// Brings every item up to date with the content, the style and the size.
    virtual void arrange() = 0;

    /// Arranges and repaints once control returns to the event loop, or once the figure is shown.
    void refresh();
    /// Frames an axis rectangle on all four sides in the current style.
    void styleAxes(QCPAxisRect* rect) const;

    void changeEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    void prepare();

    PlotStyle style_;
    QLineF cursorLine_;
    bool dimmed_ = false;
    bool arranged_ = false;
};

} // namespace bondline
