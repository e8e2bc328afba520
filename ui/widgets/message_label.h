#pragma once

#include <QLabel>

namespace bondline {

/// A wrapped plain-text message on a tinted ground. It takes no room while it is empty.
class MessageLabel : public QLabel {
    Q_OBJECT

public:
    enum class Kind { Error, Warning, Note };

    explicit MessageLabel(Kind kind = Kind::Error, QWidget* parent = nullptr);

    void setMessage(const QString& message);
    void setMessage(const QString& message, Kind kind);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Kind kind_;
};

} // namespace bondline
