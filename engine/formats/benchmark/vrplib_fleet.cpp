#include "formats/benchmark/vrplib_file.h"

#include <array>

namespace tourwright::benchmark {
namespace {

/// Each is one value for all vehicles, or with "_SECTION" has a row for each.
constexpr auto vehicleKeys = std::to_array<const char*>(
    {"CAPACITY", "VEHICLES_DEPOT", "VEHICLES_FIXED_COST", "VEHICLES_UNIT_DISTANCE_COST",
     "VEHICLES_MAX_DISTANCE", "VEHICLES_MAX_DURATION", "VEHICLES_MAX_RELOADS", "VEHICLES_RELOAD_DEPOT",
     "VEHICLES_ALLOWED_CLIENTS"});

std::optional<std::size_t> statedFleetSize(VrplibFile& file) {
    for (const char* key : {"VEHICLES", "SALESMEN"}) {
        if (const auto number = file.number(key)) {
            return fleetSize(file.find(key)->line, *number);
        }
    }
    for (const std::string key : vehicleKeys) {
        if (const auto* section = file.find(key + "_SECTION")) {
            return fleetSize(section->line, static_cast<double>(section->rows.size()));
        }
    }
    return file.word("TYPE").find("TSP") != std::string::npos ? std::optional<std::size_t>(1) : std::nullopt;
}

class FleetReader {
public:
    FleetReader(VrplibFile& file, const Roster& nodes, Benchmark& benchmark)
        : file_(file), nodes_(nodes), benchmark_(benchmark), trucks_(benchmark.trucks) {}

    /// Fills in the trucks that are there.
    void read() {
        readCapacities();
        readLimitOfLength();
        readEach("VEHICLES_DEPOT", 1, 1, [&](const Line& line, Truck& truck, const auto& values) {
            truck.depot = depotOf(values[0], line);
        });
        readOne("VEHICLES_FIXED_COST", &Truck::fixedCost);
        readOne("VEHICLES_UNIT_DISTANCE_COST", &Truck::unitCost);
        readOne("VEHICLES_MAX_DISTANCE", &Truck::maxDistance);
        readOne("VEHICLES_MAX_DURATION", &Truck::maxDuration);
        readEach("VEHICLES_MAX_RELOADS", 1, 1, [&](const Line& line, Truck& truck, const auto& values) {
            truck.maxReloads = static_cast<int>(line.whole(std::clamp(values[0], -1e9, 1e9)));
        });
        readEach("VEHICLES_RELOAD_DEPOT", 0, Roster::anyNumber,
                 [&](const Line& line, Truck& truck, const auto& values) {
                     for (const double label : values) {
                         truck.reloadAt.push_back(depotOf(label, line));
                     }
                 });
        readEach("VEHICLES_ALLOWED_CLIENTS", 0, Roster::anyNumber,
                 [&](const Line& line, Truck& truck, const auto& values) {
                     truck.mayServe.assign(nodes_.size(), false);
                     for (const double label : values) {
                         truck.mayServe[nodes_.positionOf(label, line)] = true;
                     }
                 });
    }

private:
    using OnValues = std::function<void(const Line&, Truck&, std::vector<double>)>;

    void readEach(const std::string& key, std::size_t least, std::size_t most, const OnValues& onValues) {
        if (const auto* common = file_.find(key)) {
            const std::vector<double> values = common->line.numbers();
            if (values.size() < least || values.size() > most) {
                common->line.refuse(Text("%1 has %2 numbers. Give it %3.", key, values.size(),
                                         std::clamp(values.size(), least, most)));
            }
            for (Truck& truck : trucks_) {
                onValues(common->line, truck, values);
            }
        }
        Roster::fromOne(Roster::Subject::Vehicle, trucks_.size())
            .forEachRow(file_.find(key + "_SECTION"), least, most,
                        [&](const Line& row, std::size_t at, auto values) {
                            onValues(row, trucks_[at], std::move(values));
                        });
    }

    void readOne(const std::string& key, auto Truck::* member) {
        readEach(key, 1, 1,
                 [&](const Line&, Truck& truck, const auto& values) { truck.*member = values[0]; });
    }

    void readCapacities() {
        const std::size_t width = benchmark_.nodes.front().delivery.size();
        readEach("CAPACITY", std::max<std::size_t>(width, 1), width == 0 ? Roster::anyNumber : width,
                 [](const Line&, Truck& truck, const auto& values) { truck.capacity = std::move(values); });
    }

    /// The literature counts service times into this limit. Some files spell "none" as 0.
    void readLimitOfLength() {
        const auto limit = file_.number("DISTANCE");
        const auto& nodes = benchmark_.nodes;
        const bool isDuration =
            std::ranges::any_of(nodes, [](const Node& node) { return node.service > 0; }) &&
            std::ranges::none_of(nodes, [](const Node& node) { return node.open > 0; });
        for (Truck& truck : trucks_) {
            (isDuration ? truck.maxDuration : truck.maxDistance) = limit != 0 ? limit : std::nullopt;
        }
    }

    std::size_t depotOf(double label, const Line& line) const {
        const std::size_t position = nodes_.positionOf(label, line);
        if (!benchmark_.nodes[position].isDepot) {
            line.refuse(
                Text("Node %1 is no depot. Add it to DEPOT_SECTION, or name another.", line.whole(label)));
        }
        return position;
    }

    VrplibFile& file_;
    const Roster& nodes_;
    Benchmark& benchmark_;
    std::vector<Truck>& trucks_;
};

} // namespace

void readFleet(VrplibFile& file, const Roster& nodes, Benchmark& benchmark, Remarks& remarks) {
    std::vector<std::size_t> depots;
    for (std::size_t node = 0; node < benchmark.nodes.size(); ++node) {
        if (benchmark.nodes[node].isDepot) {
            depots.push_back(node);
        }
    }
    std::vector<Truck>& trucks = benchmark.trucks;
    const auto stated = statedFleetSize(file);
    trucks.resize(stated.value_or(1), {.depot = depots.front()});
    FleetReader(file, nodes, benchmark).read();
    if (!stated) {
        const Truck truck = trucks.front();
        trucks.assign(std::min<std::size_t>(enoughTrucks(benchmark, truck) * depots.size(), mostTrucks),
                      truck);
        remarks.add(Text("The file sets no number of vehicles, so there are %1.", trucks.size()));
    }
    if (depots.size() > 1 && file.find("VEHICLES_DEPOT") == nullptr &&
        file.find("VEHICLES_DEPOT_SECTION") == nullptr) {
        for (std::size_t truck = 0; truck < trucks.size(); ++truck) {
            trucks[truck].depot = depots[truck % depots.size()];
        }
        remarks.add(
            Text("The file does not say where the vehicles stand, so they go to the depots in turn."));
    }
    const bool hasLoads = std::ranges::any_of(
        benchmark.nodes, [](const Node& node) { return !node.delivery.empty() || !node.pickup.empty(); });
    if (hasLoads == trucks.front().capacity.empty()) {
        remarks.add(hasLoads
                        ? Text("The file has demands but no CAPACITY, so the vehicles hold any load.")
                        : Text("The file has a CAPACITY but no DEMAND_SECTION, so the orders have no load."));
    }
}

} // namespace tourwright::benchmark
