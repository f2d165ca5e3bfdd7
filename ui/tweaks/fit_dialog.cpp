#include "tweaks/fit_dialog.h"

#include "common/format.h"
#include "common/theme.h"
#include "document/document.h"
#include "tweaks/plan_editor.h"
#include "tweaks/wording.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>
#include <QTreeWidget>

namespace tourwright::ui {
namespace {

QTreeWidgetItem* rowOf(const ShownPlan& shown, const OrderId& order, const Fit& fit) {
    const Proposal& proposal = fit.proposal;
    QString where = Wording::objections(shown.records(), proposal, fit.vehicle).join(u'\n');
    if (fit.isLawful()) {
        where = proposal.changesPlan() ? Wording::place(shown.records(), proposal, order)
                                       : FitDialog::tr("Where it is now");
    }
    const QString name = shown.records().labelOf(fit.vehicle);
    const bool used = shown.tourOf(RecordKind::Vehicle, fit.vehicle.text()).has_value();
    const bool late = proposal.score.missed > Seconds();
    const bool priced = proposal.refusal.empty();
    auto* row = new QTreeWidgetItem(
        {used ? name : FitDialog::tr("%1 (unused)").arg(name),
         priced ? Wording::moreMoney(proposal.score.cost) : QString(),
         priced ? Wording::moreDistance(proposal.distance) : QString(),
         proposal.score.missed != Seconds() ? Wording::moreTime(proposal.score.missed) : QString(), where});
    row->setIcon(0, !priced           ? themedIcon("lock", &Colours::muted)
                    : !fit.isLawful() ? themedIcon("error", &Colours::bad)
                    : late            ? themedIcon("clock", &Colours::warning)
                                      : themedIcon("check", &Colours::good));
    for (const int column : {1, 2, 3}) {
        row->setTextAlignment(column, Qt::AlignRight | Qt::AlignVCenter);
    }
    row->setToolTip(4, Format::plainTip(where));
    return row;
}

} // namespace

FitDialog::FitDialog(const Document& document, PlanEditor& editor, OrderId order, QWidget& window)
    : QDialog(&window),
      document_(document),
      editor_(editor),
      order_(std::move(order)),
      verdict_(new QLabel),
      table_(new QTreeWidget) {
    setWindowTitle(tr("Where Does %1 Fit?").arg(document.records()->labelOf(order_)));
    resize(58 * fontMetrics().height(), 27 * fontMetrics().height());
    verdict_->setTextFormat(Qt::PlainText);
    verdict_->setWordWrap(true);
    verdict_->setText(tr("Trying every vehicle…"));
    table_->setAccessibleName(tr("Places"));
    table_->setHeaderLabels(
        {tr("Vehicle"), tr("Extra cost"), tr("Distance"), tr("Lateness"), tr("Where, or why not")});
    table_->setRootIsDecorated(false);
    table_->setVerticalScrollMode(QTreeWidget::ScrollPerPixel);
    table_->setAlternatingRowColors(true);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    put_ = buttons->addButton(tr("&Put It There"), QDialogButtonBox::AcceptRole);
    put_->setDefault(true);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(verdict_);
    layout->addWidget(table_);
    layout->addWidget(buttons);

    connect(buttons, &QDialogButtonBox::accepted, this, &FitDialog::putThere);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(table_, &QTreeWidget::itemDoubleClicked, this, &FitDialog::putThere);
    connect(table_, &QTreeWidget::currentItemChanged, this, [this](QTreeWidgetItem* row) {
        const Fit* fit = row != nullptr ? &fits_[table_->indexOfTopLevelItem(row)] : nullptr;
        put_->setEnabled(fit != nullptr && fit->proposal.changesPlan());
        put_->setText(put_->isEnabled() && !fit->isLawful() ? tr("&Put It There Anyway")
                                                            : tr("&Put It There"));
    });
    connect(&worker_, &Worker::failed, verdict_, &QLabel::setText);
    connect(&document, &Document::shownChanged, this, &FitDialog::search);
    connect(&document, &Document::opened, this, &QDialog::reject);
    // Places in the plan as it was must not be put into the plan as it is.
    connect(&document, &Document::outdated, this, [this] {
        worker_.abandon();
        table_->clear();
    });
    search();
}

void FitDialog::search() {
    table_->clear();
    put_->setEnabled(false);
    const auto shown = document_.shown();
    if (shown->records().find(order_) == nullptr || !shown->failure().isEmpty()) {
        reject();
        return;
    }
    worker_.start([this, shown, order = order_,
                   makePlanner = document_.plannerFactory()](const std::stop_token& stop) {
        return
            [this, fits = Tweaker(makePlanner(stop), shown->evaluation().wholePlan()).fitsOf(order, stop)] {
                list(fits);
            };
    });
}

void FitDialog::list(std::vector<Fit> fits) {
    fits_ = std::move(fits);
    for (const Fit& fit : fits_) {
        table_->addTopLevelItem(rowOf(*document_.shown(), order_, fit));
    }
    for (int column = 0; column < 4; ++column) {
        table_->resizeColumnToContents(column);
    }
    table_->setCurrentItem(table_->topLevelItem(0));
    table_->setFocus();
    const auto lawful = std::ranges::count_if(fits_, &Fit::isLawful);
    verdict_->setText(
        lawful == 0
            ? tr("No vehicle can take it within the rules, as the tours are now.")
            : tr("It fits on %1 of %2 vehicles. The best place comes first.").arg(lawful).arg(fits_.size()));
}

void FitDialog::putThere() {
    if (table_->currentItem() != nullptr) {
        const Fit fit = fits_[table_->indexOfTopLevelItem(table_->currentItem())];
        if (editor_.move({&order_, 1}, {fit.vehicle}, fit.proposal)) {
            accept();
        }
    }
}

} // namespace tourwright::ui
