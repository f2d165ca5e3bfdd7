#include "details/problem_list.h"

#include "common/format.h"
#include "common/theme.h"
#include "details/facts.h"
#include "document/document.h"
#include "document/selection.h"
#include "places/geocoding.h"

#include <QHeaderView>
#include <QScrollBar>

namespace tourwright::ui {
namespace {

class ProblemItem : public QTreeWidgetItem {
public:
    ProblemItem(const QIcon& icon, const QStringList& texts, RecordKind kind = {}, std::string id = {})
        : QTreeWidgetItem(texts), kind_(kind), id_(std::move(id)) {
        setIcon(0, icon);
    }

    QVariant data(int column, int role) const override {
        return role == Qt::ToolTipRole ? Format::plainTip(text(column)) : QTreeWidgetItem::data(column, role);
    }

    void selectCause(Selection& selection) const {
        if (!id_.empty()) {
            selection.click(kind_, id_);
        }
    }

    std::optional<OrderId> order() const {
        return kind_ == RecordKind::Order && !id_.empty() ? std::optional(OrderId(id_)) : std::nullopt;
    }

private:
    RecordKind kind_;
    std::string id_;
};

void listBrokenRules(const ShownPlan& shown, QList<QTreeWidgetItem*>& items) {
    const QIcon icon = themedIcon("error", &Colours::bad);
    if (!shown.failure().isEmpty() && !shown.isWaiting()) {
        items << new ProblemItem(icon, {ProblemList::tr("Cannot plan"), {}, {}, shown.failure()});
    }
    for (const Violation& violation : shown.evaluation().violations) {
        const int tour = shown.tourOf(RecordKind::Vehicle, violation.tour.text()).value_or(0);
        const QString where =
            violation.order ? shown.fullLabelOf(*violation.order) : shown.labelOf({tour, violation.stop});
        items << new ProblemItem(
            icon,
            {ProblemList::tr("Rule broken"), shown.titleOf(tour), where, Format::sentence(violation.message)},
            violation.order ? RecordKind::Order : RecordKind::Vehicle,
            violation.order ? violation.order->text() : violation.tour.text());
    }
}

void listStranded(const ShownPlan& shown, QList<QTreeWidgetItem*>& items) {
    const QIcon icon = themedIcon("warning", &Colours::bad);
    for (const auto& [order, vehicle] : shown.plan().stranded) {
        const auto tour = shown.tourOf(RecordKind::Order, order.text());
        const bool collected = tour && shown.tour(*tour).vehicle == vehicle;
        const QString message =
            collected ? ProblemList::tr("Collected, and still aboard %1, which has broken down")
                      : ProblemList::tr("Aboard %1, which has broken down: fetch or replace the goods");
        items << new ProblemItem(icon,
                                 {ProblemList::tr("Goods stranded"), tour ? shown.titleOf(*tour) : QString(),
                                  shown.fullLabelOf(order), message.arg(shown.records().labelOf(vehicle))},
                                 RecordKind::Order, order.text());
    }
}

void listDoubtfulPlaces(const Document& document, QList<QTreeWidgetItem*>& items) {
    const Records& records = document.shown()->records();
    const QIcon icon = themedIcon("place", &Colours::warning);
    const auto list = [&](const QString& problem, const LocationId& location, const QString& message) {
        items << new ProblemItem(icon, {problem, {}, records.labelOf(location), message},
                                 RecordKind::Location, location.text());
    };
    for (const OffRoadPlace& place : document.offRoadPlaces()) {
        list(place.outsideExtract ? ProblemList::tr("Outside the extract")
                                  : ProblemList::tr("Far from a road"),
             place.location, Describe::offRoad(place));
    }
    for (const Location* location : locationsToPlace(records.problem())) {
        list(ProblemList::tr("No place"), location->id,
             ProblemList::tr("“%1” is not on the map yet. Find it under Addresses.")
                 .arg(QString::fromStdString(location->address)));
    }
}

void listUnassigned(const ShownPlan& shown, QList<QTreeWidgetItem*>& items) {
    const QIcon icon = themedIcon("warning", &Colours::warning);
    for (const UnassignedOrder& each : shown.plan().unassigned) {
        items << new ProblemItem(
            icon,
            {ProblemList::tr("Unassigned"), {}, shown.fullLabelOf(each.order), Format::sentence(each.detail)},
            RecordKind::Order, each.order.text());
    }
}

void listMissedWindows(const ShownPlan& shown, QList<QTreeWidgetItem*>& items) {
    const QIcon icon = themedIcon("clock", &Colours::warning);
    for (int tour = 0; tour < shown.tourCount(); ++tour) {
        for (StopRef at{tour, 0}; at.stop < std::ssize(shown.tour(tour).stops); ++at.stop) {
            const QString miss = Describe::missOf(shown.figures(at));
            if (const StopOption* option = miss.isEmpty() ? nullptr : shown.optionOf(at)) {
                const QString message =
                    ProblemList::tr("%1 for the window %2").arg(miss, Format::windows(option->windows));
                items << new ProblemItem(icon,
                                         {ProblemList::tr("Window missed"), shown.titleOf(tour),
                                          shown.fullLabelOf(*shown.stop(at).order), message},
                                         RecordKind::Order, shown.stop(at).order->text());
            }
        }
    }
}

} // namespace

ProblemList::ProblemList(const Document& document, Selection& selection)
    : HintedView([&document] {
          return document.shown()->hasPlan()
                     ? Hint{tr("No problems"),
                            tr("Every order is on a tour and on time, and no rule is broken.")}
                     : Describe::noTours(*document.shown());
      }),
      document_(document) {
    setAccessibleName(tr("Problems"));
    setHeaderLabels({tr("Problem"), tr("Tour"), tr("Stop"), tr("What is wrong")});
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setAlternatingRowColors(true);

    connect(&document, &Document::shownChanged, this, &ProblemList::refresh);
    for (const auto signal : {&QTreeWidget::itemPressed, &QTreeWidget::itemActivated}) {
        connect(this, signal, this, [&selection](QTreeWidgetItem* item) {
            static_cast<ProblemItem*>(item)->selectCause(selection);
        });
    }
    connect(this, &QTreeWidget::itemDoubleClicked, this, [this](QTreeWidgetItem* item) {
        if (const std::optional<OrderId> order = static_cast<ProblemItem*>(item)->order()) {
            emit placeWanted(*order);
        }
    });
}

void ProblemList::refresh() {
    const ShownPlan& shown = *document_.shown();
    QList<QTreeWidgetItem*> items;
    listBrokenRules(shown, items);
    listStranded(shown, items);
    listDoubtfulPlaces(document_, items);
    listUnassigned(shown, items);
    listMissedWindows(shown, items);
    const int position = verticalScrollBar()->value();
    clear();
    addTopLevelItems(items);
    setHeaderHidden(items.isEmpty());
    // What is wrong matters most, so it gets all the room that the other columns do not need.
    for (int column = 0; const int mostLetters : {20, 22, 38}) {
        const int needed = std::max(sizeHintForColumn(column), header()->sectionSizeHint(column));
        setColumnWidth(column++, std::min(needed + fontMetrics().height(),
                                          mostLetters * fontMetrics().averageCharWidth()));
    }
    doItemsLayout();
    verticalScrollBar()->setValue(position);
    emit countChanged(static_cast<int>(items.size()));
}

} // namespace tourwright::ui
