#pragma once

#include "core/io/materials/material_import.h"

#include <QDialog>

class QComboBox;
class QListWidget;

namespace bondline {

class MessageLabel;

/// Shows the materials found in a file of cards, and what was passed over, and asks for the unit of their
/// moduli.
class CardDialog : public QDialog {
    Q_OBJECT

public:
    CardDialog(materials::Reading reading, const QString& fileName, QWidget* parent);

    /// The ticked materials, once the dialog is accepted.
    [[nodiscard]] Library chosen() const;

private:
    void showUnit();

    materials::Reading reading_;
    std::string fileName_;
    Library converted_;
    QComboBox* unit_;
    QListWidget* list_;
    MessageLabel* message_;
    QPushButton* ok_ = nullptr;
};

} // namespace bondline
