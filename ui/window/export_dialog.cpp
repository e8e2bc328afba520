#include "ui/window/export_dialog.h"

#include "ui/widgets/controls.h"

namespace bondline {
namespace {

constexpr QSize previewSize(480, 420);

QSpinBox* spinBox(int from, int to, int value, const QString& unit) {
    auto* box = new QSpinBox;
    box->setRange(from, to);
    box->setValue(value);
    box->setSuffix(' ' + unit);
    box->setKeyboardTracking(false);
    return box;
}

QSpinBox* millimetreBox(double value) {
    return spinBox(qRound(FigureSize::smallestMillimetres), qRound(FigureSize::largestMillimetres),
                   qRound(value), "mm");
}

} // namespace

ExportDialog::ExportDialog(Figure& figure, QWidget* parent)
    : QDialog(parent), figure_(figure), format_(comboBox()),
      width_(millimetreBox(rememberedSize().millimetres.width())),
      height_(millimetreBox(rememberedSize().millimetres.height())),
      dpi_(spinBox(FigureSize::lowestDpi, FigureSize::highestDpi, rememberedSize().dpi, "dpi")),
      pixels_(plainLabel({})), preview_(new QLabel) {
    setWindowTitle(tr("Export the Figure"));
    format_->addItem(tr("PDF (vector)"), "pdf");
    format_->addItem(tr("SVG (vector)"), "svg");
    format_->addItem(tr("PNG (pixels)"), "png");
    format_->setCurrentIndex(std::max(0, format_->findData(QSettings().value("export/format"))));
    describe(format_, "format", tr("Format"), tr("Vector formats stay sharp at any size"));
    describe(width_, "width", tr("Width"),
             tr("The printed width; the lettering is 9 points, or 7 in a small figure, unless the figure "
                "sets its own"));
    describe(height_, "height", tr("Height"), tr("The printed height"));
    describe(dpi_, "dpi", tr("Resolution"), tr("Pixels per inch of a PNG image"));
    preview_->setObjectName("page");
    preview_->setFixedSize(previewSize);
    preview_->setAlignment(Qt::AlignCenter);

    auto* form = new QFormLayout;
    form->addRow(tr("&Format"), format_);
    form->addRow(tr("&Width"), width_);
    form->addRow(tr("&Height"), height_);
    form->addRow(tr("&Resolution"), dpi_);
    form->addRow(QString(), pixels_);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setText(tr("Export…"));
    connect(buttons, &QDialogButtonBox::accepted, this, &ExportDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* grid = new QGridLayout(this);
    grid->addLayout(form, 0, 0);
    grid->addWidget(preview_, 0, 1);
    grid->addWidget(buttons, 1, 0, 1, 2);

    connect(format_, &QComboBox::currentIndexChanged, this, &ExportDialog::showPreview);
    for (const QSpinBox* box : {width_, height_, dpi_})
        connect(box, &QSpinBox::valueChanged, this, &ExportDialog::showPreview);
    showPreview();
}

QString ExportDialog::suffix() const {
    return format_->currentData().toString();
}

FigureSize ExportDialog::figureSize() const {
    return {QSizeF(width_->value(), height_->value()), dpi_->value()};
}

FigureSize ExportDialog::rememberedSize() {
    const QSettings settings;
    const FigureSize usual;
    return {settings.value("export/size", usual.millimetres).toSizeF(),
            settings.value("export/dpi", usual.dpi).toInt()};
}

void ExportDialog::accept() {
    QSettings settings;
    settings.setValue("export/format", suffix());
    settings.setValue("export/size", figureSize().millimetres);
    settings.setValue("export/dpi", figureSize().dpi);
    QDialog::accept();
}

void ExportDialog::showPreview() {
    const bool raster = suffix() == "png";
    const QSize pixels = figureSize().pixels();
    dpi_->setEnabled(raster);
    pixels_->setText(raster ? tr("%1 × %2 pixels").arg(pixels.width()).arg(pixels.height()) : QString());
    QImage image =
        figureImage(figure_, {figureSize().millimetres, 144})
            .scaled(previewSize * devicePixelRatioF(), Qt::KeepAspectRatio, Qt::SmoothTransformation);
    QPainter edge(&image);
    edge.setPen(Qt::gray);
    edge.drawRect(image.rect().adjusted(0, 0, -1, -1));
    edge.end();
    image.setDevicePixelRatio(devicePixelRatioF());
    preview_->setPixmap(QPixmap::fromImage(image));
}

} // namespace bondline
