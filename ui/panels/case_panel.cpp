#include "ui/panels/case_panel.h"

#include "ui/widgets/controls.h"

#include <QHBoxLayout>
#include <QLineEdit>

namespace bondline {

CasePanel::CasePanel(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), title_(new QLineEdit),
      plane_(choiceBox<Plane>([this](Plane plane) {
          document_.editCase(tr("Change the plane assumption"), [&](Case& input) { input.plane = plane; });
      })) {
    describe(title_, "title", tr("Title"), tr("A name for this case, saved with it"));
    title_->setPlaceholderText(tr("Title"));
    connect(title_, &QLineEdit::editingFinished, this, [this] {
        if (title_->isModified())
            document_.editCase(tr("Change the title"),
                               [&](Case& input) { input.title = title_->text().toStdString(); });
    });
    describe(plane_, "plane", tr("Plane assumption"),
             tr("Plane strain suits a joint that is wide along x₃; plane stress suits a thin plate"));

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->addWidget(title_, 1);
    row->addWidget(plane_);
    connect(&document, &Document::edited, this, &CasePanel::showCase);
    showCase();
}

void CasePanel::showCase() {
    const Case& input = document_.input();
    if (title_->text() != toQString(input.title)) {
        title_->setText(toQString(input.title));
        title_->setCursorPosition(0);
    }
    plane_->setCurrentIndex(static_cast<int>(input.plane));
}

} // namespace bondline
