#include "ui/window/main_window.h"

#include "ui/data/data_panel.h"
#include "ui/document/examples.h"
#include "ui/panels/input_panel.h"
#include "ui/panels/pins_panel.h"
#include "ui/panels/readout_panel.h"
#include "ui/tabs/field_tab.h"
#include "ui/tabs/fit_tab.h"
#include "ui/tabs/line_tab.h"
#include "ui/tabs/sweep_tab.h"
#include "ui/tabs/verify_tab.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/message_label.h"
#include "ui/window/export_actions.h"
#include "ui/window/file_actions.h"
#include "ui/window/help.h"
#include "ui/window/status_line.h"

#include <QCloseEvent>
#include <QFileInfo>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QSplitter>
#include <QStatusBar>
#include <QTabWidget>
#include <QVBoxLayout>

namespace bondline {

MainWindow::MainWindow()
    : document_(startingStudy()), solver_(document_), files_(new FileActions(document_, this)),
      columns_(new QSplitter), tabs_(new QTabWidget), lineTab_(new LineTab(solver_)),
      pins_(new PinsPanel(solver_)), data_(new DataPanel(solver_)), status_(new StatusLine(solver_)),
      banner_(new QWidget), failure_(new MessageLabel) {
    columns_->addWidget(new InputPanel(solver_));
    columns_->addWidget(centreColumn());
    columns_->addWidget(resultsColumn());
    columns_->setStretchFactor(1, 1);
    columns_->setChildrenCollapsible(false);
    columns_->setSizes({1, 10'000, 1});
    setCentralWidget(columns_);
    statusBar()->addPermanentWidget(status_, 1);
    statusBar()->setSizeGripEnabled(false);
    addMenus();

    connect(files_, &FileActions::failed, this, &MainWindow::showFailure);
    connect(files_, &FileActions::succeeded, this, &MainWindow::showSuccess);
    connect(data_, &DataPanel::failed, this, &MainWindow::showFailure);
    connect(data_, &DataPanel::succeeded, this, &MainWindow::showSuccess);
    setAcceptDrops(true);
    connect(&document_, &Document::replaced, banner_, &QWidget::hide);
    for (const auto signal : {&Document::edited, &Document::saved})
        connect(&document_, signal, this, &MainWindow::showTitle);
    connect(&document_.undoStack(), &QUndoStack::cleanChanged, this,
            [this](bool clean) { setWindowModified(!clean); });
    showTitle();
    resize(QSize(1440, 860).boundedTo(screen()->availableSize() - QSize(4, 30)));
    lineTab_->setFocus();
}

// The panels refer to the document and the solver, so they have to go first.
MainWindow::~MainWindow() {
    document_.undoStack().disconnect();
    discardWidget(columns_);
    delete columns_;
    delete status_;
}

void MainWindow::open(const QString& path) {
    files_->open(path);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(files_->mayDiscard());
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (event->mimeData()->hasUrls() || event->mimeData()->hasText())
        event->acceptProposedAction();
}

// Dialogs wait for the event loop, so that the program that the drag came from is not left hanging.
void MainWindow::dropEvent(QDropEvent* event) {
    const QString path = event->mimeData()->urls().value(0).toLocalFile();
    const bool onTraction = lineTab_->isTractionAt(mapToGlobal(event->position().toPoint()));
    QTimer::singleShot(0, this, [this, path, onTraction, text = event->mimeData()->text()] {
        if (FileActions::opens(path))
            open(path);
        else
            data_->take(path, text, onTraction);
    });
    event->acceptProposedAction();
}

void MainWindow::showExample(const Example& example) {
    if (!files_->start(exampleStudy(example.name)))
        return;
    auto* tab = tabs_->findChild<PlotTab*>(example.tab + "Tab");
    tabs_->setCurrentWidget(tab);
    tab->start();
}

QWidget* MainWindow::centreColumn() {
    tabs_->setObjectName("plotTabs");
    describe(tabs_->tabBar(), "plotTabBar", tr("Views"), tr("Ways to look at the case"));
    const auto addTab = [this](PlotTab* tab, const QString& name, const QString& title,
                               const QString& toolTip) {
        tab->setObjectName(name + "Tab");
        tabs_->setTabToolTip(tabs_->addTab(tab, title), toolTip);
    };
    addTab(lineTab_, "line", tr("Line"), tr("Jump and traction along the crack and the interface"));
    addTab(new FieldTab(solver_), "field", tr("Field"), tr("Stress and displacement in the two bodies"));
    addTab(new SweepTab(solver_), "sweep", tr("Sweep"), tr("A tip result against one or two parameters"));
    addTab(new FitTab(solver_), "fit", tr("Fit"), tr("Find parameters from a measured curve"));
    addTab(new VerifyTab(solver_), "verify", tr("Verify"),
           tr("Check the curves against the paper's equations and finite elements"));

    failure_->setObjectName("failure");
    QToolButton* dismiss = smallButton("failure.dismiss", "✕", tr("Dismiss this message"));
    connect(dismiss, &QToolButton::clicked, banner_, &QWidget::hide);
    auto* bannerRow = new QHBoxLayout(banner_);
    bannerRow->setContentsMargins(0, 0, 0, 0);
    bannerRow->addWidget(failure_, 1);
    bannerRow->addWidget(dismiss, 0, Qt::AlignTop);
    banner_->hide();

    auto* centre = new QWidget;
    auto* column = new QVBoxLayout(centre);
    column->setContentsMargins(2, 8, 2, 2);
    column->addWidget(banner_);
    column->addWidget(tabs_, 1);
    return centre;
}

QWidget* MainWindow::resultsColumn() {
    auto* results = new QWidget;
    auto* column = new QVBoxLayout(results);
    column->setContentsMargins(2, 8, 8, 2);
    column->addWidget(new ReadoutPanel(solver_), 1);
    column->addWidget(pins_);
    column->addWidget(data_);
    results->setMinimumWidth(37 * fontMetrics().horizontalAdvance('0'));
    return results;
}

void MainWindow::addMenus() {
    QMenu* file = menuBar()->addMenu(tr("&File"));
    files_->addTo(file);
    file->addSeparator();
    file->addAction(data_->importAction());
    auto* exports = new ExportActions(document_, tabs_);
    exports->addTo(file);
    connect(exports, &ExportActions::failed, this, &MainWindow::showFailure);
    connect(exports, &ExportActions::succeeded, this, &MainWindow::showSuccess);
    file->addSeparator();
    file->addAction(tr("&Quit"), tr("Ctrl+Q"), this, &QWidget::close);

    QMenu* edit = menuBar()->addMenu(tr("&Edit"));
    QAction* undo = document_.undoStack().createUndoAction(this, tr("&Undo"));
    undo->setShortcut(QKeySequence::Undo);
    undo->setObjectName("undo");
    QAction* redo = document_.undoStack().createRedoAction(this, tr("&Redo"));
    redo->setShortcuts({tr("Ctrl+Shift+Z"), tr("Ctrl+Y")});
    redo->setObjectName("redo");
    edit->addActions({undo, redo});
    edit->addSeparator();
    edit->addActions({pins_->pinAction(), data_->pasteAction()});

    menuBar()->addMenu(tr("&View"))->addActions(lineTab_->actions());

    QMenu* exampleMenu = menuBar()->addMenu(tr("E&xamples"));
    for (const Example& example : examples()) {
        if (example.startsGroup)
            exampleMenu->addSeparator();
        exampleMenu->addAction(example.label, this, [this, example] { showExample(example); })
            ->setObjectName("example." + example.name);
    }
    addHelpActions(menuBar()->addMenu(tr("&Help")), this);
}

void MainWindow::showFailure(const QString& message) {
    failure_->setMessage(message);
    banner_->show();
}

void MainWindow::showSuccess(const QString& message) {
    banner_->hide();
    status_->announce(message);
}

void MainWindow::showTitle() {
    QString name = QFileInfo(document_.path()).fileName();
    if (name.isEmpty())
        name = document_.input().title.empty() ? tr("Untitled")
                                               : toQString(document_.input().title).simplified();
    // A doubled marker is shown as it is.
    setWindowTitle(name.replace("[*]", "[*][*]") + " [*]— Bondline");
}

} // namespace bondline
