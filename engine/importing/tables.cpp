#include "importing/tables.h"

#include "importing/directory.h"
#include "importing/reading/words.h"
#include "importing/slots.h"
#include "importing/targets.h"
#include "model/keys.h"

#include <algorithm>

namespace tourwright::importing {
namespace {

using sheets::Value;

/// What a field of any type looks like in a cell.
struct Spelling {
    static std::string text(const std::string& words) { return words; }
    static std::string text(const PauseRule& pause) {
        const bool isFixed = pause.start.close == pause.start.open;
        return (isFixed ? clockText(pause.start.open) : text(pause.start)) + " (" +
               clockText(pause.duration) + ')';
    }
    static std::string text(const TimeWindow& window) {
        return window.close ? clockText(window.open) + '-' + clockText(*window.close)
                            : "from " + clockText(window.open);
    }
    template <class Record>
    static std::string text(const Id<Record>& id) {
        return id.text();
    }

    static Value of(const std::string& words) { return words; }
    static Value of(bool flag) { return flag ? "yes" : "no"; }
    static Value of(int number) { return static_cast<double>(number); }
    static Value of(Seconds time) { return time; }
    static Value of(DrivingRules rules) { return std::string(spelling(rules)); }
    static Value of(const TimeWindow& window) { return window == TimeWindow() ? "" : text(window); }
    static Value of(const DriverId& driver) { return joinList({driver.text()}); }
    static Value of(const Load& /*hasColumnsOfItsOwn*/) { return {}; }

    /// A spreadsheet keeps only 15 digits of a number.
    static Value of(double number) {
        const std::string digits = exactText(number);
        return std::ranges::count_if(digits, isDigit) > 15 ? Value(digits) : Value(number);
    }
    template <class Unit>
    static Value of(Amount<Unit> amount) {
        return of(inUnits(amount));
    }
    template <class Item>
    static Value of(const std::vector<Item>& items) {
        std::vector<std::string> texts;
        std::ranges::transform(items, std::back_inserter(texts), [](const Item& item) { return text(item); });
        return joinList(texts);
    }
    template <class Item>
    static Value of(const std::optional<Item>& value) {
        if constexpr (requires { value->empty(); }) {
            return !value ? Value() : value->empty() ? std::string(noItems) : of(*value);
        } else {
            return value ? of(*value) : Value();
        }
    }
};

Value valueOf(const Location& place, Role role) {
    switch (role) {
    case Role::Id: return place.id.text();
    case Role::Name: return place.name;
    case Role::Notes: return place.notes;
    case Role::Address: return place.address;
    case Role::Lat: return Spelling::of(place.lat);
    case Role::Lon: return Spelling::of(place.lon);
    case Role::X: return Spelling::of(place.x);
    default: return Spelling::of(place.y);
    }
}

Value valueOf(const std::vector<FieldSlot>& slots, const Target& target) {
    const FieldSlot& slot = slots[*target.field->slot];
    if (!target.is(Content::Load)) {
        return std::visit([](const auto* value) { return Spelling::of(*value); }, slot);
    }
    const Load& load = *std::get<Load*>(slot);
    return load.contains(target.load) ? Spelling::of(load.at(target.load)) : Value();
}

void addTargets(std::vector<Target>& targets, RecordKind kind, Owner owner, Part part, std::size_t items,
                const std::vector<std::string>& loads = {}) {
    constexpr std::array ofLocation{Role::Id,  Role::Name, Role::Notes, Role::Address,
                                    Role::Lat, Role::Lon,  Role::X,     Role::Y};
    for (std::size_t item = 0; item < items; ++item) {
        for (const TargetField& field : fieldsOf(kind)) {
            if (field.owner == owner && (field.slot || std::ranges::count(ofLocation, field.role) > 0)) {
                for (const std::string& load :
                     field.content == Content::Load ? loads : std::vector<std::string>(1)) {
                    targets.push_back({&field, part, item, load});
                }
            }
        }
    }
}

/// Those of orders take their locations along, so that the table stands on its own.
std::vector<Target> targetsOf(const Problem& problem, RecordKind kind) {
    std::vector<Target> targets;
    const auto loads = kind == RecordKind::Order ? orderedLoads(problem) : fleetLoads(problem);
    addTargets(targets, kind, kind == RecordKind::Location ? Owner::Place : Owner::Record, Part::Own, 1,
               loads);
    if (kind != RecordKind::Order) {
        return targets;
    }
    const auto most = [&](auto list) {
        std::size_t count = 0;
        for (const Order& order : problem.orders) {
            count = std::max(count, (order.*list).size());
        }
        return count;
    };
    std::vector<Target> parts;
    for (const Owner owner : {Owner::Place, Owner::Stop}) {
        addTargets(parts, kind, owner, Part::Pickup, most(&Order::pickup));
        addTargets(parts, kind, owner, Part::Delivery, std::max<std::size_t>(most(&Order::delivery), 1));
    }
    addTargets(parts, kind, Owner::Product, Part::Product, most(&Order::products), loads);
    std::ranges::stable_sort(parts, {},
                             [](const Target& target) { return std::pair(target.part, target.item); });
    const auto afterLoads = std::ranges::find(targets, "depots", &Target::key);
    targets.insert(afterLoads, parts.begin(), parts.end());
    return targets;
}

Value valueOfPart(Order& order, const Target& target, const Problem& problem, const Directory& locations) {
    if (target.is(Owner::Product)) {
        return target.item < order.products.size() ? valueOf(slotsOf(order.products[target.item]), target)
                                                   : Value();
    }
    std::vector<StopOption>& options = target.part == Part::Pickup ? order.pickup : order.delivery;
    if (target.item >= options.size()) {
        return {};
    }
    StopOption& option = options[target.item];
    return target.is(Owner::Stop) ? valueOf(slotsOf(option), target)
                                  : valueOf(problem.locations[*locations.positionOf(option.location.text())],
                                            target.field->role);
}

template <class Record>
// NOLINTNEXTLINE(performance-unnecessary-value-param): slots need a record that may be changed.
std::vector<Value> rowOf(Record record, const std::vector<Target>& targets, const Problem& problem,
                         const Directory& locations) {
    std::vector<Value> row;
    if constexpr (std::is_same_v<Record, Location>) {
        for (const Target& target : targets) {
            row.push_back(valueOf(record, target.field->role));
        }
    } else {
        const bool lacksRates = [&] {
            if constexpr (std::is_same_v<Record, Vehicle>) {
                return !record.cost;
            }
            return false;
        }();
        const std::vector<FieldSlot> slots = slotsOf(record);
        for (const Target& target : targets) {
            if (target.is(Owner::Record)) {
                const bool isAbsent = lacksRates && target.is(Content::Money);
                row.push_back(target.is(Role::Id) ? record.id.text()
                              : isAbsent          ? Value()
                                                  : valueOf(slots, target));
            } else if constexpr (std::is_same_v<Record, Order>) {
                row.push_back(valueOfPart(record, target, problem, locations));
            }
        }
    }
    return row;
}

} // namespace

sheets::Table exportedTable(const Problem& problem, RecordKind kind) {
    const std::vector<Target> targets = targetsOf(problem, kind);
    const Directory locations(problem, RecordKind::Location);
    sheets::Table table{tableName(kind).english()};
    std::ranges::transform(targets, std::back_inserter(table.header), &Target::key);
    withRecordType(kind, [&]<class Record> {
        for (const Record& record : listOf<Record>(problem)) {
            table.rows.push_back(rowOf(record, targets, problem, locations));
        }
    });
    return table;
}

} // namespace tourwright::importing
