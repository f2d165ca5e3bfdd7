#include "importing/targets.h"

#include "importing/reading/numbers.h"
#include "importing/reading/scanner.h"
#include "model/error.h"
#include "model/keys.h"

#include <algorithm>
#include <set>

namespace tourwright::importing {
namespace {

constexpr auto partKeys =
    std::to_array<std::string_view>({"", "pickup", "delivery", "start", "end", "product"});
constexpr std::string_view unusedKey = "none";

std::vector<Part> partsFor(const TargetField& field, RecordKind kind) {
    if (field.owner == Owner::Product) {
        return {Part::Product};
    }
    if (field.owner == Owner::Record || kind == RecordKind::Location) {
        return {Part::Own};
    }
    if (kind == RecordKind::Vehicle) {
        return {Part::Start, Part::End};
    }
    return {Part::Own, Part::Pickup, Part::Delivery};
}

/// Takes such as "delivery2." off the key.
Target takePart(std::string_view& key) {
    Scanner scanner(key);
    const auto part = indexOfKey(partKeys, scanner.takeWord());
    const std::string_view digits = scanner.takeDigits();
    const double number = digits.empty() ? 1 : readDecimal(digits).value_or(0);
    if (!part || *part == 0 || number < 1 || number > sheets::mostColumns || !scanner.take('.')) {
        return {};
    }
    key = scanner.rest();
    return {.part = static_cast<Part>(*part), .item = static_cast<std::size_t>(number) - 1};
}

void addNames(std::set<std::string>& names, const Load& load) {
    for (const auto& [name, quantity] : load) {
        names.insert(name);
    }
}

} // namespace

Dimension Target::dimension() const {
    switch (field != nullptr ? field->content : Content::Words) {
    case Content::Load: return dimensionOfLoad(load);
    case Content::Mass: return Dimension::Mass;
    case Content::Length: return Dimension::Length;
    case Content::Distance: return Dimension::Distance;
    case Content::Duration: return Dimension::Duration;
    case Content::Clock: return Dimension::Clock;
    default: return Dimension::None;
    }
}

std::string Target::key() const {
    if (field == nullptr) {
        return std::string(unusedKey);
    }
    std::string text(partKeys.at(static_cast<std::size_t>(part)));
    text += item > 0 ? std::to_string(item + 1) : "";
    appendPart(text, ".", field->key);
    appendPart(text, ".", load);
    return text;
}

Text Target::label() const {
    if (field == nullptr) {
        return Text("Not used");
    }
    Text own = load.empty() ? field->label : Text("%1: %2", field->label, loadLabel(load));
    if (part == Part::Own) {
        return own;
    }
    const std::array parts{Text(),        Text("Pickup"), Text("Delivery"),
                           Text("Start"), Text("End"),    Text("Product")};
    const Text& whose = parts.at(static_cast<std::size_t>(part));
    return item > 0 ? Text("%1 %2: %3", whose, item + 1, own) : Text("%1: %2", whose, own);
}

std::optional<Target> targetKeyed(std::string_view key, RecordKind kind) {
    if (key == unusedKey) {
        return Target();
    }
    Target target = takePart(key);
    for (const TargetField& field : fieldsOf(kind)) {
        const bool isLoad = field.content == Content::Load;
        if ((isLoad ? key.starts_with(field.key + '.') : key == field.key) &&
            std::ranges::count(partsFor(field, kind), target.part) > 0 &&
            (target.item == 0 || kind == RecordKind::Order)) {
            target.field = &field;
            target.load = isLoad ? trimmed(key.substr(field.key.size() + 1)) : "";
            return isLoad && target.load.empty() ? std::nullopt : std::optional(target);
        }
    }
    return std::nullopt;
}

std::vector<Target> usualTargets(RecordKind kind, const Problem& problem) {
    std::vector<std::string> loads{"weight_kg", "volume_m3", "pieces", "pallets"};
    for (const auto& names : {orderedLoads(problem), fleetLoads(problem)}) {
        std::ranges::copy_if(names, std::back_inserter(loads),
                             [&](const std::string& name) { return std::ranges::count(loads, name) == 0; });
    }
    std::vector<Target> targets;
    for (const TargetField& field : fieldsOf(kind)) {
        for (const Part part : partsFor(field, kind)) {
            for (const std::string& load :
                 field.content == Content::Load ? loads : std::vector<std::string>(1)) {
                targets.push_back({&field, part, 0, load});
            }
        }
    }
    std::ranges::stable_sort(targets, {}, &Target::part);
    return targets;
}

std::vector<std::string> orderedLoads(const Problem& problem) {
    std::set<std::string> names;
    for (const Order& order : problem.orders) {
        addNames(names, totalLoad(order));
    }
    return {names.begin(), names.end()};
}

std::vector<std::string> fleetLoads(const Problem& problem) {
    std::set<std::string> names;
    for (const Vehicle& vehicle : problem.vehicles) {
        addNames(names, vehicle.capacity);
    }
    for (const Trailer& trailer : problem.trailers) {
        addNames(names, trailer.capacity);
    }
    return {names.begin(), names.end()};
}

Text loadLabel(const std::string& name) {
    return name == "weight_kg"   ? Text("Weight")
           : name == "volume_m3" ? Text("Volume")
           : name == "pieces"    ? Text("Pieces")
           : name == "pallets"   ? Text("Pallets")
                                 : Text::verbatim(name);
}

Text tableName(RecordKind kind) {
    const std::array names{Text::field("orders", "Orders"), Text::field("vehicles", "Vehicles"),
                           Text::field("drivers", "Drivers"), Text::field("trailers", "Trailers"),
                           Text::field("locations", "Locations")};
    return names.at(static_cast<std::size_t>(kind));
}

std::string ColumnUse::spelling() const {
    return unit != nullptr ? target.key() + ':' + std::string(unit->key) : target.key();
}

ColumnUse parseColumnUse(std::string_view spelling, RecordKind kind) {
    const std::string_view key = spelling.substr(0, spelling.find(':'));
    const auto target = targetKeyed(key, kind);
    if (!target) {
        std::vector<std::string> keys{std::string(unusedKey)};
        std::ranges::transform(usualTargets(kind, {}), std::back_inserter(keys), &Target::key);
        throw InputError(Text("The table of %1 has no field \"%2\"; the nearest is \"%3\".", tableName(kind),
                              key, nearestKey(std::vector<std::string_view>(keys.begin(), keys.end()), key)));
    }
    if (key.size() == spelling.size()) {
        return {*target};
    }
    const std::string_view word = spelling.substr(key.size() + 1);
    if (const Unit* unit = unitSpelled(word, target->dimension())) {
        return {*target, unit};
    }
    std::string choices;
    for (const Unit* unit : unitsOf(target->dimension())) {
        appendPart(choices, ", ", unit->key);
    }
    throw InputError(choices.empty()
                         ? Text("\"%1\" has no unit. Leave it out.", key)
                         : Text("\"%1\" is no unit of \"%2\". Use one of: %3.", word, key, choices));
}

} // namespace tourwright::importing
