#include "roads/address_review.h"

#include "common/format.h"
#include "common/hinted_view.h"
#include "common/theme.h"
#include "document/document.h"
#include "document/selection.h"
#include "editors/location_placer.h"
#include "map/map_view.h"
#include "places/geocoding.h"
#include "roads/address_lookup.h"
#include "roads/address_picker.h"
#include "window/dialogs.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QTabWidget>
#include <QTreeWidget>

namespace tourwright::ui {
namespace {

constexpr int locationIdRole = Qt::UserRole;

QString findingOf(const AddressMatches* matches) {
    if (matches == nullptr) {
        return AddressReview::tr("Not looked up yet");
    }
    if (matches->empty()) {
        return AddressReview::tr("Not found");
    }
    return isSure(*matches) ? Format::sentence(describe(matches->front().quality))
                            : Format::sentence(describe(matches->front().doubt));
}

/// The match that the location stands on, or null.
const AddressMatch* matchInUse(const Location& location, const AddressMatches* matches) {
    if (matches == nullptr || !location.lat) {
        return nullptr;
    }
    const auto match =
        std::ranges::find(*matches, GeoPoint{*location.lat, *location.lon}, &AddressMatch::point);
    return match == matches->end() ? nullptr : &*match;
}

QTreeWidgetItem* reviewItemOf(const Records& records, const Location& location, const QIcon& icon,
                              const QString& finding) {
    auto* item = new QTreeWidgetItem(
        {records.labelOf(location.id), QString::fromStdString(location.address), finding});
    item->setData(0, locationIdRole, QString::fromStdString(location.id.text()));
    item->setIcon(2, icon);
    for (int column = 0; column < item->columnCount(); ++column) {
        item->setToolTip(column, Format::plainTip(item->text(column)));
    }
    return item;
}

} // namespace

AddressReview::AddressReview(const WindowParts& parts, const AddressLookup& lookup)
    : parts_(parts),
      lookup_(lookup),
      list_(new HintedView<QTreeWidget>([] {
          return Hint{tr("No location needs a place"),
                      tr("Locations that have only an address are listed here, until they are on the map.")};
      })),
      picker_(new AddressPicker(parts.document, parts.map, AddressPicker::List::Fills)),
      use_(new QPushButton(tr("Use This Place"))),
      byHand_(new QPushButton(tr("Place by Hand"))),
      chooser_(makeChooser()) {
    list_->setAccessibleName(tr("Addresses"));
    list_->setHeaderLabels({tr("Location"), tr("Address"), tr("Match")});
    list_->setRootIsDecorated(false);
    list_->setUniformRowHeights(true);
    list_->setAlternatingRowColors(true);
    list_->header()->setSectionResizeMode(QHeaderView::Stretch);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(0);
    row->addWidget(list_, 3);
    row->addWidget(chooser_, 2);

    connect(&parts.document, &Document::recordsChanged, this, &AddressReview::refresh);
    connect(&lookup, &AddressLookup::changed, this, &AddressReview::refresh);
    connect(&parts.selection, &Selection::changed, this, &AddressReview::followSelection);
    connect(list_, &QTreeWidget::currentItemChanged, this, &AddressReview::showCurrent);
    connect(list_, &QTreeWidget::itemPressed, this, [this] {
        parts_.pages.setCurrentWidget(&parts_.map);
        parts_.selection.click(*currentLocation());
    });
    connect(picker_, &AddressPicker::currentChanged, this,
            [this] { use_->setEnabled(picker_->current() != nullptr); });
    connect(picker_, &AddressPicker::picked, this, &AddressReview::useMatch);
    connect(use_, &QPushButton::clicked, this, &AddressReview::useMatch);
    connect(byHand_, &QPushButton::clicked, this, [this] {
        parts_.pages.setCurrentWidget(&parts_.map);
        parts_.map.findChild<LocationPlacer*>()->start(currentLocation()->text(),
                                                       LocationPlacer::Search::Hidden);
    });
    refresh();
}

void AddressReview::begin() {
    parts_.pages.setCurrentWidget(&parts_.map);
    list_->setCurrentItem(list_->topLevelItem(0));
    picker_->setFocus();
}

void AddressReview::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), colours().surface);
    painter.fillRect(chooser_->x(), 0, chooser_->isHidden() ? 0 : 1, height(), colours().border);
}

QWidget* AddressReview::makeChooser() {
    auto* buttons = new QHBoxLayout;
    buttons->addStretch();
    buttons->addWidget(byHand_);
    buttons->addWidget(use_);
    auto* chooser = new QWidget;
    auto* column = new QVBoxLayout(chooser);
    column->setContentsMargins(9, 6, 8, 6);
    column->setSpacing(4);
    column->addWidget(picker_, 1);
    column->addLayout(buttons);
    return chooser;
}

void AddressReview::refresh() {
    const Records& records = *parts_.document.records();
    const QIcon open = themedIcon("warning", &Colours::warning);
    const QIcon done = themedIcon("check", &Colours::good);
    QList<QTreeWidgetItem*> items;
    for (const Location* location : locationsToPlace(records.problem())) {
        items << reviewItemOf(records, *location, open, findingOf(lookup_.matchesOf(location->address)));
    }
    const auto needingPlace = static_cast<int>(items.size());
    for (const MatchQuality quality : {MatchQuality::Town, MatchQuality::Street, MatchQuality::House}) {
        for (const Location& location : records.problem().locations) {
            const AddressMatch* match = matchInUse(location, lookup_.matchesOf(location.address));
            if (match != nullptr && match->quality == quality) {
                items << reviewItemOf(records, location, done, Format::sentence(describe(quality)));
            }
        }
    }
    // The next location that needs a place moves up into the row of one that has got it.
    const int row = std::min(list_->currentIndex().row(), needingPlace - 1);
    {
        const QSignalBlocker blocker(list_);
        list_->clear();
        list_->addTopLevelItems(items);
        list_->setHeaderHidden(items.isEmpty());
        list_->setCurrentItem(list_->topLevelItem(row));
    }
    showCurrent();
    emit countChanged(needingPlace);
}

std::optional<LocationId> AddressReview::currentLocation() const {
    const QTreeWidgetItem* item = list_->currentItem();
    return item != nullptr ? std::optional(LocationId(item->data(0, locationIdRole).toString().toStdString()))
                           : std::nullopt;
}

void AddressReview::showCurrent() {
    const auto id = currentLocation();
    const Location* location = id ? parts_.document.records()->find(*id) : nullptr;
    chooser_->setVisible(location != nullptr);
    if (location != nullptr) {
        picker_->display(location->address, lookup_.matchesOf(location->address));
        byHand_->setEnabled(parts_.map.showsAnything());
    }
}

void AddressReview::followSelection() {
    for (int row = 0; row < list_->topLevelItemCount() && parts_.selection.ids().size() == 1; ++row) {
        QTreeWidgetItem* item = list_->topLevelItem(row);
        if (parts_.selection.contains(LocationId(item->data(0, locationIdRole).toString().toStdString()))) {
            list_->setCurrentItem(item);
        }
    }
}

void AddressReview::useMatch() {
    const auto id = currentLocation();
    if (!id || picker_->current() == nullptr) {
        return;
    }
    try {
        parts_.document.edit(
            tr("Place %1").arg(parts_.document.records()->labelOf(*id)), [&](Project& project) {
                picker_->applyTo(*std::ranges::find(project.problem.locations, *id, &Location::id));
            });
    } catch (const std::exception& error) {
        showError(window(), tr("The location could not be placed."), Format::error(error));
    }
}

} // namespace tourwright::ui
