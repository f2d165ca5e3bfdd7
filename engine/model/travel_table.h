#pragma once

#include "model/index.h"
#include "model/units.h"

#include <cmath>
#include <functional>
#include <limits>
#include <map>
#include <memory>
#include <string>

namespace tourwright {

/// The way from one location to another, in eight bytes, since the search reads little else.
class Leg {
public:
    static constexpr std::int32_t longest = std::numeric_limits<std::int32_t>::max() - 1;

    constexpr Leg() = default;
    constexpr Leg(std::int32_t metres, std::int32_t seconds) : metres_(metres), seconds_(seconds) {}

    /// Longer and slower than any road, so that it is never the cheapest choice.
    static constexpr Leg noRoad() { return {longest + 1, longest + 1}; }

    constexpr bool hasRoad() const { return metres_ <= longest; }
    constexpr Metres distance() const { return Metres(metres_); }
    constexpr Seconds duration() const { return Seconds(seconds_); }
    constexpr bool operator==(const Leg&) const = default;

private:
    std::int32_t metres_ = 0;
    std::int32_t seconds_ = 0;
};

/// A location in a space whose straight lines are about as long as the legs, in metres.
struct Spot {
    float x = 0;
    float y = 0;
    float z = 0;
    /// 0 for the open end, which is no distance from anywhere.
    float weight = 1;

    float reachOf(const Spot& other) const {
        const float dx = x - other.x;
        const float dy = y - other.y;
        const float dz = z - other.z;
        return std::sqrt(dx * dx + dy * dy + dz * dz) * other.weight;
    }
};

/// Lower bounds on legs from coordinates. Working one out is quicker than fetching a leg from a large table.
struct Geometry {
    /// For each location and the open end. Empty if the legs do not follow from coordinates.
    IndexedVector<LocationIndex, Spot> spots;
    double secondsPerMetre = 0;
    /// By how many metres the reach may overstate a leg's length, or the length that its duration implies.
    double error = 0;
};

/// The legs between a problem's locations, for one kind of vehicle. The index after the last location
/// is the open end of a tour, which is no distance from anywhere.
class TravelTable {
public:
    using Formula = std::function<Leg(LocationIndex from, LocationIndex to)>;

    struct Shape {
        /// Each leg is the same in both directions.
        bool symmetric = false;
        /// No detour is a short cut worth seeking, nor a way to where no leg leads.
        bool metric = false;
    };

    /// `legs` has a row and a column for each location and for the open end.
    TravelTable(std::size_t locations, std::vector<Leg> legs, Shape shape, Geometry geometry = {})
        : stride_(locations + 1), legs_(std::move(legs)), shape_(shape), geometry_(std::move(geometry)) {
        if (!shape.symmetric && locations <= mostMirroredLocations) {
            mirror();
        }
    }

    /// Works each leg out when it is asked for, where a table would not fit in memory.
    TravelTable(Formula formula, Shape shape, Geometry geometry)
        : formula_(std::move(formula)), shape_(shape), geometry_(std::move(geometry)) {}

    Leg leg(LocationIndex from, LocationIndex to) const {
        return stride_ != 0 ? legs_[from.position() * stride_ + to.position()] : formula_(from, to);
    }

    /// The same as leg(), but kinder to the cache when `to` stays and `from` varies.
    Leg legInto(LocationIndex to, LocationIndex from) const {
        if (shape_.symmetric) {
            return leg(to, from);
        }
        return mirrored_.empty() ? leg(from, to) : mirrored_[to.position() * stride_ + from.position()];
    }

    Shape shape() const { return shape_; }
    const Geometry& geometry() const { return geometry_; }

private:
    /// Beyond this a second copy, 200 MB here, costs too much memory.
    static constexpr std::size_t mostMirroredLocations = 5000;

    void mirror() {
        // Narrow bands keep the scattered reads within the cache.
        constexpr std::size_t band = 16;
        mirrored_.resize(legs_.size());
        for (std::size_t first = 0; first < stride_; first += band) {
            for (std::size_t to = 0; to < stride_; ++to) {
                for (std::size_t from = first; from < first + band && from < stride_; ++from) {
                    mirrored_[to * stride_ + from] = legs_[from * stride_ + to];
                }
            }
        }
    }

    std::size_t stride_ = 0;
    std::vector<Leg> legs_;
    /// The same column by column, or empty.
    std::vector<Leg> mirrored_;
    Formula formula_;
    Shape shape_;
    Geometry geometry_;
};

/// By profile name. The standard travel has the empty name.
using TravelTables = std::map<std::string, std::shared_ptr<const TravelTable>>;

} // namespace tourwright
