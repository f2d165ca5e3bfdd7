#include "tables/columns.h"

#include "document/record_edits.h"
#include "tables/column_makers.h"

#include <algorithm>

namespace tourwright::ui {
namespace {

class ColumnWords {
    Q_DECLARE_TR_FUNCTIONS(ColumnWords)
};

template <class Record, class Value>
Access<Value> accessTo(Value (*get)(const Record&), void (*set)(Record&, Value)) {
    return {[get](const Problem& problem, int row) { return get(listOf<Record>(problem)[row]); },
            [set](Problem& problem, int row, Value value) {
                set(listOf<Record>(problem)[row], std::move(value));
            }};
}

template <class Record, class Value>
Access<Value> memberAccess(Value Record::* member) {
    return {[member](const Problem& problem, int row) { return listOf<Record>(problem)[row].*member; },
            [member](Problem& problem, int row, Value value) {
                listOf<Record>(problem)[row].*member = std::move(value);
            }};
}

template <class Item>
Access<Item> itemAccess(std::vector<Item> Order::* list, std::size_t item) {
    return {[=](const Problem& problem, int row) { return (problem.orders[row].*list).at(item); },
            [=](Problem& problem, int row, Item value) {
                (problem.orders[row].*list).at(item) = std::move(value);
            }};
}

template <class Record>
Column idColumn(const FieldInfo& field) {
    return {
        .key = std::string(field.key),
        .title = Format::text(Text(field.label)),
        .read = [](const Records& records,
                   int row) { return Cell{QString::fromStdString(records.entries(kindOf<Record>)[row].id)}; },
        .write =
            [field](Project& project, const Records& records, int row, const QVariant& typed) {
                std::string id;
                CellText(field, records).read(typed.toString().trimmed(), id);
                RecordEdits::rename(project, kindOf<Record>, records.entries(kindOf<Record>)[row].id, id);
            }};
}

/// The places of an order's pickup or delivery options. A new option starts as a copy of the first.
Access<std::vector<LocationId>> placesAccess(std::vector<StopOption> Order::* side) {
    const auto get = [side](const Problem& problem, int row) {
        std::vector<LocationId> places;
        std::ranges::transform(problem.orders[row].*side, std::back_inserter(places), &StopOption::location);
        return places;
    };
    const auto set = [side](Problem& problem, int row, const std::vector<LocationId>& places) {
        std::vector<StopOption>& options = problem.orders[row].*side;
        const StopOption pattern = options.empty() ? StopOption() : options.front();
        std::vector<StopOption> unused = std::exchange(options, {});
        for (const LocationId& place : places) {
            const auto same = std::ranges::find(unused, place, &StopOption::location);
            options.emplace_back(same == unused.end() ? pattern : *same).location = place;
            if (same != unused.end()) {
                unused.erase(same);
            }
        }
    };
    return {get, set};
}

void setTotalLoad(Order& order, Load total) {
    if (order.load.empty() && order.products.size() == 1) {
        order.products.front().load = std::move(total);
        return;
    }
    order.load.clear();
    const Load products = totalLoad(order);
    for (const auto& [name, quantity] : products) {
        total[name] -= quantity;
        if (total[name] < Quantity()) {
            refuse(ColumnWords::tr("The order's products alone come to %1. Type at least that.")
                       .arg(Format::load(products)));
        }
    }
    std::erase_if(total, [](const auto& entry) { return entry.second == Quantity(); });
    order.load = std::move(total);
}

Cell productsCell(const Records& records, int row) {
    QStringList names;
    for (const Product& product : records.problem().orders[row].products) {
        const QString name =
            product.name.empty() ? Format::load(product.load) : QString::fromStdString(product.name);
        names << (product.hazardous ? ColumnWords::tr("%1 (hazardous)").arg(name) : name);
    }
    return {names.join(u", ")};
}

template <class Record, class Value>
std::vector<Column> columnsFor(const Field<Record, Value>& field) {
    if constexpr (std::is_same_v<Value, Id<Record>>) {
        return {idColumn<Record>(field)};
    } else if constexpr (std::is_same_v<Value, std::optional<CostRates>>) {
        return partColumns(
            field.key, accessTo(&ratesOf, +[](Vehicle& vehicle, CostRates rates) { vehicle.cost = rates; }));
    } else if constexpr (Described<Value>) {
        auto columns = partColumns(field.key, memberAccess(field.member));
        if constexpr (std::is_same_v<Record, Order>) {
            for (Column& column : columns) {
                column.title = ColumnWords::tr("%1 limit").arg(column.title);
            }
        }
        return columns;
    } else if constexpr (std::is_same_v<Value, std::vector<StopOption>>) {
        return {plainColumn(field, placesAccess(field.member))};
    } else if constexpr (std::is_same_v<Value, std::vector<Product>>) {
        return {
            {.key = std::string(field.key), .title = Format::text(Text(field.label)), .read = productsCell}};
    } else if constexpr (std::is_same_v<Record, Order> && std::is_same_v<Value, Load>) {
        return {plainColumn(field, accessTo(&totalLoad, &setTotalLoad))};
    } else {
        return {plainColumn(field, memberAccess(field.member))};
    }
}

// In the midst of a paste an order may have no stop, which is refused afterwards.
StopOption mainStopOrBlank(const Order& order) {
    return order.pickup.empty() && order.delivery.empty() ? StopOption() : mainStopOf(order);
}

void setMainStop(Order& order, StopOption option) {
    if (!order.pickup.empty() || !order.delivery.empty()) {
        mainStopOf(order) = std::move(option);
    }
}

StopOption pickupBeforeDelivery(const Order& order) {
    return order.pickup.empty() || order.delivery.empty() ? StopOption() : order.pickup.front();
}

void setPickupBeforeDelivery(Order& order, StopOption option) {
    if (order.pickup.empty() || order.delivery.empty()) {
        refuse(ColumnWords::tr(
            "This is for orders with both a pickup and a delivery. Fill in both places first."));
    }
    order.pickup.front() = std::move(option);
}

/// Adds the fields of the order's stops, and brings what a planner looks for first to the front.
void completeOrderColumns(std::vector<Column>& columns) {
    const auto mainStop = accessTo(&mainStopOrBlank, &setMainStop);
    for (Column& column : partColumns("stop", mainStop)) {
        columns.push_back(std::move(column));
    }
    for (Column& column : partColumns("pickup", accessTo(&pickupBeforeDelivery, &setPickupBeforeDelivery))) {
        if (column.key == "pickup.windows" || column.key == "pickup.service") {
            column.title = ColumnWords::tr("%1 at pickup").arg(column.title);
            columns.push_back(std::move(column));
        }
    }
    static constexpr auto leading =
        std::to_array<std::string_view>({"id", "name", "stop.location", "stop.windows", "stop.service",
                                         "load", "delivery", "pickup", "pickup.windows", "pickup.service"});
    std::ranges::stable_sort(columns, {},
                             [](const Column& column) { return std::ranges::find(leading, column.key); });
}

template <class Record>
std::vector<Column> makeColumns() {
    std::vector<Column> columns;
    forEachField<Record>(
        [&](const auto& field) { std::ranges::move(columnsFor(field), std::back_inserter(columns)); });
    if constexpr (std::is_same_v<Record, Order>) {
        completeOrderColumns(columns);
    }
    return columns;
}

} // namespace

const std::vector<Column>& columnsOf(RecordKind kind) {
    return withRecordType(kind, []<class Record>() -> const std::vector<Column>& {
        static const std::vector<Column> columns = makeColumns<Record>();
        return columns;
    });
}

const Column& tourColumn() {
    static const Column column{.key = "tour", .title = ColumnWords::tr("Tour")};
    return column;
}

std::vector<Column> itemColumns(OrderList list, std::size_t item) {
    const std::string index = '[' + std::to_string(item) + ']';
    switch (list) {
    case OrderList::Pickups: return partColumns("pickup" + index, itemAccess(&Order::pickup, item));
    case OrderList::Deliveries: return partColumns("delivery" + index, itemAccess(&Order::delivery, item));
    case OrderList::Products: break;
    }
    return partColumns("products" + index, itemAccess(&Order::products, item));
}

} // namespace tourwright::ui
