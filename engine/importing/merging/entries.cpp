#include "importing/merging/entries.h"

#include "importing/merging/place_reader.h"
#include "importing/reading/words.h"

#include <algorithm>
#include <utility>

namespace tourwright::importing {
namespace {

using Entries = std::vector<Entry>;

/// The cells that say where the row's places are, for comparing rows.
std::string placeCellsOf(const RowReader& reader) {
    std::string cells;
    for (std::size_t column = 0; column < reader.context().uses.size(); ++column) {
        appendPart(cells, ", ", reader.targetOf(column).locates() ? reader.text(column) : "");
    }
    return cells;
}

/// Never the row's number, which would make the rows of another file update these.
std::string standInForId(const RowReader& reader, RecordKind kind) {
    const Owner owner = kind == RecordKind::Location ? Owner::Place : Owner::Record;
    std::string name;
    for (const std::size_t column : reader.withRole(reader.columnsOf(owner), Role::Name)) {
        appendPart(name, " ", reader.text(column));
    }
    if (!name.empty() || (kind != RecordKind::Order && kind != RecordKind::Location)) {
        return name;
    }
    for (const Part part : {Part::Own, Part::Delivery, Part::Pickup}) {
        try {
            const Location place = readPlace(reader, reader.columnsOf(Owner::Place, part));
            name = !place.id.text().empty() ? place.id.text()
                   : !place.name.empty()    ? place.name
                                            : whereaboutsOf(place);
        } catch (const RowRefused&) {
            name = placeCellsOf(reader);
        }
        if (!name.empty()) {
            break;
        }
    }
    return name;
}

Entries entriesOfRows(const SheetContext& context, RecordKind kind) {
    const auto idColumn =
        context.columnFor(Role::Id, kind == RecordKind::Location ? Owner::Place : Owner::Record);
    const auto depotColumn = context.columnFor(Role::IsDepot);
    Entries entries;
    for (const sheets::Row* row : context.grid.rows) {
        const RowReader reader(context, *row);
        Entry& entry = entries.emplace_back(Entry{.row = row, .id = idColumn ? reader.text(*idColumn) : ""});
        entry.isDepot = stopTypeOf(reader) == StopType::Depot ||
                        (depotColumn && readFlag(reader.text(*depotColumn)) == true);
        if (entry.id.empty()) {
            entry.id = standInForId(reader, kind);
            if (idColumn && !entry.id.empty() && !entry.isDepot) {
                reader.remark(Text("A row has no ID, so its name or its place serves as one."), entry.id);
            }
        }
    }
    if (!idColumn && !entries.empty()) {
        context.remarks.add(Text("No column holds IDs, so names or places serve as such."));
    }
    return entries;
}

/// What is left of "pickup_7" or "D-7" without the word for its side.
std::string withoutSide(const std::string& text) {
    std::string key;
    for (const std::string& word : wordsOf(text)) {
        appendPart(key, " ", readStopType(word) ? "" : word);
    }
    return key;
}

using Pairs = std::vector<std::pair<std::size_t, std::size_t>>;

/// The entries of each pickup and delivery that alone share a key, and go to different places.
Pairs pairsBy(std::size_t column, bool mustNameSide, const Entries& entries, const SheetContext& context) {
    std::unordered_map<std::string, std::array<std::vector<std::size_t>, 2>> sidesByKey;
    for (std::size_t at = 0; at < entries.size(); ++at) {
        const RowReader reader(context, *entries[at].row);
        const std::string text = reader.text(column);
        const std::string key = mustNameSide ? withoutSide(text) : text;
        if (!entries[at].isDepot && !key.empty() &&
            (!mustNameSide || wordsOf(key).size() < wordsOf(text).size())) {
            sidesByKey[key][stopTypeOf(reader) == StopType::Pickup ? 0 : 1].push_back(at);
        }
    }
    Pairs pairs;
    const auto placeOf = [&](std::size_t at) { return placeCellsOf(RowReader(context, *entries[at].row)); };
    for (const auto& [key, sides] : sidesByKey) {
        if (sides[0].size() == 1 && sides[1].size() == 1 && placeOf(sides[0][0]) != placeOf(sides[1][0])) {
            pairs.emplace_back(sides[0][0], sides[1][0]);
        }
    }
    return pairs;
}

/// By the column that is meant for it, or else by the ids or the names, whichever pair the most rows.
void pairRows(Entries& entries, const SheetContext& context) {
    Pairs best;
    std::size_t bestColumn = 0;
    for (const auto& [role, mustNameSide] :
         {std::pair(Role::Pair, false), {Role::Id, false}, {Role::Id, true}, {Role::Name, true}}) {
        if (const auto column = context.columnFor(role);
            column && (role == Role::Pair || !context.columnFor(Role::Pair))) {
            if (Pairs pairs = pairsBy(*column, mustNameSide, entries, context); pairs.size() > best.size()) {
                best = std::move(pairs);
                bestColumn = *column;
            }
        }
    }
    if (best.empty()) {
        return;
    }
    context.remarks.add(
        Text("Pickups were paired with deliveries by column \"%1\". Each pair is one order, with the "
             "ID of its pickup.",
             context.grid.nameOf(bestColumn)));
    for (const auto& [pickup, delivery] : best) {
        entries[pickup].delivery = std::exchange(entries[delivery].row, nullptr);
    }
    std::erase_if(entries, [](const Entry& entry) { return entry.row == nullptr; });
    for (const Entry& entry : entries) {
        if (entry.delivery == nullptr && !entry.isDepot) {
            context.remarks.addForRow(
                Text("A row has no partner, so its goods come from a depot or go to one."),
                entry.row->number);
        }
    }
}

bool goesToSamePlace(const Entry& first, const Entry& entry, const SheetContext& context) {
    const RowReader one(context, *first.row);
    const RowReader other(context, *entry.row);
    const std::string place = placeCellsOf(other);
    return first.delivery == nullptr && entry.delivery == nullptr && stopTypeOf(one) == stopTypeOf(other) &&
           (place.empty() || place == placeCellsOf(one));
}

void settleRepeats(Entries& entries, const SheetContext& context, Repeats repeats) {
    struct Seen {
        Entry* first = nullptr;
        std::size_t count = 1;
    };
    std::unordered_map<std::string, Seen> seen(entries.size());
    for (Entry& entry : entries) {
        if (!entry.id.empty() && !entry.isDepot) {
            seen.try_emplace(entry.id, Seen{&entry});
        }
    }
    for (Entry& entry : entries) {
        const auto found = entry.isDepot ? seen.end() : seen.find(entry.id);
        if (found == seen.end() || found->second.first == &entry) {
            continue;
        }
        auto& [id, earlier] = *found;
        const RowReader reader(context, *entry.row);
        if (repeats == Repeats::Skip) {
            reader.remark(Text("A row repeats the ID of an earlier one, and was skipped."), id);
            entry.row = nullptr;
        } else if (repeats == Repeats::Combine && goesToSamePlace(*earlier.first, entry, context)) {
            reader.remark(
                Text("A row repeats the ID of an earlier one, so its goods were added to that order."), id);
            earlier.first->moreGoods.push_back(std::exchange(entry.row, nullptr));
        } else {
            reader.remark(
                Text("A row repeats the ID of an earlier one. It was kept, with a number after its ID."), id);
            while (seen.contains(entry.id)) {
                entry.id = numbered(id, ++earlier.count);
            }
        }
    }
    std::erase_if(entries, [](const Entry& entry) { return entry.row == nullptr; });
}

} // namespace

std::vector<Entry> entriesOf(const SheetContext& context, RecordKind kind, Repeats repeats) {
    Entries entries = entriesOfRows(context, kind);
    if (context.columnFor(Role::Type)) {
        pairRows(entries, context);
    }
    settleRepeats(entries, context,
                  kind != RecordKind::Order && repeats == Repeats::Combine ? Repeats::Number : repeats);
    return entries;
}

std::optional<StopType> stopTypeOf(const RowReader& reader) {
    const auto column = reader.context().columnFor(Role::Type);
    if (!column) {
        return std::nullopt;
    }
    return reader.isEmpty(*column) ? StopType::Delivery : readStopType(reader.text(*column));
}

} // namespace tourwright::importing
