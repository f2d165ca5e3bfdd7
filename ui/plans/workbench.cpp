#include "plans/workbench.h"

#include "charts/load_view.h"
#include "common/format.h"
#include "common/theme.h"
#include "details/problem_list.h"
#include "document/document.h"
#include "document/optimiser.h"
#include "gantt/gantt_site.h"
#include "gantt/gantt_view.h"
#include "map/map_lasso.h"
#include "map/map_site.h"
#include "map/map_view.h"
#include "plans/comparison_view.h"
#include "plans/notice.h"
#include "plans/plan_picker.h"
#include "plans/weights_view.h"
#include "tours/tour_list.h"
#include "tours/tour_list_site.h"
#include "tweaking/difference.h"
#include "tweaks/fit_dialog.h"
#include "window/dialogs.h"
#include "window/dock_layout.h"
#include "window/plan_actions.h"

#include <QDockWidget>
#include <QMenu>
#include <QToolBar>

using namespace Qt::StringLiterals;

namespace tourwright::ui {
namespace {

void raiseDockOf(const QWidget& view) {
    view.parentWidget()->show();
    view.parentWidget()->raise();
}

} // namespace

Workbench::Workbench(Document& document, Selection& selection, Optimiser& optimiser, PlanActions& planActions,
                     QMainWindow& window)
    : document_(document),
      selection_(selection),
      optimiser_(optimiser),
      planActions_(planActions),
      window_(window) {}

void Workbench::addDocks(DockLayout& docks) {
    comparison_ = new ComparisonView(document_, optimiser_, selection_);
    weights_ = new WeightsView(document_, [this] { return planActions_.options(); });
    docks.add(u"load"_s, tr("Load"), Qt::BottomDockWidgetArea, new LoadView(document_, selection_));
    docks.add(u"changes"_s, tr("Changes"), Qt::BottomDockWidgetArea, comparison_);
    docks.add(u"weights"_s, tr("Weights"), Qt::BottomDockWidgetArea, weights_);
    notice_ = new Notice(window_, *window_.centralWidget());
    enableDragging();

    const auto showFailure = [this](const QString& why) {
        showError(&window_, tr("The plan could not be changed."), why);
    };
    connect(&editor_, &PlanEditor::failed, this, showFailure);
    connect(weights_, &WeightsView::failed, this, showFailure);
    connect(&editor_, &PlanEditor::refused, this,
            [this](const QString& reason) { notice_->announce(tr("Not possible: %1").arg(reason)); });
    connect(&document_, &Document::outdated, notice_, &QWidget::hide);
    connect(&document_, &Document::opened, notice_, &QWidget::hide);
    connect(&optimiser_, &Optimiser::runningChanged, notice_, &QWidget::hide);
    connect(&optimiser_, &Optimiser::finished, this, &Workbench::reportRun);
    connect(&tourActions_, &TourActions::fitWanted, this, &Workbench::showFit);
    connect(&tourActions_, &TourActions::reoptimisingWanted, this, &Workbench::reoptimise);
    connect(window_.findChild<ProblemList*>(), &ProblemList::placeWanted, this, &Workbench::showFit);
}

void Workbench::addTo(QMenu& planMenu, QMenu& toursMenu, QToolBar& toolBar) {
    auto* picker = new PlanPicker(document_, optimiser_);
    planMenu.addSeparator();
    replanActions_.addTo(planMenu, toolBar);
    planMenu.addSeparator();
    planMenu.addActions(picker->commands());
    planMenu.addAction(themedIcon("weights"), tr("Try Several &Weightings"), this, [this] {
        raiseDockOf(*weights_);
        weights_->tryWeightings();
    });
    toolBar.addWidget(picker);
    tourActions_.addTo(toursMenu);
    offerContextMenu(toursMenu);

    connect(picker, &PlanPicker::comparisonWanted, this, [this] {
        raiseDockOf(*comparison_);
        comparison_->compareWithOtherPlan();
    });
    connect(weights_, &WeightsView::planChosen, picker, [picker](const QString& name, const Plan& plan) {
        picker->addPlan(tr("Keep the plan %1").arg(name), name, plan);
    });
}

void Workbench::enableDragging() {
    auto* map = window_.findChild<MapView*>();
    drag_.addSite(std::make_unique<TourListSite>(*window_.findChild<TourList*>()));
    drag_.addSite(std::make_unique<GanttSite>(*window_.findChild<GanttView*>()));
    drag_.addSite(std::make_unique<MapSite>(*map));
    // The later filter comes first, so a loop may begin on a stop.
    new MapLasso(*map, selection_);
}

void Workbench::offerContextMenu(QMenu& menu) {
    for (QWidget* view : std::initializer_list<QWidget*>{
             window_.findChild<TourList*>(), window_.findChild<GanttView*>(), window_.findChild<MapView*>(),
             window_.findChild<LoadView*>(), window_.findChild<ProblemList*>()}) {
        view->setContextMenuPolicy(Qt::CustomContextMenu);
        connect(view, &QWidget::customContextMenuRequested, &menu, [view, &menu](QPoint position) {
            const auto* area = qobject_cast<QAbstractScrollArea*>(view);
            menu.popup((area != nullptr ? area->viewport() : view)->mapToGlobal(position));
        });
    }
}

void Workbench::showFit(const OrderId& order) {
    delete fit_;
    editor_.shown();
    fit_ = new FitDialog(document_, editor_, order, window_);
    fit_->setAttribute(Qt::WA_DeleteOnClose);
    fit_->show();
}

void Workbench::reoptimise(const std::vector<VehicleId>& tours) {
    optimiser_.stopAndWait();
    // A few tours are done long before the time for a whole day is up.
    SolveOptions options = planActions_.options();
    options.seconds = std::min(options.seconds, static_cast<double>(tours.size()));
    optimiser_.start(options, {.kind = RunScope::Tours, .tours = tours});
}

void Workbench::reportRun() {
    const ShownPlan& after = *document_.shown();
    const auto showChanges = [this] {
        raiseDockOf(*comparison_);
        comparison_->compareWithLastRun();
    };
    if (const auto& fairness = after.evaluation().fairness) {
        notice_->announce(Format::text(describe(*fairness)),
                          optimiser_.before() ? tr("Show Changes") : QString(), showChanges);
        return;
    }
    if (!optimiser_.before() || !after.hasPlan()) {
        return;
    }
    if (differenceOf(optimiser_.before()->plan(), after.plan()).changedTours.empty()) {
        notice_->announce(
            after.plan().unassigned.empty()
                ? tr("Nothing better was found, so the tours are as they were.")
                : tr("The tours are as they were. Problems lists the orders that are left over."));
        return;
    }
    const QString stranded = after.plan().stranded.empty() ? QString() : tr("Stranded goods: see Problems");
    notice_->announce(Format::line({ComparisonView::summaryOf(*optimiser_.before(), after), stranded}),
                      tr("Show Changes"), showChanges);
}

} // namespace tourwright::ui
