#pragma once

#include "formats/vroom/vroom.h"

#include <functional>

namespace tourwright::vroom {

using json::Node;

/// Calls `visit` for each item of the list under `key`, if there is one.
void forEachIn(const Node& object, std::string_view key, const std::function<void(const Node&)>& visit);

/// Names each key of the object that is not among those that are honoured.
void ignoreKeysBut(const Node& object, std::initializer_list<std::string_view> honoured, Remarks& remarks);

/// The whole seconds under `key`, or none.
Seconds durationIn(const Node& object, std::string_view key);
std::string descriptionOf(const Node& object);
std::vector<std::string> skillsOf(const Node& object);

/// Turns VROOM's times, which may be Unix timestamps, into those of a planning day.
class Clock {
public:
    explicit Clock(const Node& root);

    /// As YYYY-MM-DD, in UTC. Empty unless the times are timestamps.
    std::string date() const;
    TimeWindow window(const Node& pair) const;

private:
    std::int64_t midnight_ = 0;
};

/// The places of a problem, and the travel between them.
class Network {
public:
    /// What stands in the metres of a vehicle's legs.
    enum class Yardstick { Distances, Durations, Costs };

    Network(const Node& root, Remarks& remarks);

    /// The place under `key`, or under `key` with "_index". Nothing if the object has neither.
    std::optional<LocationId> place(const Node& object, const std::string& key, const std::string& name = {});

    /// Gives the vehicle the travel of its profile at its speed, and says what that measures.
    Yardstick equip(Vehicle& vehicle, const Node& node);

    /// Call it last.
    void moveInto(Problem& problem);

private:
    struct Matrices {
        std::vector<std::int32_t> durations;
        std::vector<std::int32_t> distances;
        std::vector<std::int32_t> costs;
    };

    std::vector<std::int32_t> readMatrix(const std::optional<Node>& rows);
    TravelSource sourceOf(const Matrices* matrices, double speedFactor) const;

    Remarks& remarks_;
    std::map<std::string, Matrices> matrices_;
    std::vector<Location> locations_;
    std::map<std::pair<double, double>, std::size_t> rowsByPosition_;
    /// The first vehicle's travel becomes the standard.
    std::optional<std::string> standard_;
    std::map<std::string, TravelSource> sources_;
};

/// What the readers of vehicles and of tasks share.
struct Context {
    Clock clock;
    Network network;
    Remarks& remarks;
    /// How many numbers each load has, once one has been read.
    std::optional<std::size_t> dimensions;
    /// The "type" of each vehicle.
    std::vector<std::string> vehicleTypes;

    /// Empty if there is no such key.
    std::vector<double> amountsIn(const Node& object, std::string_view key);
};

void readFleet(const Node& root, Context& context, Problem& problem);
void readTasks(const Node& root, Context& context, Problem& problem);

/// A shipment's order has the ids of both its steps.
OrderId shipmentId(const std::string& pickup, const std::string& delivery);

} // namespace tourwright::vroom
