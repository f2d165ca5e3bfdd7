#pragma once

#include "formats/benchmark/lines.h"
#include "formats/remarks.h"
#include "model/limits.h"
#include "model/problem.h"

#include <functional>

// The text formats of the research literature. Each reader gives a Benchmark, in the file's own units, and
// problemOf() does the rest. Nodes are named by their positions in Benchmark::nodes.

namespace tourwright::benchmark {

struct Point {
    double x = 0;
    double y = 0;
    double z = 0;
};

struct Node {
    /// Its number in the file.
    std::int64_t label = 0;
    std::string name;
    std::optional<Point> point;
    bool isDepot = false;
    std::vector<double> delivery;
    std::vector<double> pickup;
    double open = 0;
    std::optional<double> close;
    double service = 0;
    double release = 0;
    /// Of a shipment's two nodes, each names the other.
    std::optional<std::size_t> pickedUpAt;
    std::optional<std::size_t> deliveredAt;
};

struct Truck {
    std::size_t depot = 0;
    std::vector<double> capacity;
    double fixedCost = 0;
    double unitCost = 1;
    std::optional<double> maxDistance;
    std::optional<double> maxDuration;
    std::vector<std::size_t> reloadAt;
    std::optional<int> maxReloads;
    /// For each node. Empty: all.
    std::vector<bool> mayServe;
};

/// How legs and times become whole numbers.
struct Precision {
    /// Metres and seconds in one of the file's units.
    double scale = 1;
    Rounding rounding = Rounding::Nearest;

    static constexpr Precision whole() { return {1, Rounding::Nearest}; }
    static constexpr Precision tenths() { return {10, Rounding::Down}; }
    static constexpr Precision thousandths() { return {1000, Rounding::Nearest}; }
};

struct Benchmark {
    std::string name;
    std::vector<Node> nodes;
    std::vector<Truck> trucks;
    /// Of each group, one node is served.
    std::vector<std::vector<std::size_t>> groups;
    /// Empty for straight lines in the plane.
    std::function<double(std::size_t from, std::size_t to)> legLength;
    Precision precision;
    /// The points are latitudes and longitudes.
    bool isGeographic = false;
    bool hasOpenEnds = false;
    /// No delivery follows a pickup.
    bool hasBackhaulsLast = false;
};

/// Whether the first lines of a file are those of the format.
bool looksLikeVrplib(std::span<const Line> head);
bool looksLikeSolomon(std::span<const Line> head);
bool looksLikeLiAndLim(std::span<const Line> head);

Benchmark readVrplib(std::span<const Line> lines, Remarks& remarks);
Benchmark readSolomon(std::span<const Line> lines, Remarks& remarks);
Benchmark readLiAndLim(std::span<const Line> lines, Remarks& remarks);

/// A row of Li and Lim's, and of VRPLIB's shipments, whose last two numbers name the node's partner.
void setShipment(Node& node, double demand, std::optional<std::size_t> pickedUpAt,
                 std::optional<std::size_t> deliveredAt);

/// Whether a coordinate or a time is no whole number, and so calls for a finer Precision.
bool hasFractions(std::span<const Node> nodes);

/// How many trucks stand for a fleet with no limit, at each depot. More would not make a better plan.
std::size_t enoughTrucks(const Benchmark& benchmark, const Truck& truck);

/// Not yet validated. Its costs are in the file's units.
Problem problemOf(Benchmark benchmark, Remarks& remarks);

/// Lowers the benchmark's precision if its legs or times would otherwise be too large to hold.
TravelSource travelOf(Benchmark& benchmark, Remarks& remarks);

inline constexpr std::int64_t mostTrucks = mostInFleet;
/// A node for each order, and a depot.
inline constexpr std::int64_t mostNodes = mostOrders + 1;

void checkNodeCount(const Line& line, std::int64_t count);

/// Reads a number of vehicles.
std::size_t fleetSize(const Line& line, double number);

} // namespace tourwright::benchmark
