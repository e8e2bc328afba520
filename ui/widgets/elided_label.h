#pragma once

#include <QLabel>

namespace bondline {

/// One line of plain text that never affects the layout. What does not fit is in its tooltip.
class ElidedLabel : public QLabel {
    Q_OBJECT

public:
    explicit ElidedLabel(QWidget* parent = nullptr);

    /// An invalid colour means that of ordinary text.
    void setLine(const QString& line, const QColor& colour = {});
    [[nodiscard]] const QString& line() const { return line_; }

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    QString line_;
    QColor colour_;
};

} // namespace bondline
