#pragma once

#include "model/geo_point.h"
#include "model/problem.h"
#include "model/text.h"

namespace tourwright {

/// The course of one leg. It begins and ends at the locations themselves, and is empty if one of them is an
/// open end or has no latitude and longitude.
struct LegLine {
    std::vector<GeoPoint> points;
    /// If not, it is a straight line.
    bool followsRoads = false;
    bool operator==(const LegLine&) const = default;
};

/// A location whose legs begin and end a good way from where it is.
struct OffRoadPlace {
    /// Places nearer to a road than this are not flagged.
    static constexpr Metres tolerance{250};

    LocationId location;
    /// The nearest point of a usable road, and how far that is. Of several vehicles, the worst counts.
    GeoPoint road;
    Metres distance;
    bool outsideExtract = false;
    /// No road was found at all, so no leg leads there. Then `road` is the place itself.
    bool unreachable = false;
    bool operator==(const OffRoadPlace&) const = default;
};

/// A sentence that names the location, the distance and the remedy.
Text describe(const OffRoadPlace& place);

} // namespace tourwright
