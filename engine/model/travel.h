#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <string>
#include <variant>
#include <vector>

namespace tourwright {

/// Great-circle distance with a detour, at one speed.
struct EstimatedTravel {
    double detour = 1.3;
    double speedKmh = 50;
    bool operator==(const EstimatedTravel&) const = default;
};

enum class Rounding { Nearest, Down };

/// Straight lines on x and y, at one metre a second.
struct PlanarTravel {
    double scale = 1;
    Rounding rounding = Rounding::Nearest;
    bool operator==(const PlanarTravel&) const = default;
};

/// Square tables in the order of the problem's locations, row by row.
struct TravelMatrix {
    static constexpr std::int32_t noRoad = -1;

    std::size_t size = 0;
    std::vector<std::int32_t> metres;
    std::vector<std::int32_t> seconds;
    bool operator==(const TravelMatrix&) const = default;
};

struct MatrixTravel {
    /// Never null. Shared, since problems are copied for every run and every undo step.
    std::shared_ptr<const TravelMatrix> matrix = std::make_shared<const TravelMatrix>();
    bool operator==(const MatrixTravel& other) const {
        return matrix == other.matrix || *matrix == *other.matrix;
    }
};

struct OsmTravel {
    std::string file;
    /// On the driving times, to allow for traffic.
    double timeFactor = 1;
    bool operator==(const OsmTravel&) const = default;
};

struct OsrmTravel {
    std::string url;
    double timeFactor = 1;
    bool operator==(const OsrmTravel&) const = default;
};

struct ValhallaTravel {
    std::string url;
    double timeFactor = 1;
    bool operator==(const ValhallaTravel&) const = default;
};

using TravelSource =
    std::variant<EstimatedTravel, PlanarTravel, MatrixTravel, OsmTravel, OsrmTravel, ValhallaTravel>;

struct Travel {
    TravelSource standard;
    /// For the vehicles whose `profile` names them.
    std::map<std::string, TravelSource> profiles;
    bool operator==(const Travel&) const = default;
};

} // namespace tourwright
