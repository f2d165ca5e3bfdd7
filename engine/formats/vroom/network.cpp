#include "formats/vroom/parts.h"
#include "model/travel_table.h"

#include <cmath>

namespace tourwright::vroom {
namespace {

constexpr const char* usualProfile = "car";

double speedFactorOf(const Node& vehicle) {
    constexpr double least = 0.01;
    constexpr double most = 5;
    const auto factor = vehicle.find("speed_factor");
    if (factor && (factor->number() < least || factor->number() > most)) {
        factor->refuse(Text("%1 is out of range. Use a value from %2 to %3.", factor->number(), least, most));
    }
    return factor ? factor->number() : 1;
}

std::pair<double, double> latLonOf(const Node& pair) {
    if (pair.size() != 2) {
        pair.refuse(Text("A position has two numbers. Write it as [longitude, latitude]."));
    }
    const double lon = pair.item(0).number();
    const double lat = pair.item(1).number();
    if (std::abs(lat) > 90 || std::abs(lon) > 180) {
        pair.refuse(Text("This lies nowhere on Earth. Write it as [longitude, latitude]."));
    }
    return {lat, lon};
}

} // namespace

Network::Network(const Node& root, Remarks& remarks) : remarks_(remarks) {
    if (const auto profiles = root.find("matrices")) {
        for (const std::string_view name : profiles->keys()) {
            const Node profile = profiles->get(name);
            ignoreKeysBut(profile, {"durations", "distances", "costs"}, remarks);
            matrices_[std::string(name)] = {readMatrix(profile.get("durations")),
                                            readMatrix(profile.find("distances")),
                                            readMatrix(profile.find("costs"))};
        }
        if (root.find("matrix")) {
            remarks.ignore("matrix");
        }
    } else if (root.find("matrix")) {
        matrices_[usualProfile] = {readMatrix(root.find("matrix"))};
    }
}

std::vector<std::int32_t> Network::readMatrix(const std::optional<Node>& rows) {
    std::vector<std::int32_t> entries;
    if (!rows) {
        return entries;
    }
    if (locations_.empty()) {
        for (std::size_t row = 0; row < rows->size(); ++row) {
            locations_.push_back({.id = LocationId(std::to_string(row))});
        }
    }
    const std::size_t size = locations_.size();
    if (rows->size() != size) {
        rows->refuse(Text("The matrix has %1 rows, but there are %2 locations. Give each location a row.",
                          rows->size(), size));
    }
    for (std::size_t from = 0; from < size; ++from) {
        const Node row = rows->item(from);
        row.appendRowTo(entries);
        if (const std::size_t length = entries.size() - from * size; length != size) {
            row.refuse(
                Text("The row has %1 entries, but there are %2 locations. Give each location an entry.",
                     length, size));
        }
    }
    return entries;
}

std::optional<LocationId> Network::place(const Node& object, const std::string& key,
                                         const std::string& name) {
    const auto position = object.find(key);
    const std::string indexKey = key + "_index";
    if (!position && !object.find(indexKey)) {
        return std::nullopt;
    }
    std::size_t row = 0;
    if (matrices_.empty()) {
        row = rowsByPosition_.emplace(latLonOf(object.get(key)), locations_.size()).first->second;
        if (row == locations_.size()) {
            locations_.push_back({.id = LocationId(std::to_string(row))});
        }
    } else {
        const Node index = object.get(indexKey);
        if (index.whole() < 0 || index.whole() >= std::ssize(locations_)) {
            index.refuse(Text("The matrices have no row %1. Use one from 0 to %2.", index.whole(),
                              std::ssize(locations_) - 1));
        }
        row = index.whole();
    }
    Location& location = locations_[row];
    if (position) {
        std::tie(location.lat, location.lon) = latLonOf(*position);
    }
    location.name = location.name.empty() ? name : location.name;
    return location.id;
}

TravelSource Network::sourceOf(const Matrices* matrices, double speedFactor) const {
    if (matrices == nullptr) {
        return EstimatedTravel{.speedKmh = EstimatedTravel().speedKmh * speedFactor};
    }
    TravelMatrix matrix{.size = locations_.size(), .seconds = matrices->durations};
    for (std::int32_t& entry : matrix.seconds) {
        if (entry != TravelMatrix::noRoad) {
            entry = static_cast<std::int32_t>(std::min(entry / speedFactor + 0.5, double{Leg::longest}));
        }
    }
    matrix.metres = !matrices->costs.empty()       ? matrices->costs
                    : !matrices->distances.empty() ? matrices->distances
                                                   : matrix.seconds;
    return MatrixTravel{std::make_shared<const TravelMatrix>(std::move(matrix))};
}

Network::Yardstick Network::equip(Vehicle& vehicle, const Node& node) {
    const auto stated = node.find("profile");
    const std::string profile = stated ? stated->text() : usualProfile;
    const auto found = matrices_.find(profile);
    const Matrices* matrices = found != matrices_.end() ? &found->second : nullptr;
    if (matrices == nullptr && !matrices_.empty()) {
        node.refuse(Text("\"matrices\" has none for the profile \"%1\". Add them, or choose another profile.",
                         profile));
    }
    const double factor = speedFactorOf(node);
    const std::string name = factor == 1 ? profile : profile + " × " + decimalText(factor);
    if (!sources_.contains(name)) {
        sources_.emplace(name, sourceOf(matrices, factor));
    }
    standard_ = standard_.value_or(name);
    vehicle.profile = name == standard_ ? "" : name;

    if (matrices == nullptr) {
        remarks_.add(
            Text("The file has no matrix for the profile \"%1\", so legs are estimated from straight "
                 "lines. For real roads, choose a map or a server in the travel settings.",
                 profile));
        return Yardstick::Distances;
    }
    if (!matrices->costs.empty()) {
        remarks_.add(
            Text("The matrix \"costs\" takes the place of the distances: one unit is shown as a metre."));
        return Yardstick::Costs;
    }
    if (matrices->distances.empty()) {
        remarks_.add(Text("The file has no distances, so each second of driving is shown as a metre."));
        return Yardstick::Durations;
    }
    return Yardstick::Distances;
}

void Network::moveInto(Problem& problem) {
    if (standard_) {
        problem.travel.standard = sources_.extract(*standard_).mapped();
    } else if (!matrices_.empty()) {
        problem.travel.standard = sourceOf(&matrices_.begin()->second, 1);
    }
    problem.locations = std::move(locations_);
    problem.travel.profiles = std::move(sources_);
}

} // namespace tourwright::vroom
