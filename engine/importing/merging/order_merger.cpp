#include "importing/merging/mergers.h"
#include "importing/merging/place_reader.h"
#include "importing/reading/words.h"

#include <algorithm>
#include <utility>

namespace tourwright::importing {
namespace {

void appendColumns(Columns& columns, const Columns& more) {
    columns.insert(columns.end(), more.begin(), more.end());
}

/// How many options or products the sheet has columns for.
std::size_t itemsOf(Part part, const SheetContext& context) {
    std::size_t count = 0;
    for (const ColumnUse& use : context.uses) {
        count = use.target.part == part ? std::max(count, use.target.item + 1) : count;
    }
    return count;
}

bool isGiven(const Location& place) {
    return hasWhereabouts(place) || !place.id.text().empty();
}

/// Puts an order together from its rows, and touches the problem only once all of them are read.
class OrderDraft {
public:
    OrderDraft(const Entry& entry, const Merge& merge)
        : merge_(merge), order_(merge.recordFor<Order>(entry.id)) {}

    void readSingleRow(const RowReader& reader) {
        readOwnFields(reader);
        const auto type = checkedTypeOf(reader);
        const Part own =
            type ? (type == StopType::Pickup ? Part::Pickup : Part::Delivery) : likeliestSide(reader);
        for (const Part side : {Part::Pickup, Part::Delivery}) {
            if (type && side != own && itemsOf(side, reader.context()) == 0) {
                optionsOf(side).clear();
            }
            readSide(reader, side, side == own);
        }
    }

    void readPair(const RowReader& pickup, RowReader& delivery) {
        checkedTypeOf(delivery);
        delivery.ignoreSignsOfLoads();
        readOwnFields(delivery);
        const Order atDelivery = order_;
        // What the pickup's row leaves empty stays as the delivery's has it.
        Columns filled = pickup.columnsOf(Owner::Record);
        std::erase_if(filled, [&](std::size_t column) { return pickup.isEmpty(column); });
        fillRecord(order_, pickup, filled);
        if (!pickup.areEmpty(pickup.columnsOf(Owner::Product, Part::Product))) {
            order_.products = productsOf(pickup, {});
        }
        if (order_.notes != atDelivery.notes) {
            appendPart(order_.notes, " / ", atDelivery.notes);
        }
        if (const Load delivered = totalLoad(atDelivery);
            !delivered.empty() && delivered != totalLoad(order_)) {
            delivery.remark(
                Text("A delivery has other amounts than its pickup. Those of the pickup were used."));
        }
        readSide(pickup, Part::Pickup, true);
        readSide(delivery, Part::Delivery, true, atDelivery.name);
    }

    void addGoods(const RowReader& reader) {
        Order more;
        fillRecord(more, reader, reader.columnsOf(Owner::Record));
        for (const auto& [name, quantity] : more.load) {
            order_.load[name] += quantity;
            if (inUnits(order_.load[name]) > Range().most) {
                reader.refuse({}, Text("It is out of range. Use a value from %1 to %2.", 0.0, Range().most));
            }
        }
        std::ranges::move(productsOf(reader, {}), std::back_inserter(order_.products));
        appendPart(order_.notes, " / ", order_.notes.find(more.notes) == std::string::npos ? more.notes : "");
    }

    void store(const RowReader& reader) {
        check(reader);
        for (const auto& [side, option, wanted, source] : places_) {
            optionsOf(side)[option].location = merge_.places.settle(wanted, *source);
        }
        if (order_.depots) {
            merge_.settleLocations(*order_.depots, reader);
        }
        merge_.store(std::move(order_));
    }

private:
    struct PendingPlace {
        Part side;
        std::size_t option;
        WantedPlace wanted;
        const RowReader* source;
    };

    std::vector<StopOption>& optionsOf(Part side) {
        return side == Part::Pickup ? order_.pickup : order_.delivery;
    }

    static std::optional<StopType> checkedTypeOf(const RowReader& reader) {
        const auto type = stopTypeOf(reader);
        if (const auto column = reader.context().columnFor(Role::Type); column && !type) {
            reader.refuse(column, Text("This is none of pickup, delivery and depot."));
        }
        return type;
    }

    /// That of the columns that name no side.
    Part likeliestSide(const RowReader& reader) const {
        const auto isNamed = [&](Part part) {
            return !reader.areEmpty(reader.columnsOf(Owner::Place, part));
        };
        const bool onlyPicksUp = isNamed(Part::Pickup) ? !isNamed(Part::Own) && !isNamed(Part::Delivery)
                                                       : order_.delivery.empty() && !order_.pickup.empty();
        return onlyPicksUp ? Part::Pickup : Part::Delivery;
    }

    void readOwnFields(const RowReader& reader) {
        if (const auto column = reader.context().columnFor(Role::IsDepot);
            column && !reader.isEmpty(*column)) {
            reader.flag(*column);
        }
        fillRecord(order_, reader, reader.columnsOf(Owner::Record));
        if (itemsOf(Part::Product, reader.context()) > 0) {
            order_.products = productsOf(reader, order_.products);
        }
    }

    static std::vector<Product> productsOf(const RowReader& reader, const std::vector<Product>& before) {
        std::vector<Product> products;
        for (std::size_t item = 0; item < itemsOf(Part::Product, reader.context()); ++item) {
            const Columns columns = reader.columnsOf(Owner::Product, Part::Product, item);
            const bool isNamed = !reader.withRole(columns, Role::Name).empty();
            // A mere flag for dangerous goods leaves the order's products as they are.
            if (!isNamed && item == 0 && !before.empty()) {
                products = before;
                fillRecord(products.front(), reader, columns);
                continue;
            }
            Product product;
            fillRecord(product, reader, columns);
            if (product != Product() || (reader.context().isExported && !reader.areEmpty(columns))) {
                products.push_back(std::move(product));
            }
        }
        return products;
    }

    static void readStop(StopOption& option, const RowReader& reader, const Columns& columns) {
        const auto isForWindows = [&](std::size_t column) {
            return reader.targetOf(column).is(Content::Clock);
        };
        if (std::ranges::any_of(columns, isForWindows)) {
            option.windows.clear();
        }
        fillRecord(option, reader, columns);
        std::ranges::copy(reader.pairedWindows(columns), std::back_inserter(option.windows));
    }

    void readSide(const RowReader& reader, Part side, bool isOwn,
                  const std::optional<std::string>& name = {}) {
        const std::vector<StopOption> before = std::exchange(optionsOf(side), {});
        const std::size_t items = std::max<std::size_t>(itemsOf(side, reader.context()), isOwn ? 1 : 0);
        for (std::size_t item = 0; item < items; ++item) {
            Columns placeColumns = reader.columnsOf(Owner::Place, side, item);
            Columns stopColumns = reader.columnsOf(Owner::Stop, side, item);
            const bool isMain = isOwn && item == 0;
            if (isMain) {
                appendColumns(placeColumns, reader.columnsOf(Owner::Place));
                appendColumns(stopColumns, reader.columnsOf(Owner::Stop));
            }
            WantedPlace wanted{readPlace(reader, placeColumns), isMain ? name.value_or(order_.name) : ""};
            const bool hadOne = item < before.size();
            const bool isLocated = std::ranges::any_of(
                placeColumns, [&](std::size_t column) { return reader.targetOf(column).locates(); });
            const bool stays = hadOne && !isLocated;
            if (!stays && !isGiven(wanted.place) && wanted.place.name.empty() && !isMain) {
                continue;
            }
            StopOption& option = optionsOf(side).emplace_back(hadOne ? before[item] : StopOption());
            readStop(option, reader, stopColumns);
            if (!stays) {
                wanted.former = hadOne ? std::optional(option.location) : std::nullopt;
                merge_.places.check(wanted, reader);
                places_.push_back({side, optionsOf(side).size() - 1, std::move(wanted), &reader});
            }
        }
        if (items < before.size() && (items == 0 || !optionsOf(side).empty())) {
            optionsOf(side).insert(optionsOf(side).end(), before.begin() + static_cast<std::ptrdiff_t>(items),
                                   before.end());
        }
    }

    void check(const RowReader& reader) const {
        if (!order_.pickup.empty() && !order_.delivery.empty() &&
            (order_.depots || order_.readyAt != Seconds())) {
            reader.refuse(
                {}, Text("An order with both a pickup and a delivery has no \"%1\" and no \"%2\". Leave "
                         "them empty.",
                         Text::field("depots", "Depots"), Text::field("ready_at", "Ready at")));
        }
        if (std::ranges::count(order_.sameTourAs, order_.id) + std::ranges::count(order_.notWith, order_.id) >
            0) {
            reader.refuse({}, Text("The order names itself. List only other orders."));
        }
    }

    const Merge& merge_;
    Order order_;
    std::vector<PendingPlace> places_;
};

} // namespace

void mergeOrder(const Entry& entry, const Merge& merge) {
    const RowReader reader(merge.context, *entry.row);
    std::optional<RowReader> delivery;
    OrderDraft draft(entry, merge);
    if (entry.delivery != nullptr) {
        delivery.emplace(merge.context, *entry.delivery).checkWidth();
        draft.readPair(reader, *delivery);
    } else {
        draft.readSingleRow(reader);
    }
    for (const sheets::Row* row : entry.moreGoods) {
        const RowReader more(merge.context, *row);
        more.checkWidth();
        draft.addGoods(more);
    }
    draft.store(reader);
}

void mergeDepot(const Entry& entry, const Merge& merge) {
    const RowReader reader(merge.context, *entry.row);
    Columns columns = reader.columnsOf(Owner::Place);
    appendColumns(columns, reader.columnsOf(Owner::Place, Part::Delivery));
    WantedPlace wanted{readPlace(reader, columns)};
    if (const auto name = merge.context.columnFor(Role::Name)) {
        wanted.fallbackName = reader.text(*name);
    }
    merge.places.check(wanted, reader);
    reader.remark(Text("A row that is flagged as a depot became a location, and no order."));
    merge.report.depots.push_back(merge.places.settle(wanted, reader));
}

void mergeLocation(const Entry& entry, const Merge& merge) {
    const RowReader reader(merge.context, *entry.row);
    Location place = readPlace(reader, reader.columnsOf(Owner::Place));
    const bool isKnown = merge.context.directories.of(RecordKind::Location).positionOf(entry.id).has_value();
    if (!isKnown && place.address.empty() && needsPlace(place, merge.problem.travel.standard)) {
        reader.refuse({}, Text("The row does not say where. Give it an address or coordinates."));
    }
    place.id = LocationId(entry.id);
    merge.places.check({place}, reader);
    merge.places.put(place, reader);
    merge.report.ids.push_back(entry.id);
    merge.report.updated += isKnown ? 1 : 0;
}

} // namespace tourwright::importing
