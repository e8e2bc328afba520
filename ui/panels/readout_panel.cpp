#include "ui/panels/readout_panel.h"

#include "ui/widgets/controls.h"
#include "ui/widgets/message_label.h"

#include <QAction>
#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QPainter>
#include <QStyledItemDelegate>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace bondline {
namespace {

/// The style's own cell lays its text out three times, which shows when twenty cells change in every frame.
class PlainCell : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const QString text = index.data().toString();
        if ((option.state & QStyle::State_Selected) != 0 ||
            text.size() * option.fontMetrics.horizontalAdvance('0') > option.rect.width()) {
            QStyledItemDelegate::paint(painter, option, index);
            return;
        }
        painter->setPen(option.palette.color(QPalette::Text));
        painter->drawText(option.rect.adjusted(3, 0, 0, 0), Qt::AlignVCenter | Qt::TextSingleLine, text);
    }
};

} // namespace

ReadoutPanel::ReadoutPanel(LiveSolver& solver, QWidget* parent)
    : QWidget(parent), solver_(solver), tree_(new QTreeWidget),
      warnings_(new MessageLabel(MessageLabel::Kind::Warning)) {
    describe(tree_, "readouts", tr("Results"), tr("Results of the current case; select rows to copy them"));
    tree_->setColumnCount(2);
    tree_->setItemDelegateForColumn(1, new PlainCell(tree_));
    tree_->setHeaderHidden(true);
    tree_->setRootIsDecorated(false);
    tree_->setIndentation(6);
    tree_->setUniformRowHeights(true);
    tree_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    tree_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    tree_->header()->resizeSection(0, 12 * fontMetrics().horizontalAdvance('0'));

    auto* copySelected = new QAction(tr("Copy"), tree_);
    copySelected->setShortcut(QKeySequence::Copy);
    copySelected->setShortcutContext(Qt::WidgetShortcut);
    connect(copySelected, &QAction::triggered, this, [this] { copy(true); });
    tree_->addAction(copySelected);
    tree_->setContextMenuPolicy(Qt::ActionsContextMenu);
    QToolButton* copyAll =
        smallButton("readouts.copy", tr("Copy all"), tr("Copy every result, as columns for a spreadsheet"));
    connect(copyAll, &QToolButton::clicked, this, [this] { copy(false); });
    copyButton_ = copyAll;
    warnings_->setObjectName("warnings");

    auto* heading = new QHBoxLayout;
    heading->addWidget(headingLabel(tr("Results")), 1);
    heading->addWidget(copyAll);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(4);
    column->addLayout(heading);
    column->addWidget(tree_, 1);
    column->addWidget(warnings_);

    connect(&solver, &LiveSolver::solutionChanged, this, &ReadoutPanel::showReadouts);
    connect(&solver.document(), &Document::viewChanged, this, &ReadoutPanel::showReadouts);
    connect(&solver, &LiveSolver::statusChanged, this, &ReadoutPanel::showStatus);
}

void ReadoutPanel::setReport(std::optional<Report> report) {
    report_ = std::move(report);
    showReadouts();
    showStatus();
}

void ReadoutPanel::showReadouts() {
    const ResultPtr& result = solver_.solved().current;
    std::vector<Readout> rows;
    QStringList warnings;
    if (result) {
        rows = readouts(*result, solver_.document().study().view.normalised);
        std::ranges::transform(report_ ? report_->warnings : result->warnings, std::back_inserter(warnings),
                               toQString);
        if (report_)
            rows.insert(rows.begin(), report_->readouts.begin(), report_->readouts.end());
    }
    warnings_->setMessage(warnings.join("\n\n"));

    const bool sameRows = std::ranges::equal(rows, rows_, {}, &Readout::name, &Readout::name);
    rows_ = std::move(rows);
    if (!sameRows)
        rebuildRows();
    for (std::size_t i = 0; i < rows_.size(); ++i)
        items_[i]->setText(1, toQString(rows_[i].value + (rows_[i].unit.empty() ? "" : " ") + rows_[i].unit));
}

void ReadoutPanel::rebuildRows() {
    tree_->clear();
    items_.clear();
    QFont bold = font();
    bold.setBold(true);
    QTreeWidgetItem* group = nullptr;
    for (const Readout& row : rows_) {
        if (group == nullptr || group->text(0) != toQString(row.group)) {
            group = new QTreeWidgetItem(tree_, {toQString(row.group)});
            group->setFont(0, bold);
            group->setSizeHint(0, {0, fontMetrics().height() + 5});
            group->setFirstColumnSpanned(true);
            group->setFlags(Qt::ItemIsEnabled);
        }
        QTreeWidgetItem* item = items_.emplace_back(new QTreeWidgetItem(group, {toQString(row.name)}));
        for (const int column : {0, 1})
            item->setToolTip(column, plainToolTip(toQString(row.meaning)));
    }
    tree_->expandAll();
}

void ReadoutPanel::showStatus() {
    for (QWidget* widget : std::initializer_list<QWidget*>{tree_, copyButton_, warnings_})
        widget->setEnabled(!solver_.isOutdated() && !(report_ && report_->isOutdated));
}

void ReadoutPanel::copy(bool selectedOnly) const {
    QString text;
    for (std::size_t i = 0; i < rows_.size(); ++i)
        if (!selectedOnly || items_[i]->isSelected())
            text += toQString(rows_[i].name + '\t' + rows_[i].value + '\t' + rows_[i].unit).trimmed() + '\n';
    QGuiApplication::clipboard()->setText(text);
}

} // namespace bondline
