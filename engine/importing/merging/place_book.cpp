#include "importing/merging/place_book.h"

#include "importing/merging/place_reader.h"
#include "importing/reading/words.h"
#include "model/travel_sources.h"

#include <algorithm>
#include <utility>

namespace tourwright::importing {
namespace {

bool hasCoordinates(const Location& place) {
    return place.lat || place.x;
}

/// A location that a row only named has its id for an address, until its own row comes.
bool isPlaceholder(const Location& place) {
    return !hasCoordinates(place) && place.address == place.id.text();
}

bool liesElsewhere(const Location& known, const Location& place) {
    if (hasCoordinates(known) && hasCoordinates(place)) {
        return (place.lat && (known.lat != place.lat || known.lon != place.lon)) ||
               (place.x && (known.x != place.x || known.y != place.y));
    }
    return !place.address.empty() && !known.address.empty() && !isPlaceholder(known) &&
           folded(known.address) != folded(place.address);
}

/// The keys under which a place is looked for, the closest first.
std::vector<std::string> contentKeysOf(const Location& place) {
    const std::string where = folded(whereaboutsOf(place));
    const std::string named = folded(place.name) + '\n' + where;
    if (!hasCoordinates(place) || place.address.empty()) {
        return {named, where};
    }
    return {named + '\n' + whereaboutsOf({.lat = place.lat, .lon = place.lon, .x = place.x, .y = place.y}),
            named, where};
}

TravelMatrix grown(const TravelMatrix& matrix, std::size_t size) {
    TravelMatrix larger{size};
    for (std::size_t from = 0; from < size; ++from) {
        for (std::size_t to = 0; to < size; ++to) {
            const bool isKnown = from < matrix.size && to < matrix.size;
            const std::int32_t unknown = from == to ? 0 : TravelMatrix::noRoad;
            larger.metres.push_back(isKnown ? matrix.metres[from * matrix.size + to] : unknown);
            larger.seconds.push_back(isKnown ? matrix.seconds[from * matrix.size + to] : unknown);
        }
    }
    return larger;
}

} // namespace

PlaceBook::PlaceBook(Problem& problem, Directories& directories)
    : problem_(problem),
      directory_(directories.of(RecordKind::Location)),
      countBefore_(problem.locations.size()),
      uses_(countBefore_) {
    for (std::size_t at = 0; at < countBefore_; ++at) {
        index(at);
    }
    const auto count = [this](const LocationId& id) {
        ++uses_[*directory_.positionOf(id.text())].references;
    };
    for (const Order& order : problem.orders) {
        std::ranges::for_each(order.pickup, count, &StopOption::location);
        std::ranges::for_each(order.delivery, count, &StopOption::location);
    }
    for (const Vehicle& vehicle : problem.vehicles) {
        std::ranges::for_each(vehicle.starts, count);
        std::ranges::for_each(endsOf(vehicle), count);
    }
}

void PlaceBook::check(const WantedPlace& wanted, const RowReader& reader) const {
    const Location& place = wanted.place;
    const auto known = findById(wanted);
    if (!known && !hasWhereabouts(place) && place.id.text().empty()) {
        reader.refuse({}, Text("The row does not say where. Give it an address, coordinates or a location."));
    }
    forEachSource(problem_.travel, [&](const TravelSource& source) {
        const bool isPlanar = std::holds_alternative<PlanarTravel>(source);
        if (hasCoordinates(place) && !(isPlanar ? place.x : place.lat) &&
            !std::holds_alternative<MatrixTravel>(source)) {
            reader.refuse({}, isPlanar
                                  ? Text("The travel of this project needs X and Y, and the row has none.")
                                  : Text("The travel of this project needs latitude and longitude, and the "
                                         "row has none."));
        }
    });
}

LocationId PlaceBook::settle(const WantedPlace& wanted, const RowReader& reader) {
    auto at = findById(wanted);
    if (at && uses_[*at].isClaimed && liesElsewhere(problem_.locations[*at], wanted.place)) {
        reader.remark(
            Text("One location stands for different places, so each place got a location of its own."),
            wanted.place.id.text());
        at = settleByContent(wanted, reader);
    } else if (at) {
        update(*at, wanted.place, reader);
    } else if (!wanted.place.id.text().empty()) {
        Location place = wanted.place;
        place.name = place.name.empty() && hasWhereabouts(place) ? wanted.fallbackName : place.name;
        at = add(std::move(place), wanted.place.id.text(), reader);
    } else {
        at = settleByContent(wanted, reader);
    }
    claim(*at, reader);
    return problem_.locations[*at].id;
}

void PlaceBook::put(const Location& place, const RowReader& reader) {
    auto at = directory_.positionOf(place.id.text());
    // A vehicle may have called its depot by its name.
    if (const auto named = at ? at : directory_.positionOf(place.name);
        named && isPlaceholder(problem_.locations[*named])) {
        update(*named, place, reader);
    }
    if (!at) {
        at = add(place, place.id.text(), reader);
    } else if (reader.context().isExported &&
               (hasWhereabouts(place) || !hasWhereabouts(problem_.locations[*at]))) {
        problem_.locations[*at] = place;
    } else {
        update(*at, place, reader);
    }
    claim(*at, reader);
}

void PlaceBook::finish(Report& report, Remarks& remarks) {
    const std::size_t count = problem_.locations.size();
    forEachSource(problem_.travel, [&](TravelSource& source) {
        if (auto* table = std::get_if<MatrixTravel>(&source); table != nullptr && count > countBefore_) {
            table->matrix = std::make_shared<const TravelMatrix>(grown(*table->matrix, count));
            remarks.add(
                Text("The project has a table of travel times, in which no road leads to the new locations "
                     "yet. Fill it in, or choose another kind of travel."));
        }
    });
    for (std::size_t at = 0; at < count; ++at) {
        report.unplaced +=
            uses_[at].isClaimed && needsPlace(problem_.locations[at], problem_.travel.standard) ? 1 : 0;
    }
    checkForSwappedRows(placedRows_, remarks);
}

std::optional<std::size_t> PlaceBook::findById(const WantedPlace& wanted) const {
    const Location& place = wanted.place;
    if (hasWhereabouts(place)) {
        return directory_.positionOf(place.id.text());
    }
    const std::string& name = place.name.empty() ? wanted.fallbackName : place.name;
    const auto id = directory_.idOf(place.id.text().empty() ? name : place.id.text());
    return id ? directory_.positionOf(*id) : std::nullopt;
}

std::optional<std::size_t> PlaceBook::findByContent(const Location& place) const {
    for (const std::string& key : contentKeysOf(place)) {
        if (const auto found = byContent_.find(key);
            found != byContent_.end() && !liesElsewhere(problem_.locations[found->second], place)) {
            return found->second;
        }
    }
    return std::nullopt;
}

std::size_t PlaceBook::settleByContent(const WantedPlace& wanted, const RowReader& reader) {
    Location place = wanted.place;
    place.name = place.name.empty() ? wanted.fallbackName : place.name;
    if (const auto same = findByContent(place)) {
        const Location& known = problem_.locations[*same];
        if (place.name.empty() || folded(known.name) == folded(place.name)) {
            update(*same, wanted.place, reader);
            return *same;
        }
        // Another customer in the same house need not be looked up again.
        if (!hasCoordinates(place)) {
            std::tie(place.lat, place.lon, place.x, place.y) =
                std::tie(known.lat, known.lon, known.x, known.y);
        }
    }
    if (const auto former = wanted.former ? directory_.positionOf(wanted.former->text()) : std::nullopt;
        former && uses_[*former].references == 1 && !uses_[*former].isClaimed &&
        problem_.locations[*former].name == place.name) {
        update(*former, place, reader);
        return *former;
    }
    const std::string stem = !place.id.text().empty() ? place.id.text()
                             : !place.name.empty()    ? place.name
                                                      : whereaboutsOf(place);
    return add(std::move(place), stem, reader);
}

std::size_t PlaceBook::add(Location place, const std::string& idStem, const RowReader& reader) {
    place.id = LocationId(idStem);
    while (directory_.positionOf(place.id.text())) {
        place.id = LocationId(numbered(idStem, 2 + nextNumbers_[idStem]++));
    }
    bool needsAddress = false;
    forEachSource(problem_.travel,
                  [&](const TravelSource& source) { needsAddress |= needsPlace(place, source); });
    if (needsAddress && place.address.empty()) {
        reader.remark(
            Text("A location that the project lacks was added by its name. Import the locations, or place "
                 "it on the map."),
            idStem);
        place.address = place.id.text();
    }
    const std::size_t at = problem_.locations.size();
    directory_.add(place.id.text(), place.name, at);
    problem_.locations.push_back(std::move(place));
    uses_.emplace_back();
    index(at);
    return at;
}

void PlaceBook::update(std::size_t at, const Location& place, const RowReader& reader) {
    Location& known = problem_.locations[at];
    const Location before = known;
    if (liesElsewhere(known, place)) {
        reader.remark(Text("A location has moved, for all orders that go there."), known.id.text());
        known.lat = known.lon = known.x = known.y = std::nullopt;
    }
    if (!place.address.empty() || (isPlaceholder(before) && hasCoordinates(place))) {
        known.address = place.address;
    }
    if (hasCoordinates(place)) {
        std::tie(known.lat, known.lon, known.x, known.y) = std::tie(place.lat, place.lon, place.x, place.y);
    }
    known.name = place.name.empty() ? known.name : place.name;
    known.notes = place.notes.empty() ? known.notes : place.notes;
    if (known != before) {
        index(at);
    }
}

void PlaceBook::index(std::size_t at) {
    for (std::string& key : contentKeysOf(problem_.locations[at])) {
        const auto [entry, isNew] = byContent_.emplace(std::move(key), at);
        entry->second = hasCoordinates(problem_.locations[entry->second]) ? entry->second : at;
    }
}

void PlaceBook::claim(std::size_t at, const RowReader& reader) {
    const Location& location = problem_.locations[at];
    if (!std::exchange(uses_[at].isClaimed, true) && location.lat) {
        placedRows_.push_back({reader.number(), *location.lat, *location.lon});
    }
}

} // namespace tourwright::importing
