#include "plans/replan_actions.h"

#include "common/format.h"
#include "common/theme.h"
#include "document/document.h"
#include "document/optimiser.h"
#include "document/selection.h"
#include "gantt/gantt_geometry.h"
#include "tweaking/locking.h"
#include "tweaks/plan_editor.h"

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QTime>
#include <QToolBar>
#include <QToolButton>

using namespace Qt::StringLiterals;

namespace tourwright::ui {
namespace {

/// A bare hour will do.
std::optional<Seconds> typedTime(const QString& text) {
    const QString clock = text.trimmed().replace(u'.', u':');
    return parseClock((clock.contains(u':') ? clock : clock + u":00"_s).toStdString());
}

} // namespace

ReplanActions::ReplanActions(Document& document, const Selection& selection, Optimiser& optimiser,
                             PlanEditor& editor, QWidget& window)
    : document_(document), selection_(selection), optimiser_(optimiser), editor_(editor), window_(window) {}

void ReplanActions::addTo(QMenu& menu, QToolBar& toolBar) {
    button_ = new QToolButton;
    auto* own = new QMenu(button_);
    freeze_ = own->addAction(themedIcon("clock"), tr("&Freeze the Past…"), Qt::CTRL | Qt::Key_T, this,
                             &ReplanActions::askToFreeze);
    thaw_ = own->addAction(tr("&Unfreeze the Past"), this, [this] {
        editor_.change(tr("Unfreeze the past"), [](Plan& plan) { freezeAt(plan, std::nullopt); });
    });
    insert_ = own->addAction(themedIcon("add"), tr("&Insert New Orders Only"), Qt::Key_F6, this,
                             &ReplanActions::insertNewOrders);
    breakDown_ = own->addAction(themedIcon("warning"), tr("A Vehicle Has &Broken Down…"),
                                Qt::CTRL | Qt::Key_B, this, &ReplanActions::askAboutBreakdown);
    clearFlags_ = own->addAction(tr("Clear the Flags of Stranded &Goods"), this, [this] {
        editor_.change(tr("Clear the flags of stranded goods"), [](Plan& plan) { plan.stranded.clear(); });
    });
    menu.addActions(own->actions());

    button_->setObjectName(u"replan"_s);
    button_->setAccessibleName(tr("Re-plan"));
    button_->setToolTip(tr("Change a day that is under way"));
    button_->setIcon(themedIcon("clock"));
    button_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button_->setPopupMode(QToolButton::InstantPopup);
    button_->setMenu(own);
    toolBar.addWidget(button_);
    connect(&document_, &Document::shownChanged, this, &ReplanActions::updateActions);
    connect(&optimiser_, &Optimiser::runningChanged, this, &ReplanActions::updateActions);
    updateActions();
}

void ReplanActions::askToFreeze() {
    askForTime(
        tr("Freeze the Past"),
        tr("All that has happened by this time stays as it is, and so does the stop that each vehicle is "
           "heading for. Nothing new is planned before it."),
        nullptr, [this](Seconds now) {
            editor_.change(tr("Freeze at %1").arg(Format::clock(now)),
                           [&](Plan& plan) { freezeAt(plan, now); });
        });
}

void ReplanActions::askAboutBreakdown() {
    const auto shown = editor_.shown();
    const std::set<int> selected = shown->toursOf(selection_);
    auto* vehicles = new QComboBox;
    for (const Vehicle& vehicle : shown->problem().vehicles) {
        vehicles->addItem(shown->records().labelOf(vehicle.id));
        const auto tour = shown->tourOf(RecordKind::Vehicle, vehicle.id.text());
        if (selection_.contains(vehicle.id) || (tour && selected.contains(*tour))) {
            vehicles->setCurrentIndex(vehicles->count() - 1);
        }
    }
    askForTime(tr("A Vehicle Has Broken Down"),
               tr("It keeps the stops that it has finished. Its other orders go to other vehicles where they "
                  "fit, and "
                  "goods that are aboard are flagged under Problems. The past is frozen for all tours."),
               vehicles, [this, shown, vehicles](Seconds now) {
                   const VehicleId& vehicle = shown->problem().vehicles[vehicles->currentIndex()].id;
                   if (editor_.change(tr("Breakdown of %1").arg(vehicles->currentText()), [&](Plan& plan) {
                           breakDown(plan, editor_.planner(), vehicle, now);
                       })) {
                       insertNewOrders();
                   }
               });
}

void ReplanActions::askForTime(const QString& title, const QString& explanation, QComboBox* vehicles,
                               const std::function<void(Seconds)>& then) {
    auto* dialog = new QDialog(&window_);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    auto* words = new QLabel(explanation);
    words->setWordWrap(true);
    words->setMinimumWidth(24 * words->fontMetrics().height());
    auto* time = new QLineEdit(Format::clock(likelyTime()));
    time->selectAll();
    auto* advice = new QLabel(tr("Type a time of day, such as 10:00."));
    advice->setProperty("tone", u"muted"_s);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    auto* form = new QFormLayout(dialog);
    form->addRow(words);
    if (vehicles != nullptr) {
        form->addRow(tr("&Vehicle"), vehicles);
    }
    form->addRow(tr("&Time"), time);
    form->addRow(QString(), advice);
    form->addRow(buttons);
    connect(time, &QLineEdit::textChanged, buttons, [buttons](const QString& text) {
        buttons->button(QDialogButtonBox::Ok)->setEnabled(typedTime(text).has_value());
    });
    connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    connect(dialog, &QDialog::accepted, this, [time, then] { then(*typedTime(time->text())); });
    time->setFocus();
    dialog->open();
}

/// The time of day, if the tours are under way by it.
Seconds ReplanActions::likelyTime() const {
    const Plan& plan = document_.shown()->plan();
    const TimeSpan day = dayOf(plan);
    const Seconds clock = minutes(QTime::currentTime().msecsSinceStartOfDay() / 60'000);
    const QString date = QString::fromStdString(document_.project().problem.date);
    const bool today = date.isEmpty() || QDate::fromString(date, Qt::ISODate) == QDate::currentDate();
    if (today && plan.now.value_or(day.from) <= clock && clock <= day.to) {
        return clock;
    }
    return plan.now.value_or(hours((day.from + day.to).count() / 2 / hours(1).count()));
}

void ReplanActions::insertNewOrders() {
    optimiser_.stopAndWait();
    editor_.shown();
    optimiser_.start({}, {.kind = RunScope::NewOrders});
}

void ReplanActions::updateActions() {
    const ShownPlan& shown = *document_.shown();
    const Plan& plan = shown.plan();
    const bool idle = !optimiser_.isRunning();
    button_->setText(plan.now ? tr("Now %1").arg(Format::clock(*plan.now)) : tr("Re-plan"));
    freeze_->setEnabled(idle && shown.hasPlan());
    thaw_->setEnabled(idle && plan.now.has_value());
    insert_->setEnabled(idle && !plan.unassigned.empty());
    breakDown_->setEnabled(idle && shown.tourCount() > 0);
    clearFlags_->setVisible(!plan.stranded.empty());
}

} // namespace tourwright::ui
