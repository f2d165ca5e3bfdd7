#include "importing/fleet_dialog.h"

#include "common/format.h"
#include "document/document.h"
#include "importing/directory.h"
#include "importing/reading/numbers.h"
#include "model/error.h"
#include "tables/cell_text.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>

using namespace Qt::StringLiterals;

namespace tourwright::ui {

FleetDialog::FleetDialog(Document& document, QWidget* parent)
    : QDialog(parent),
      document_(document),
      suggestion_(importing::suggestFleet(document.project().problem)),
      count_(new QSpinBox),
      name_(new QLineEdit(tr("Van"))),
      hours_(new QLineEdit(CellText({}, *document.records()).spell(suggestion_.hours))),
      depot_(new QComboBox),
      address_(new QLineEdit),
      refusal_(new QLabel) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Add a Quick Fleet"));
    auto* purpose =
        new QLabel(tr("Alike vehicles, enough for a first plan. Each can be changed later, under Vehicles."));
    purpose->setWordWrap(true);
    purpose->setMinimumWidth(fontMetrics().height() * 27);
    count_->setRange(1, 1000);
    count_->setValue(suggestion_.count);
    count_->selectAll();
    count_->setMinimumHeight(name_->sizeHint().height());
    hours_->setObjectName(u"hours"_s);
    refusal_->setObjectName(u"refusal"_s);
    refusal_->setTextFormat(Qt::PlainText);
    refusal_->setWordWrap(true);
    refusal_->hide();
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(tr("Add the Fleet"), QDialogButtonBox::AcceptRole)->setDefault(true);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* form = new QFormLayout(this);
    form->setContentsMargins(16, 16, 16, 16);
    form->setSpacing(10);
    form->setSizeConstraint(QLayout::SetFixedSize);
    form->addRow(purpose);
    form->addRow(tr("&Vehicles"), count_);
    form->addRow(tr("&Name"), name_);
    addCapacities(*form);
    form->addRow(tr("Working &hours"), hours_);
    addDepot(*form);
    form->addRow(refusal_);
    form->addRow(buttons);
}

void FleetDialog::addCapacities(QFormLayout& form) {
    for (const auto& [load, quantity] : suggestion_.capacity) {
        auto* amount = new QLineEdit(CellText({}, *document_.records()).spell(quantity));
        amount->setPlaceholderText(tr("No limit"));
        auto* label = new QLabel(tr("Capacity (%1)").arg(Format::loadUnit(load)));
        label->setTextFormat(Qt::PlainText);
        amount->setAccessibleName(label->text());
        form.addRow(label, amount);
        capacities_[load] = amount;
    }
}

void FleetDialog::addDepot(QFormLayout& form) {
    for (const LocationId& id : importing::likelyDepots(document_.project().problem)) {
        depot_->addItem(document_.records()->labelOf(id), QString::fromStdString(id.text()));
    }
    depot_->addItem(tr("A new location"));
    depot_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    address_->setObjectName(u"address"_s);
    const bool hasMiddle =
        suggestion_.depot.id.text().empty() && (suggestion_.depot.lat || suggestion_.depot.x);
    address_->setPlaceholderText(hasMiddle ? tr("Empty: in the middle of the orders") : QString());
    form.addRow(tr("&Depot"), depot_);
    form.addRow(tr("&Address or coordinates"), address_);
    const auto follow = [this, &form] { form.setRowVisible(address_, !depot_->currentData().isValid()); };
    connect(depot_, &QComboBox::currentIndexChanged, this, follow);
    follow();
}

Location FleetDialog::depot() const {
    const Records& records = *document_.records();
    if (depot_->currentData().isValid()) {
        return *records.find(LocationId(depot_->currentData().toString().toStdString()));
    }
    const std::string typed = address_->text().trimmed().toStdString();
    const bool isPlanar = std::holds_alternative<PlanarTravel>(records.problem().travel.standard);
    Location place =
        typed.empty() && suggestion_.depot.id.text().empty() ? suggestion_.depot : Location{.address = typed};
    if (const auto pair = importing::readDegreePair(typed)) {
        place = isPlanar ? Location{.x = pair->first, .y = pair->second}
                         : Location{.lat = pair->first, .lon = pair->second};
    }
    if (place.address.empty() && !place.lat && !place.x) {
        refuse(tr("Type the depot's address, or its latitude and longitude."));
    }
    for (std::size_t number = 1; place.id.text().empty() || records.find(place.id) != nullptr; ++number) {
        place.id = LocationId(importing::numbered(tr("Depot").toStdString(), number));
    }
    return place;
}

importing::QuickFleet FleetDialog::fleet() const {
    importing::QuickFleet fleet{.count = count_->value(),
                                .idStem = name_->text().simplified().toStdString(),
                                .depot = depot(),
                                .hours = CellText::readWindow(hours_->text())};
    if (fleet.idStem.empty()) {
        refuse(tr("Give the vehicles a name. Each gets it with a number."));
    }
    for (const auto& [load, amount] : capacities_) {
        if (const QString typed = amount->text().trimmed(); !typed.isEmpty()) {
            CellText({}, *document_.records()).read(typed, fleet.capacity[load]);
        }
    }
    return fleet;
}

void FleetDialog::accept() {
    try {
        document_.edit(tr("Add a quick fleet"), [chosen = fleet()](Project& project) {
            importing::addFleet(project.problem, chosen);
        });
        QDialog::accept();
    } catch (const Error& error) {
        refusal_->setText(Format::refusal(error));
        refusal_->show();
    }
}

} // namespace tourwright::ui
