#include "ui/data/import_dialog.h"

#include "core/io/files.h"
#include "core/model/number_text.h"
#include "ui/plots/chart_figure.h"
#include "ui/plots/line/data_overlay.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/message_label.h"

namespace bondline {

DataSource dataSourceOf(const QString& path) {
    return {QFileInfo(path).completeBaseName(), readFile(path, data::largestDataMegabytes)};
}

std::optional<DataSource> askDataSource(QWidget* parent) {
    const QString path = askOpenPath(parent, QObject::tr("Import Data"), QObject::tr("All files (*)"));
    return path.isEmpty() ? std::nullopt : std::optional(dataSourceOf(path));
}

ImportDialog::ImportDialog(DataSource source, UnitSystem units, std::optional<LineQuantity> quantity,
                           QWidget* parent)
    : QDialog(parent), source_(std::move(source)), units_(units), forLoad_(!quantity),
      rows_(new QTableWidget), preview_(new ChartFigure), message_(new MessageLabel),
      label_(new QLineEdit(source_.name)),
      quantity_(choiceBox<LineQuantity>([this](LineQuantity) { offerScales(); })), decimal_(comboBox()),
      columns_{comboBox(), comboBox()}, scales_{new QLineEdit, new QLineEdit} {
    setWindowTitle(forLoad_ ? tr("Import a Table Load") : tr("Import Data"));
    quantity_->setCurrentIndex(static_cast<int>(quantity.value_or(LineQuantity::T2)));
    describe(rows_, "rows", tr("First rows"), tr("The first rows, as they were read"));
    rows_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    rows_->setTabKeyNavigation(false);
    rows_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 4);
    preview_->setAccessibleName(tr("Preview"));

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    ok_ = buttons->button(QDialogButtonBox::Ok);
    ok_->setText(tr("Import"));
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* grid = new QGridLayout(this);
    grid->addLayout(choicesForm(), 0, 0);
    grid->addWidget(preview_, 0, 1);
    grid->addWidget(rows_, 1, 0, 1, 2);
    grid->addWidget(message_, 2, 0, 1, 2);
    grid->addWidget(buttons, 3, 0, 1, 2);
    grid->setColumnStretch(1, 1);
    grid->setRowStretch(1, 1);
    resize(820, 560);
    parse();
}

DataSet ImportDialog::dataSet() const {
    return {label_->text().toStdString(), quantity(), points_};
}

QFormLayout* ImportDialog::choicesForm() {
    auto* form = new QFormLayout;
    const auto add = [&](QWidget* widget, const QString& name, const QString& label, const QString& toolTip) {
        describe(widget, name, QString(label).remove('&'), toolTip);
        widget->setFixedWidth(26 * fontMetrics().horizontalAdvance('0'));
        form->addRow(label, widget);
    };
    add(label_, "label", tr("&Label"), tr("The name of the curve in the legend"));
    add(quantity_, "quantity", tr("&Quantity"), tr("What the values are"));
    add(columns_[0], "xColumn", tr("&x column"), tr("The distance from the tip, negative on the crack"));
    add(scales_[0], "xScale", tr("x &times"), tr("A factor on x, or the file's unit, as in 1 mm"));
    add(columns_[1], "valueColumn", tr("&Value column"), tr("The column to plot"));
    add(scales_[1], "valueScale", tr("Value t&imes"),
        tr("A factor on the values, or the file's unit, as in 1 µm"));
    add(decimal_, "decimal", tr("&Decimal mark"),
        tr("Needed only where a number such as 1,234 leaves it open"));
    form->setRowVisible(label_, !forLoad_);
    form->setRowVisible(quantity_, !forLoad_);
    decimal_->addItems({tr("As found"), tr("Point"), tr("Comma")});
    connect(decimal_, &QComboBox::activated, this, &ImportDialog::parse);
    for (std::size_t i = 0; i < 2; ++i) {
        connect(columns_[i], &QComboBox::activated, this, &ImportDialog::offerScales);
        connect(scales_[i], &QLineEdit::textEdited, this, &ImportDialog::pickPoints);
    }
    return form;
}

void ImportDialog::parse() {
    constexpr std::array<std::optional<char>, 3> marks{std::nullopt, '.', ','};
    table_ = {};
    fault_.clear();
    std::array chosen{-1, -1};
    QGuiApplication::setOverrideCursor(Qt::WaitCursor);
    try {
        table_ = data::parseTable(source_.bytes, marks.at(decimal_->currentIndex()));
        const data::ColumnPair evident = data::evidentColumns(table_, std::string(keyOf(quantity())));
        chosen = {static_cast<int>(evident.x), static_cast<int>(evident.value)};
    } catch (const InputError& error) {
        fault_ = source_.name + ": " + error.what();
    }
    QGuiApplication::restoreOverrideCursor();
    for (std::size_t i = 0; i < 2; ++i) {
        columns_[i]->clear();
        for (std::size_t column = 0; column < table_.columns.size(); ++column)
            columns_[i]->addItem(toQString(table_.describe(column)));
        columns_[i]->setCurrentIndex(chosen[i]);
    }
    showRows();
    offerScales();
}

void ImportDialog::showRows() {
    constexpr std::size_t shownRows = 100;
    rows_->setColumnCount(static_cast<int>(table_.columns.size()));
    rows_->setRowCount(static_cast<int>(std::min(shownRows, table_.lineNumbers.size())));
    for (int row = 0; row < rows_->rowCount(); ++row) {
        rows_->setVerticalHeaderItem(row, new QTableWidgetItem(tr("line %1").arg(table_.lineNumbers[row])));
        for (int column = 0; column < rows_->columnCount(); ++column) {
            const double value = table_.columns[column].values[row];
            rows_->setItem(row, column,
                           new QTableWidgetItem(std::isnan(value) ? "—" : toQString(formatExact(value))));
        }
    }
    for (int column = 0; column < rows_->columnCount(); ++column)
        rows_->setHorizontalHeaderItem(column, new QTableWidgetItem(toQString(table_.describe(column))));
    rows_->resizeColumnsToContents();
}

// A scale that the user has typed stays; otherwise it follows the unit in the column's name.
void ImportDialog::offerScales() {
    for (std::size_t i = 0; i < 2; ++i) {
        const int column = columns_[i]->currentIndex();
        const std::string name = column < 0 ? "" : table_.columns[column].name;
        if (!scales_[i]->isModified())
            scales_[i]->setText(toQString(
                formatExact(data::unitFactor(name, i == 0 ? Dimension::Length : valueDimension(), units_))));
    }
    pickPoints();
}

void ImportDialog::pickPoints() {
    points_.reset();
    Series series{{}, {}, Series::Kind::Dots};
    try {
        if (columns_[0]->currentIndex() < 0 || columns_[1]->currentIndex() < 0)
            throw InputError("", fault_.toStdString());
        data::Points points =
            data::pointsOf(table_,
                           {static_cast<std::size_t>(columns_[0]->currentIndex()),
                            static_cast<std::size_t>(columns_[1]->currentIndex())},
                           parseTyped(scales_[0]->text().toStdString(), Dimension::Length, units_),
                           parseTyped(scales_[1]->text().toStdString(), valueDimension(), units_));
        points.sortByX();
        for (const std::size_t i : drawnIndices(points.value, 0, points.x.size()))
            series.points.emplace_back(points.x[i], points.value[i]);
        skippedNote_ = toQString(points.skippedNote());
        message_->setMessage(tr("%1 points. %2").arg(points.x.size()).arg(skippedNote_),
                             skippedNote_.isEmpty() ? MessageLabel::Kind::Note : MessageLabel::Kind::Warning);
        points_ = std::make_shared<const DataPoints>(std::move(points));
    } catch (const InputError& error) {
        message_->setMessage(error.what(), MessageLabel::Kind::Error);
    }
    ok_->setEnabled(points_ != nullptr);
    preview_->setChart({toQString(withUnit("x₁", Dimension::Length, units_)),
                        toQString(withUnit("Value", valueDimension(), units_)),
                        {},
                        {},
                        {series}});
}

LineQuantity ImportDialog::quantity() const {
    return static_cast<LineQuantity>(quantity_->currentIndex());
}

Dimension ImportDialog::valueDimension() const {
    return dimensionOf(quantity());
}

} // namespace bondline
