#include "importing/guessing/positions.h"

#include "importing/guessing/heading.h"

#include <algorithm>
#include <cmath>

namespace tourwright::importing {
namespace {

using Points = std::vector<PlacedRow>;

PlacedRow swapped(const PlacedRow& point) {
    return {point.row, point.lon, point.lat};
}

PlacedRow medianOf(Points points) {
    const auto middle = points.begin() + std::ssize(points) / 2;
    std::ranges::nth_element(points, middle, {}, &PlacedRow::lat);
    const double lat = middle->lat;
    std::ranges::nth_element(points, middle, {}, &PlacedRow::lon);
    return {0, lat, middle->lon};
}

/// Within a day's drive.
bool isNear(const PlacedRow& one, const PlacedRow& other) {
    return std::hypot(one.lat - other.lat, one.lon - other.lon) < 5;
}

bool isInhabited(const PlacedRow& point) {
    return point.lat > -56 && point.lat < 72;
}

bool isInEurope(const PlacedRow& point) {
    return point.lat > 36 && point.lat < 71 && point.lon > -11 && point.lon < 32;
}

std::optional<PlacedRow> centreOf(const Problem& problem) {
    Points points;
    for (const Location& location : problem.locations) {
        if (location.lat) {
            points.push_back({0, *location.lat, *location.lon});
        }
    }
    return points.empty() ? std::nullopt : std::optional(medianOf(std::move(points)));
}

/// `lon` is `lat` for a column that holds both. Cells that say which is which are left out.
Points pointsIn(const Grid& grid, std::size_t lat, std::size_t lon, bool lonIsFirst) {
    Points points;
    for (auto row = grid.rows.begin(); row != grid.rows.end() && points.size() < 200; ++row) {
        const auto first = readDegrees((*row)->at(lat).text);
        const auto second = readDegrees((*row)->at(lon).text);
        const auto pair = lat == lon        ? readDegreePair((*row)->at(lat).text)
                          : first && second ? std::optional(DegreePair{*first, *second})
                                            : std::nullopt;
        if (pair && !pair->isLabelled && (pair->first != 0 || pair->second != 0)) {
            const PlacedRow point{0, pair->first, pair->second};
            points.push_back(lonIsFirst ? swapped(point) : point);
        }
    }
    return points;
}

enum class Verdict { AsWritten, Doubtful, Swapped };

Verdict verdictOn(const PlacedRow& centre, const std::optional<PlacedRow>& project, bool isStated) {
    if (project && isNear(centre, *project) != isNear(swapped(centre), *project)) {
        return isNear(centre, *project) ? Verdict::AsWritten : Verdict::Swapped;
    }
    if (!isInhabited(centre) && isInhabited(swapped(centre))) {
        return Verdict::Swapped;
    }
    if (isInEurope(swapped(centre))) {
        return isStated ? Verdict::Doubtful : Verdict::Swapped;
    }
    return isStated || !isInhabited(swapped(centre)) ? Verdict::AsWritten : Verdict::Doubtful;
}

} // namespace

void checkOrderOfDegrees(std::vector<ColumnUse>& uses, const Grid& grid, RecordKind kind,
                         const Choices& choices, const Problem& problem, Remarks& remarks) {
    const auto project = centreOf(problem);
    for (std::size_t lat = 0; lat < uses.size(); ++lat) {
        Target& target = uses[lat].target;
        const auto partner = std::ranges::find_if(uses, [&](const ColumnUse& use) {
            return target.is(Role::Lat) && use.target.is(Role::Lon) && use.target.part == target.part;
        });
        const auto lon =
            target.is(Content::Position) ? lat : static_cast<std::size_t>(partner - uses.begin());
        const bool isGuessed =
            lon < uses.size() && !choices.columns.contains(lat) && !choices.columns.contains(lon);
        const Points points = isGuessed ? pointsIn(grid, lat, lon, target.is(Role::LonLat)) : Points();
        if (points.empty()) {
            continue;
        }
        const PlacedRow centre = medianOf(points);
        const Verdict verdict = verdictOn(
            centre, project, Heading(grid.headings[lat]).senses().hasAny({Sense::Lat, Sense::Width}));
        const std::string names = lat == lon ? grid.nameOf(lat) : grid.nameOf(lat) + ", " + grid.nameOf(lon);
        if (verdict == Verdict::Doubtful) {
            remarks.add(
                Text("The places in \"%1\" were read as lying around latitude %2, longitude %3. If that is "
                     "wrong, swap the two.",
                     names, centre.lat, centre.lon));
        } else if (verdict == Verdict::Swapped) {
            const Role other = target.is(Role::LatLon) ? Role::LonLat : Role::LatLon;
            const TargetField* reversed = &*std::ranges::find(fieldsOf(kind), other, &TargetField::role);
            std::swap(target.field, lat == lon ? reversed : uses[lon].target.field);
            remarks.add(
                Text("Latitude and longitude seem swapped in \"%1\", and were read the other way round: the "
                     "places lie around latitude %2, longitude %3.",
                     names, centre.lon, centre.lat));
        }
    }
}

void checkForSwappedRows(const std::vector<PlacedRow>& rows, Remarks& remarks) {
    const PlacedRow centre = rows.size() < 3 ? PlacedRow() : medianOf(rows);
    for (const PlacedRow& point : rows) {
        if (rows.size() >= 3 && !isNear(point, centre) && isNear(swapped(point), centre)) {
            remarks.addForRow(Text("A place lies far from the others, as if its latitude and longitude were "
                                   "swapped. It was left as it is."),
                              point.row);
        }
    }
}

} // namespace tourwright::importing
