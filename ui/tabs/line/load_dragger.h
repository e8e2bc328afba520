#pragma once

#include "ui/document/document.h"
#include "ui/plots/line/line_figure.h"

namespace bondline {

/// Handles in the sketch, by which point forces, the ends of patches and a specimen's load line are dragged.
/// They belong to the window, and are not exported.
class LoadDragger : public QCPLayerable {
    Q_OBJECT

public:
    LoadDragger(LineFigure* figure, Document& document);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void applyDefaultAntialiasingHint(QCPPainter* painter) const override;
    void draw(QCPPainter* painter) override;

private:
    struct Handle {
        std::size_t load;
        double Load::* position; ///< Null for the load line.
        QPointF pixel;
    };

    [[nodiscard]] std::vector<Handle> handles() const;
    [[nodiscard]] std::optional<Handle> handleAt(QPointF pixel) const;
    void moveHandle(const Handle& handle, double pixel);

    LineFigure* figure_;
    Document& document_;
    std::optional<Handle> held_;
};

} // namespace bondline
