#include "window/main_window.h"

#include "charts/convergence_chart.h"
#include "common/format.h"
#include "details/details_panel.h"
#include "details/problem_list.h"
#include "editors/edit_actions.h"
#include "exporting/export_actions.h"
#include "gantt/gantt_view.h"
#include "importing/import_actions.h"
#include "lab/compare_page.h"
#include "map/map_view.h"
#include "roads/road_actions.h"
#include "tables/record_table.h"
#include "tours/tour_list.h"
#include "window/backup_actions.h"
#include "window/dialogs.h"
#include "window/dock_layout.h"
#include "window/summary_bar.h"

#include <QActionGroup>
#include <QApplication>
#include <QBoxLayout>
#include <QCloseEvent>
#include <QDockWidget>
#include <QFileInfo>
#include <QMenuBar>
#include <QMessageBox>
#include <QScreen>
#include <QToolBar>

using namespace Qt::StringLiterals;

namespace tourwright::ui {

MainWindow::MainWindow() {
    addPages();
    addDocks();
    addBars();
    if (!restoreGeometry(preferences_.windowGeometry())) {
        resize(QSize(1600, 950).boundedTo(screen()->availableSize() - QSize(0, 30)));
    }
    docks_->reset();
    restoreState(preferences_.dockLayout());
    updateTitle();
    map_->setFocus();
    connect(&document_, &Document::opened, &selection_, &Selection::clear);
    connect(&document_, &Document::changed, this, &MainWindow::updateTitle);
    connect(&document_, &Document::changed, this, &MainWindow::placeSummary, Qt::QueuedConnection);
}

// The views refer to members, which would otherwise go first.
MainWindow::~MainWindow() {
    hide();
    qDeleteAll(docks_->docks());
    delete takeCentralWidget();
    delete docks_;
}

void MainWindow::closeEvent(QCloseEvent* event) {
    // Leaving a cell saves what was typed in it.
    map_->setFocus();
    const bool wasRunning = optimiser_.isRunning();
    optimiser_.stopAndWait();
    files_.finishWriting();
    document_.saveAnswers();
    preferences_.setWindowLayout(saveGeometry(), saveState());
    // If the run's plan could not be stored, the planner must get to read that.
    event->setAccepted(!wasRunning || findChild<QMessageBox*>() == nullptr);
}

void MainWindow::resizeEvent(QResizeEvent* /*event*/) {
    placeSummary();
}

// Beside the tools where there is room, which leaves more height for the map.
void MainWindow::placeSummary() {
    const bool fits = toolBar_->sizeHint().width() + summaryBar_->sizeHint().width() <= width();
    if (fits && toolBarBreak(summaryBar_)) {
        removeToolBarBreak(summaryBar_);
    } else if (!fits && !toolBarBreak(summaryBar_)) {
        insertToolBarBreak(summaryBar_);
    }
}

void MainWindow::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Cancel)) {
        selection_.clear();
    } else {
        QMainWindow::keyPressEvent(event);
    }
}

void MainWindow::addPages() {
    map_ = new MapView(document_, selection_);
    map_->setTileSource(preferences_.tileSource());
    pages_ = new QTabWidget;
    pages_->setObjectName(u"pages"_s);
    pages_->tabBar()->setDrawBase(false);
    pages_->addTab(map_, tr("Map"));
    for (const RecordKind kind : recordKinds) {
        pages_->addTab(new RecordTable(document_, selection_, kind), RecordTable::titleOf(kind));
    }
    pages_->addTab(new ComparePage(document_, preferences_), tr("Compare"));
    setCentralWidget(new QWidget);
    banners_ = new QVBoxLayout;
    auto* column = new QVBoxLayout(centralWidget());
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(banners_);
    column->addWidget(pages_, 1);
    connect(&document_, &Document::opened, this, [this] {
        const bool blank = document_.project().problem.locations.empty();
        pages_->setCurrentIndex(blank ? 1 + static_cast<int>(RecordKind::Location) : 0);
    });
}

void MainWindow::addDocks() {
    docks_ = new DockLayout(*this);
    docks_->add(u"tours"_s, tr("Tours"), Qt::LeftDockWidgetArea, new TourList(document_, selection_));
    docks_->add(u"details"_s, tr("Details"), Qt::RightDockWidgetArea,
                new DetailsPanel(document_, selection_));
    docks_->add(u"progress"_s, tr("Progress"), Qt::RightDockWidgetArea, new ConvergenceChart(optimiser_));
    docks_->add(u"timeline"_s, tr("Timeline"), Qt::BottomDockWidgetArea,
                new GanttView(document_, selection_));
    auto* problems = new ProblemList(document_, selection_);
    QDockWidget* dock = docks_->add(u"problems"_s, tr("Problems"), Qt::BottomDockWidgetArea, problems);
    connect(problems, &ProblemList::countChanged, dock, [dock](int count) {
        dock->setWindowTitle(count == 0 ? tr("Problems") : tr("Problems (%1)").arg(count));
    });
    workbench_.addDocks(*docks_);
}

void MainWindow::addBars() {
    const auto addBar = [this](const QString& name) {
        QToolBar* bar = addToolBar(name);
        bar->setObjectName(name);
        bar->setMovable(false);
        bar->setIconSize({18, 18});
        bar->toggleViewAction()->setVisible(false);
        return bar;
    };
    toolBar_ = addBar(u"tools"_s);
    QToolBar& tools = *toolBar_;
    const WindowParts parts{document_, selection_, optimiser_, files_,    preferences_,       *this,
                            *pages_,   *map_,      *docks_,    *banners_, workbench_.notice()};
    QMenu& fileMenu = *menuBar()->addMenu(tr("&File"));
    files_.addTo(fileMenu, tools);
    (new BackupActions(parts))->addTo(fileMenu);
    (new ImportActions(parts))->addTo(fileMenu, tools);
    tools.addSeparator();
    QMenu& editMenu = *menuBar()->addMenu(tr("&Edit"));
    fillEditMenu(editMenu, tools);
    addRoadActions(parts, editMenu, tools);
    tools.addSeparator();
    QMenu& planMenu = *menuBar()->addMenu(tr("&Plan"));
    planActions_.addTo(planMenu, tools);
    workbench_.addTo(planMenu, *menuBar()->addMenu(tr("&Tours")), tools);
    (new ExportActions(parts))->addTo(fileMenu, tools);
    fileMenu.addSeparator();
    fileMenu.addAction(tr("&Quit"), QKeySequence(Qt::CTRL | Qt::Key_Q), this, &QWidget::close);
    fillViewMenu(*menuBar()->addMenu(tr("&View")));
    QMenu* help = menuBar()->addMenu(tr("&Help"));
    help->addAction(tr("&About Tourwright"), this, &MainWindow::showAbout);
    help->addAction(tr("About &Qt"), qApp, &QApplication::aboutQt);

    auto* summary = new SummaryBar(document_, optimiser_);
    summaryBar_ = addBar(u"summary"_s);
    summaryBar_->addWidget(summary);
    connect(&files_, &FileActions::busyWith, summary, &SummaryBar::setActivity);
}

void MainWindow::fillEditMenu(QMenu& menu, QToolBar& toolBar) {
    const auto addStep = [&](const char* icon, QKeySequence::StandardKey key, void (Document::*step)()) {
        QAction* action = menu.addAction(themedIcon(icon), {}, this, [this, step] {
            try {
                (document_.*step)();
            } catch (const std::exception& error) {
                showError(this, tr("The change could not be saved."), Format::error(error));
            }
        });
        action->setShortcuts(key);
        toolBar.addAction(action);
        return action;
    };
    QAction* undo = addStep("undo", QKeySequence::Undo, &Document::undo);
    QAction* redo = addStep("redo", QKeySequence::Redo, &Document::redo);
    const auto nameSteps = [this, undo, redo] {
        const auto name = [](QAction* action, const QString& text, bool possible) {
            action->setText(text.simplified().replace(u'&', u"&&"_s));
            action->setToolTip(Format::plainTip(text));
            action->setEnabled(possible);
        };
        const QUndoStack& history = document_.history();
        name(undo, tr("Undo %1").arg(history.undoText()), history.canUndo());
        name(redo, tr("Redo %1").arg(history.redoText()), history.canRedo());
    };
    connect(&document_, &Document::changed, this, nameSteps);
    nameSteps();
    new EditActions(document_, selection_, *pages_, *map_, menu);
}

void MainWindow::fillViewMenu(QMenu& menu) {
    for (int page = 0; page < pages_->count(); ++page) {
        menu.addAction(pages_->tabText(page), QKeySequence(Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + page)),
                       this, [this, page] { pages_->setCurrentIndex(page); });
    }
    menu.addSeparator();
    for (const QDockWidget* dock : docks_->docks()) {
        menu.addAction(dock->toggleViewAction());
    }
    menu.addAction(tr("&Reset the Layout"), docks_, &DockLayout::reset)->setObjectName(u"resetLayout"_s);
    menu.addSeparator();
    menu.addAction(tr("Show the &Whole Plan"), QKeySequence(Qt::CTRL | Qt::Key_0), map_, &MapView::fitToPlan);
    menu.addAction(tr("&Zoom to the Selection"), QKeySequence(Qt::CTRL | Qt::Key_9), map_,
                   &MapView::fitToSelection);
    menu.addAction(tr("Map &Settings…"), this, &MainWindow::editMapSettings)
        ->setEnabled(!Preferences::tileSourceIsImposed());

    addLanguageMenu(menu, *this);
    QMenu* appearances = menu.addMenu(tr("&Appearance"));
    auto* group = new QActionGroup(appearances);
    for (const auto& [appearance, name] :
         {std::pair(Appearance::System, tr("As the &System")), std::pair(Appearance::Light, tr("&Light")),
          std::pair(Appearance::Dark, tr("&Dark"))}) {
        QAction* action = group->addAction(appearances->addAction(name, this, [this, chosen = appearance] {
            preferences_.setAppearance(chosen);
            applyTheme(chosen);
        }));
        action->setCheckable(true);
        action->setChecked(appearance == preferences_.appearance());
    }
}

void MainWindow::editMapSettings() {
    MapSettingsDialog dialog(preferences_.tileSource(), this);
    if (dialog.exec() == QDialog::Accepted) {
        preferences_.setTileSource(dialog.source());
        map_->setTileSource(dialog.source());
    }
}

void MainWindow::showAbout() {
    QMessageBox::about(this, tr("About Tourwright"),
                       tr("<h3>Tourwright %1</h3><p>Plans a day's tours for a mixed fleet.</p>"
                          "<p>Free software under the GNU General Public License, version 3 or later.</p>")
                           .arg(QApplication::applicationVersion()));
}

void MainWindow::updateTitle() {
    const QString name = QString::fromStdString(document_.project().problem.name);
    setWindowTitle(
        Format::line({name, QFileInfo(document_.path()).fileName(), QApplication::applicationName()})
            .replace(u"[*]"_s, u"[*][*]"_s));
}

} // namespace tourwright::ui
