#pragma once

#include "core/io/data/curve.h"

#include <QWidget>

class QLabel;
class QPlainTextEdit;

namespace bondline {

class MessageLabel;

/// The points of a table load as text, which can be typed, or pasted from a spreadsheet.
class TableEditor : public QWidget {
    Q_OBJECT

public:
    explicit TableEditor(QWidget* parent = nullptr);

    void setTable(const std::vector<double>& x, const std::vector<double>& value, UnitSystem units);

signals:
    void tableEdited(const bondline::DataPoints& points);
    void typingProblemChanged(const QString& message);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void importFile();
    void apply(bool sort);

    QPlainTextEdit* text_;
    QLabel* heading_;
    MessageLabel* note_;
    std::vector<double> x_;
    std::vector<double> value_;
    UnitSystem units_ = UnitSystem::None;
    bool unreadable_ = false;
};

} // namespace bondline
