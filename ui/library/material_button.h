#pragma once

#include "ui/document/document.h"

#include <QPushButton>

namespace bondline {

/// Names the material of a body or of the layer, and opens the library to choose another.
class MaterialButton : public QPushButton {
    Q_OBJECT

public:
    MaterialButton(Document& document, std::string path, QWidget* parent = nullptr);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void choose();
    void showName();

    Document& document_;
    std::string path_;
};

} // namespace bondline
