#include "tables/columns.h"

#include "common/format.h"
#include "document/record_edits.h"
#include "tables/cell_text.h"

#include <algorithm>

namespace tourwright::ui {
namespace {

class ColumnWords {
    Q_DECLARE_TR_FUNCTIONS(ColumnWords)
};

template <class Value>
struct Innermost : std::type_identity<Value> {};
template <class Value>
struct Innermost<std::optional<Value>> : Innermost<Value> {};
template <class Value>
struct Innermost<std::vector<Value>> : Innermost<Value> {};

template <class Value>
constexpr std::optional<RecordKind> referredKind;
template <class Record>
constexpr std::optional<RecordKind> referredKind<Id<Record>> = kindOf<Record>;

template <class Value>
std::optional<double> rankOf(const Value& value) {
    if constexpr (std::is_arithmetic_v<Value>) {
        return static_cast<double>(value);
    } else if constexpr (requires { value.real(); }) {
        return value.real();
    } else if constexpr (std::is_same_v<Value, TimeWindow>) {
        return value.open.real();
    } else if constexpr (std::is_same_v<Value, std::vector<TimeWindow>>) {
        return value.empty() ? std::nullopt : rankOf(value.front());
    } else if constexpr (std::is_same_v<Value, Load>) {
        return value.empty() ? std::nullopt : rankOf(value.begin()->second);
    } else if constexpr (requires { value.has_value(); }) {
        return value ? rankOf(*value) : std::nullopt;
    } else {
        return std::nullopt;
    }
}

template <class Value>
Cell cellOf(const Value& value, const CellText& text) {
    if constexpr (std::is_same_v<Value, bool>) {
        return {.rank = value, .checked = value};
    } else if constexpr (requires { value.real(); } || std::is_same_v<Value, TimeWindow>) {
        // An absent amount is zero, so a column of zeros says nothing.
        return value == Value() ? Cell() : Cell{text.spell(value), rankOf(value)};
    } else {
        return {text.spell(value), rankOf(value)};
    }
}

/// How to get at a value within a record of a problem.
template <class Value>
struct Access {
    std::function<Value(const Problem&, int row)> get;
    std::function<void(Problem&, int row, Value)> set;
};

template <class Record, class Value>
Access<Value> accessTo(Value (*get)(const Record&), void (*set)(Record&, Value)) {
    return {[get](const Problem& problem, int row) { return get(listOf<Record>(problem)[row]); },
            [set](Problem& problem, int row, Value value) {
                set(listOf<Record>(problem)[row], std::move(value));
            }};
}

template <class Value>
Column plainColumn(const FieldInfo& field, const Access<Value>& access, const std::string& prefix = {}) {
    using Item = typename Innermost<Value>::type;
    return {.key = prefix + std::string(field.key),
            .title = Format::text(Text(field.label)),
            .numeric = (std::is_arithmetic_v<Item> && !std::is_same_v<Item, bool>) ||
                       requires(Item item){item.real();
}
, .refersTo = referredKind<Item>,
    .read =
        [field, get = access.get](const Records& records, int row) {
            return cellOf(get(records.problem(), row), CellText(field, records));
        },
    .write = [field, set = access.set](Project& project, const Records& records, int row,
                                       const QVariant& typed) {
        Value value{};
        if constexpr (std::is_same_v<Value, bool>) {
            value = typed.toBool();
        } else {
            CellText(field, records).read(typed.toString().trimmed(), value);
        }
        set(project.problem, row, std::move(value));
    }
}; // namespace
} // namespace tourwright::ui

template <class Record, class Value>
Access<Value> memberAccess(Value Record::* member) {
    return {[member](const Problem& problem, int row) { return listOf<Record>(problem)[row].*member; },
            [member](Problem& problem, int row, Value value) {
                listOf<Record>(problem)[row].*member = std::move(value);
            }};
}

template <class Part, class Value>
Access<Value> partAccess(const Access<Part>& whole, Value Part::* member) {
    return {[whole, member](const Problem& problem, int row) { return whole.get(problem, row).*member; },
            [whole, member](Problem& problem, int row, Value value) {
                Part part = whole.get(problem, row);
                part.*member = std::move(value);
                whole.set(problem, row, std::move(part));
            }};
}

template <class Part>
std::vector<Column> partColumns(std::string_view key, const Access<Part>& whole) {
    std::vector<Column> columns;
    forEachField<Part>([&](const auto& field) {
        columns.push_back(plainColumn(field, partAccess(whole, field.member), std::string(key) + '.'));
    });
    return columns;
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
    const auto mainStop = accessTo(
        +[](const Order& order) { return mainStopOf(order); },
        +[](Order& order, StopOption option) { mainStopOf(order) = std::move(option); });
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

} // namespace tourwright::ui
