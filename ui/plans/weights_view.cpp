#include "plans/weights_view.h"

#include "charts/trade_off_plot.h"
#include "common/format.h"
#include "common/hinted_view.h"
#include "document/document.h"
#include "tweaking/difference.h"
#include "tweaking/replanning.h"

#include <QFormLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QSlider>
#include <QTreeWidget>

using namespace Qt::StringLiterals;

namespace tourwright::ui {
namespace {

constexpr std::array<double, 11> weightSteps{0, 0.1, 0.2, 0.5, 0.75, 1, 1.5, 2, 3, 5, 10};

int nearestStep(double weight) {
    const auto* step =
        std::ranges::min_element(weightSteps, {}, [&](double each) { return std::abs(each - weight); });
    return static_cast<int>(step - weightSteps.begin());
}

QString factorText(double weight) {
    return u'×' + Format::number(weight, 2);
}

} // namespace

WeightsView::WeightsView(Document& document, std::function<SolveOptions()> options)
    : document_(document),
      options_(std::move(options)),
      try_(new QPushButton),
      keep_(new QPushButton(tr("Keep as a Plan"))),
      plot_(new TradeOffPlot) {
    auto* controls = new QWidget;
    controls->setFixedWidth(17 * fontMetrics().height());
    auto* form = new QFormLayout(controls);
    form->setContentsMargins(10, 6, 10, 6);
    form->setVerticalSpacing(4);
    auto* advice = new QLabel(tr("What counts when you next optimise"));
    advice->setProperty("tone", u"muted"_s);
    form->addRow(advice);
    addSlider(*form, tr("Distance"), u"distanceWeight"_s, &Weights::distance);
    addSlider(*form, tr("Time"), u"timeWeight"_s, &Weights::time);
    addSlider(*form, tr("Vehicles"), u"fixedWeight"_s, &Weights::fixed);
    try_->setObjectName(u"tryWeightings"_s);
    keep_->setObjectName(u"keepWeighting"_s);
    form->addRow(try_);
    form->addRow(keep_);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(1);
    layout->addWidget(controls);
    layout->addWidget(makeTable(), 5);
    layout->addWidget(plot_, 3);

    connect(try_, &QPushButton::clicked, this, &WeightsView::tryWeightings);
    connect(keep_, &QPushButton::clicked, this, &WeightsView::keepChosen);
    connect(plot_, &TradeOffPlot::picked, this,
            [this](int row) { table_->setCurrentItem(table_->topLevelItem(row)); });
    connect(&document, &Document::recordsChanged, this, &WeightsView::forget);
    connect(&worker_, &Worker::failed, this, [this](const QString& why) {
        updateButtons();
        emit failed(why);
    });
    forget();
}

void WeightsView::addSlider(QFormLayout& form, const QString& label, const QString& name,
                            double Weights::* weight) {
    auto* slider = new QSlider(Qt::Horizontal);
    slider->setObjectName(name);
    slider->setAccessibleName(label);
    slider->setRange(0, weightSteps.size() - 1);
    slider->setPageStep(1);
    // One drag is one step of the history.
    slider->setTracking(false);
    auto* value = new QLabel;
    value->setFixedWidth(fontMetrics().horizontalAdvance(factorText(0.75)) + 2);
    auto* row = new QHBoxLayout;
    row->addWidget(slider);
    row->addWidget(value);
    form.addRow(label, row);

    const auto showWeight = [this, slider, value, weight] {
        const QSignalBlocker quiet(slider);
        const double present = document_.project().problem.settings.weights.*weight;
        slider->setValue(nearestStep(present));
        value->setText(factorText(present));
    };
    connect(&document_, &Document::recordsChanged, slider, showWeight);
    connect(slider, &QSlider::sliderMoved, value,
            [value](int step) { value->setText(factorText(weightSteps.at(step))); });
    connect(slider, &QSlider::valueChanged, this, [this, label, weight, showWeight](int step) {
        try {
            document_.edit(
                tr("Set the weight of %1 to %2").arg(label, factorText(weightSteps.at(step))),
                [&](Project& project) { project.problem.settings.weights.*weight = weightSteps.at(step); });
        } catch (const std::exception& error) {
            showWeight();
            emit failed(Format::error(error));
        }
    });
    showWeight();
}

QWidget* WeightsView::makeTable() {
    table_ = new HintedView<QTreeWidget>([] {
        return Hint{tr("What would other weights give?"),
                    tr("Try Several Weightings plans the day under each, and plots distance against time.")};
    });
    table_->setAccessibleName(tr("Weightings"));
    table_->setHeaderLabels(
        {tr("Weighting"), tr("Tours"), tr("Distance"), tr("Time"), tr("Cost"), tr("Problems")});
    table_->headerItem()->setToolTip(4, tr("By the weights of the sliders, so that the costs compare"));
    table_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    table_->setRootIsDecorated(false);
    table_->setAlternatingRowColors(true);
    connect(table_, &QTreeWidget::currentItemChanged, this, [this](QTreeWidgetItem* row) {
        plot_->setCurrent(table_->indexOfTopLevelItem(row));
        updateButtons();
    });
    connect(table_, &QTreeWidget::itemDoubleClicked, this, &WeightsView::keepChosen);
    return table_;
}

void WeightsView::tryWeightings() {
    if (worker_.isBusy()) {
        worker_.abandon();
        updateButtons();
        return;
    }
    forget();
    weightings_ = weightingsAround(document_.project().problem.settings.weights);
    start_ = document_.currentPlan() != nullptr ? *document_.currentPlan() : Plan();
    tryNext();
}

void WeightsView::tryNext() {
    if (outcomes_.size() < weightings_.size()) {
        SolveOptions options = options_();
        options.seconds /= static_cast<double>(weightings_.size());
        worker_.start([this, options, start = start_, weights = weightings_[outcomes_.size()],
                       makePlanner = document_.plannerFactory()](const std::stop_token& stop) {
            Worker::yieldToWindow();
            return [this, outcome = Outcome{weights, solveWeighted(makePlanner(stop), start, weights, options,
                                                                   stop)}] { add(outcome); };
        });
    }
    updateButtons();
}

void WeightsView::add(Outcome outcome) {
    const Totals totals = totalsOf(outcome.evaluation);
    const std::size_t unassigned = outcome.evaluation.plan.unassigned.size();
    const QString problems = Format::line(
        {unassigned > 0 ? tr("%1 unassigned").arg(unassigned) : QString(),
         totals.late > Seconds() ? tr("%1 late").arg(Format::duration(totals.late)) : QString()});
    new QTreeWidgetItem(table_, {u"%1  %2"_s.arg(outcomes_.size() + 1).arg(nameOf(outcome.weights)),
                                 Format::number(totals.tours), Format::distance(totals.distance),
                                 Format::duration(totals.duration), Format::money(totals.cost), problems});
    table_->setHeaderHidden(false);
    plot_->add({inUnits(totals.distance), totals.duration.real() / hours(1).real()});
    plot_->show();
    outcomes_.push_back(std::move(outcome));
    tryNext();
}

void WeightsView::keepChosen() {
    const Outcome& chosen = outcomes_.at(table_->indexOfTopLevelItem(table_->currentItem()));
    emit planChosen(nameOf(chosen.weights), chosen.evaluation.wholePlan());
}

void WeightsView::forget() {
    worker_.abandon();
    table_->clear();
    table_->setHeaderHidden(true);
    plot_->clear();
    plot_->hide();
    outcomes_.clear();
    updateButtons();
}

void WeightsView::updateButtons() {
    const Problem& problem = document_.project().problem;
    try_->setText(worker_.isBusy() ? tr("Stop (%1 of %2)").arg(outcomes_.size() + 1).arg(weightings_.size())
                                   : tr("Try Several Weightings"));
    try_->setEnabled(!problem.orders.empty() && !problem.vehicles.empty());
    keep_->setEnabled(table_->currentItem() != nullptr);
}

QString WeightsView::nameOf(const Weights& weights) const {
    for (const auto& [name, weight] :
         {std::pair(tr("Distance %1"), &Weights::distance), std::pair(tr("Time %1"), &Weights::time),
          std::pair(tr("Vehicles %1"), &Weights::fixed)}) {
        if (weights.*weight != weightings_.front().*weight) {
            return name.arg(factorText(weights.*weight));
        }
    }
    return tr("Weights as set");
}

} // namespace tourwright::ui
