#include "plans/comparison_view.h"

#include "common/format.h"
#include "common/hinted_view.h"
#include "common/theme.h"
#include "document/document.h"
#include "document/optimiser.h"
#include "document/selection.h"
#include "tweaking/difference.h"
#include "tweaks/wording.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QSplitter>
#include <QTreeWidget>

using namespace Qt::StringLiterals;

namespace tourwright::ui {
namespace {

std::optional<Totals> tourTotals(const ShownPlan& shown, const VehicleId& vehicle) {
    const auto tour = shown.tourOf(RecordKind::Vehicle, vehicle.text());
    return tour ? std::optional(totalsOf(shown.tour(*tour), shown.figures(*tour))) : std::nullopt;
}

QString totalsText(const std::optional<Totals>& totals) {
    if (!totals) {
        return ComparisonView::tr("Unused");
    }
    return Format::line({totals->stops == 1 ? ComparisonView::tr("1 stop")
                                            : ComparisonView::tr("%1 stops").arg(totals->stops),
                         Format::distance(totals->distance), Format::money(totals->cost)});
}

QString totalsChange(const Totals& before, const Totals& after) {
    return Format::line({Wording::moreMoney(after.cost - before.cost),
                         Wording::moreDistance(after.distance - before.distance),
                         after.late != before.late
                             ? ComparisonView::tr("%1 late").arg(Wording::moreTime(after.late - before.late))
                             : QString()});
}

QTreeWidget* makeTable(const QString& name, std::function<Hint()> hint, Selection& selection,
                       RecordKind kind) {
    auto* table = new HintedView<QTreeWidget>(std::move(hint));
    table->setAccessibleName(name);
    table->setRootIsDecorated(false);
    table->setUniformRowHeights(true);
    table->setAlternatingRowColors(true);
    for (const auto signal : {&QTreeWidget::itemPressed, &QTreeWidget::itemActivated}) {
        QObject::connect(table, signal, table, [&selection, kind](QTreeWidgetItem* row) {
            if (const QVariant id = row->data(0, Qt::UserRole); id.isValid()) {
                selection.click(kind, id.toString().toStdString());
            }
        });
    }
    return table;
}

void addRow(QTreeWidget& table, const QStringList& texts, const std::string& id) {
    auto* row = new QTreeWidgetItem(&table, texts);
    row->setToolTip(0, Format::plainTip(texts.first()));
    row->setData(0, Qt::UserRole, QString::fromStdString(id));
}

} // namespace

ComparisonView::ComparisonView(const Document& document, const Optimiser& optimiser, Selection& selection)
    : document_(document),
      optimiser_(optimiser),
      other_(new QComboBox),
      summary_(new QLabel),
      tours_(makeTable(
          tr("Tours of both plans"),
          [] {
              return Hint{tr("Nothing to compare yet"),
                          tr("Optimise, or duplicate the plan and change the copy.")};
          },
          selection, RecordKind::Vehicle)),
      orders_(makeTable(
          tr("Orders that have moved"), [] { return Hint{{}, tr("No order is on another vehicle.")}; },
          selection, RecordKind::Order)) {
    auto* label = new QLabel(tr("Compare with"));
    label->setBuddy(other_);
    other_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    summary_->setTextFormat(Qt::PlainText);
    summary_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    orders_->setHeaderLabels({tr("Order moved"), tr("From"), tr("To")});
    orders_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    orders_->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    orders_->header()->setStretchLastSection(false);
    orders_->setObjectName(u"movedOrders"_s);
    tours_->setObjectName(u"comparedTours"_s);
    auto* bar = new QHBoxLayout;
    bar->setContentsMargins(10, 4, 10, 4);
    bar->setSpacing(10);
    bar->addWidget(label);
    bar->addWidget(other_);
    bar->addWidget(summary_, 1);
    auto* halves = new QSplitter;
    halves->addWidget(tours_);
    halves->addWidget(orders_);
    halves->setSizes({6200, 3800});
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(bar);
    layout->addWidget(halves, 1);
    connect(other_, &QComboBox::activated, this, &ComparisonView::refresh);
    connect(&document, &Document::changed, this, &ComparisonView::listPlans);
    connect(&optimiser, &Optimiser::runningChanged, this, &ComparisonView::listPlans);
    connect(&document, &Document::shownChanged, this, &ComparisonView::refresh);
    connect(&worker_, &Worker::failed, summary_, &QLabel::setText);
}

void ComparisonView::compareWithLastRun() {
    other_->setCurrentIndex(0);
    refresh();
}

void ComparisonView::compareWithOtherPlan() {
    if (!other_->currentData().isValid()) {
        other_->setCurrentIndex(other_->count() - 1);
    }
    refresh();
}

QString ComparisonView::summaryOf(const ShownPlan& before, const ShownPlan& after) {
    const PlanDifference difference = differenceOf(before.plan(), after.plan());
    if (difference.changedTours.empty()) {
        return tr("No tour differs");
    }
    const Totals was = totalsOf(before.evaluation());
    const Totals is = totalsOf(after.evaluation());
    const auto ifChanged = [](const QString& pattern, std::int64_t change) {
        return change != 0 ? pattern.arg(Wording::moreOf(change)) : QString();
    };
    return Format::line({tr("Orders moved: %1").arg(difference.moved.size()), totalsChange(was, is),
                         ifChanged(tr("Tours %1"), is.tours - was.tours),
                         ifChanged(tr("Unassigned %1"), std::ssize(after.plan().unassigned) -
                                                            std::ssize(before.plan().unassigned)),
                         ifChanged(tr("Broken rules %1"), std::ssize(after.evaluation().violations) -
                                                              std::ssize(before.evaluation().violations))});
}

void ComparisonView::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void ComparisonView::listPlans() {
    const QVariant chosen = other_->currentData();
    other_->clear();
    if (optimiser_.before()) {
        other_->addItem(tr("Before the last run"));
    }
    for (const NamedPlan& each : document_.project().plans) {
        if (const QString name = QString::fromStdString(each.name);
            each.name != document_.project().currentPlan) {
            other_->addItem(name, name);
        }
    }
    other_->setCurrentIndex(std::max(0, other_->findData(chosen)));
    other_->setEnabled(other_->count() > 0);
}

void ComparisonView::refresh() {
    worker_.abandon();
    if (!isVisible()) {
        return;
    }
    const std::vector<NamedPlan>& plans = document_.project().plans;
    const auto named =
        std::ranges::find(plans, other_->currentData().toString().toStdString(), &NamedPlan::name);
    if (named != plans.end() && document_.shown()->hasPlan()) {
        worker_.start([this, plan = named->plan, records = document_.records(),
                       makePlanner = document_.plannerFactory()](const std::stop_token& stop) {
            return
                [this, other = std::make_shared<const ShownPlan>(records, makePlanner(stop).evaluate(plan))] {
                    compare(*other);
                };
        });
    } else if (optimiser_.before() && document_.shown()->hasPlan()) {
        compare(*optimiser_.before());
    } else {
        summary_->clear();
        tours_->clear();
        tours_->setHeaderHidden(true);
        orders_->hide();
    }
}

void ComparisonView::compare(const ShownPlan& other) {
    const ShownPlan& shown = *document_.shown();
    const PlanDifference difference = differenceOf(other.plan(), shown.plan());
    summary_->setText(summaryOf(other, shown));
    listTours(other, difference.changedTours);
    const auto vehicle = [&](const std::optional<VehicleId>& id) {
        return id ? shown.records().labelOf(*id) : tr("Unassigned");
    };
    orders_->clear();
    orders_->show();
    for (const MovedOrder& moved : difference.moved) {
        addRow(*orders_, {shown.fullLabelOf(moved.order), vehicle(moved.from), vehicle(moved.to)},
               moved.order.text());
    }
}

void ComparisonView::listTours(const ShownPlan& other, const std::vector<VehicleId>& changed) {
    const ShownPlan& shown = *document_.shown();
    const Totals before = totalsOf(other.evaluation());
    const Totals after = totalsOf(shown.evaluation());
    tours_->clear();
    tours_->setHeaderHidden(false);
    tours_->setHeaderLabels(
        {tr("Tour"), other_->currentText(),
         tr("%1, as shown").arg(QString::fromStdString(document_.project().currentPlan.value_or(""))),
         tr("Difference")});
    auto* sum = new QTreeWidgetItem(
        tours_, {tr("All tours"), totalsText(before), totalsText(after), totalsChange(before, after)});
    for (const bool differs : {true, false}) {
        for (const Vehicle& vehicle : shown.problem().vehicles) {
            const std::optional<Totals> was = tourTotals(other, vehicle.id);
            const std::optional<Totals> is = tourTotals(shown, vehicle.id);
            if ((was || is) && std::ranges::binary_search(changed, vehicle.id) == differs) {
                addRow(*tours_,
                       {shown.records().labelOf(vehicle.id), totalsText(was), totalsText(is),
                        differs ? totalsChange(was.value_or(Totals()), is.value_or(Totals()))
                                : tr("Same stops")},
                       vehicle.id.text());
            }
        }
    }
    for (int column = 0; column < tours_->columnCount(); ++column) {
        sum->setFont(column, scaledFont(1, QFont::DemiBold));
        tours_->resizeColumnToContents(column);
    }
}

} // namespace tourwright::ui
