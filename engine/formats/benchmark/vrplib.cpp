#include "formats/benchmark/vrplib_file.h"
#include "model/error.h"
#include "model/keys.h"

#include <utility>

namespace tourwright::benchmark {
namespace {

using Entry = VrplibFile::Entry;

/// Those whose rules are all in their sections, or are known here.
constexpr auto knownTypes = std::to_array<std::string_view>(
    {"",     "ACVRP",   "ADCVRP", "ATSP",     "CPTP",    "CVRP",     "CVRPTW",  "DCVRP",
     "GTSP", "HFVRP",   "HVRP",   "MDVRP",    "MDVRPTW", "MTVRP",    "MTVRPTW", "MTVRPTWR",
     "OVRP", "PCVRPTW", "PDPTW",  "PDTSP",    "SDVRPTW", "TSP",      "TSPTW",   "VRP",
     "VRPB", "VRPBTW",  "VRPMPD", "VRPMPDTW", "VRPSPD",  "VRPSPDTW", "VRPTW"});
/// These hold no distances, or no problem at all.
constexpr auto alienTypes = std::to_array<std::string_view>({"HCP", "HPP", "SOP", "TOUR"});

const Entry* coordinatesIn(VrplibFile& file) {
    const Entry* display = file.find("DISPLAY_DATA_SECTION");
    const Entry* own = file.find("NODE_COORD_SECTION");
    return own != nullptr ? own : display;
}

Roster rosterOfNodes(VrplibFile& file) {

    const Entry* dimension = file.find("DIMENSION");
    const Entry* first = coordinatesIn(file) != nullptr ? coordinatesIn(file) : file.find("DEMAND_SECTION");
    if (dimension == nullptr && first == nullptr) {
        throw InputError(Text("\"%1\" is missing. Add it.", "DIMENSION"));
    }
    if (dimension != nullptr) {
        const std::int64_t count = dimension->line.whole(*file.number("DIMENSION"));
        checkNodeCount(dimension->line, count);
        Roster counted = Roster::fromOne(Roster::Subject::Node, count);
        if (first == nullptr) {
            return counted;
        }
        counted.checkCount(*first);
    }
    if (!first->rows.empty()) {
        checkNodeCount(first->line, std::ssize(first->rows));
    }
    return Roster::of(Roster::Subject::Node, *first);
}

class NodeReader {
public:
    NodeReader(VrplibFile& file, const Roster& roster, Benchmark& benchmark, Remarks& remarks)
        : file_(file), roster_(roster), benchmark_(benchmark), nodes_(benchmark.nodes), remarks_(remarks) {}

    void read() {
        for (std::size_t position = 0; position < roster_.size(); ++position) {
            nodes_.push_back({.label = roster_.labelAt(position)});
        }
        readCoordinates();
        readDepots();
        readTimes();
        readDemands();
        readBackhauls();
        readShipments();
        readGroups();
    }

private:
    /// A name may follow the numbers of a row.
    void readCoordinates() {
        const Entry* section = coordinatesIn(file_);
        if (section == nullptr) {
            return;
        }
        const std::size_t axes = file_.word("EDGE_WEIGHT_TYPE").ends_with("3D") ? 3 : 2;
        for (const Line& row : section->rows) {
            const std::vector<std::string_view> words = row.words();
            if (words.size() <= axes) {
                row.refuse(Text("The row has %1 numbers. Give it %2.", words.size(), axes + 1));
            }
            Node& node = nodes_[roster_.positionOf(row.number(words[0]), row)];
            if (node.point) {
                row.refuse(Text("Node %1 appears twice. Give each node a number of its own.", node.label));
            }
            node.point = {row.number(words[1]), row.number(words[2]), axes == 3 ? row.number(words[3]) : 0};
            if (words.size() > axes + 1) {
                const Line rest = row.after(words[axes + 1].data() - row.text().data());
                if (rest.isNumeric()) {
                    remarks_.add(Text("%1 has more numbers than coordinates in a row. They are ignored.",
                                      section->key));
                } else {
                    node.name = rest.text();
                }
            }
        }
    }

    void readDepots() {
        if (const Entry* section = file_.find("DEPOT_SECTION")) {
            for (const auto& [label, line] : listIn(*section)) {
                // Some files call their first node 0 everywhere but here.
                const bool meansFirst = label == 1 && !roster_.has(1) && nodes_.front().label == 0;
                nodes_[meansFirst ? 0 : roster_.positionOf(label, *line)].isDepot = true;
            }
        }
        if (std::ranges::none_of(nodes_, &Node::isDepot)) {
            nodes_.front().isDepot = true;
            remarks_.add(Text("The file names no depot, so its first node is one."));
        }
    }

    /// From a section with a row for each node, or else from one value for all clients.
    void readEach(const std::string& key, double Node::* member) {
        const auto common = file_.number(key);
        for (Node& node : nodes_) {
            node.*member = node.isDepot ? 0 : common.value_or(0);
        }
        roster_.forEachRow(file_.find(key + "_SECTION"), 1, 1,
                           [&](const Line&, std::size_t at, auto values) { nodes_[at].*member = values[0]; });
    }

    void readTimes() {
        readEach("SERVICE_TIME", &Node::service);
        readEach("RELEASE_TIME", &Node::release);
        roster_.forEachRow(file_.find("TIME_WINDOW_SECTION"), 2, 2,
                           [&](const Line&, std::size_t at, auto values) {
                               nodes_[at].open = values[0];
                               nodes_[at].close = values[1];
                           });
    }

    static void setTimes(Node& node, std::span<const double> afterDemand) {
        node.open = afterDemand[1];
        node.close = afterDemand[2];
        node.service = afterDemand[3];
    }

    void readDemands() {
        const Entry* section = file_.find("DEMAND_SECTION");
        section = section != nullptr ? section : file_.find("LINEHAUL_SECTION");
        if (section == nullptr || section->rows.empty()) {
            roster_.forEachRow(section, 1, 1, {});
            return;
        }
        const std::size_t width = std::max<std::size_t>(section->rows.front().words().size() - 1, 1);
        // OptaPlanner puts the window and the service time after the demand.
        const bool hasTimes =
            width == 4 && file_.word("TYPE").ends_with("TW") && file_.find("TIME_WINDOW_SECTION") == nullptr;
        roster_.forEachRow(section, width, width, [&](const Line&, std::size_t at, auto values) {
            if (hasTimes) {
                setTimes(nodes_[at], values);
                values.resize(1);
            }
            nodes_[at].delivery = std::move(values);
        });
    }

    /// Either the amounts to collect, or a list, ended by -1, of the nodes whose demand is collected.
    void readBackhauls() {
        const Entry* section = file_.find("BACKHAUL_SECTION");
        if (section != nullptr && !section->rows.empty() && section->rows.back().words().back() == "-1") {
            for (const auto& [label, line] : listIn(*section)) {
                Node& node = nodes_[roster_.positionOf(label, *line)];
                node.pickup = node.pickup.empty() ? std::exchange(node.delivery, {}) : node.pickup;
            }
            return;
        }
        const std::size_t width = std::max<std::size_t>(nodes_.front().delivery.size(), 1);
        roster_.forEachRow(section, width, width, [&](const Line&, std::size_t at, auto values) {
            nodes_[at].pickup = std::move(values);
        });
    }

    /// The last two numbers of a row name a partner, or in some types of problem are amounts.
    void readShipments() {
        const std::string type = file_.word("TYPE");
        const bool hasAmounts = type.starts_with("VRPSPD") || type.starts_with("VRPMPD");
        const auto readRow = [&](const Line& row, std::size_t at, std::vector<double> values) {
            const auto partner = [&](double label) {
                return label == 0 ? std::nullopt : std::optional(roster_.positionOf(label, row));
            };
            setTimes(nodes_[at], values);
            // LKH writes a window of 0 to 0 for none.
            nodes_[at].close = type.ends_with("TW") || values[2] != 0 ? nodes_[at].close : std::nullopt;
            if (hasAmounts) {
                nodes_[at].pickup = {values[4]};
                nodes_[at].delivery = {values[5]};
            } else {
                nodes_[at].delivery.clear();
                setShipment(nodes_[at], values[0], partner(values[4]), partner(values[5]));
            }
        };
        roster_.forEachRow(file_.find("PICKUP_AND_DELIVERY_SECTION"), 6, 6, readRow);
    }

    void readGroups() {
        const Entry* section = file_.find("MUTUALLY_EXCLUSIVE_GROUP_SECTION");
        std::vector<bool> isGrouped(nodes_.size());
        for (const Line& row : section != nullptr ? section->rows : std::vector<Line>()) {
            std::vector<std::size_t>& group = benchmark_.groups.emplace_back();
            for (const double label : row.after(row.words().front().size()).numbers()) {
                const std::size_t member = roster_.positionOf(label, row);
                const Node& node = nodes_[member];
                if (isGrouped[member] || node.isDepot || node.pickedUpAt || node.deliveredAt) {
                    row.refuse(Text("Node %1 is a depot, part of a shipment or in a group already. Take it "
                                    "out of this group.",
                                    node.label));
                }
                isGrouped[member] = true;
                group.push_back(member);
            }
        }
    }

    VrplibFile& file_;
    const Roster& roster_;
    Benchmark& benchmark_;
    std::vector<Node>& nodes_;
    Remarks& remarks_;
};

} // namespace

Benchmark readVrplib(std::span<const Line> lines, Remarks& remarks) {
    VrplibFile file(lines);
    const std::string type = file.word("TYPE");
    if (indexOfKey(alienTypes, type)) {
        file.find("TYPE")->line.refuse(Text(
            "A file of type %1 holds no tours to plan. Choose one of a type such as CVRP or TSP.", type));
    }
    if (!indexOfKey(knownTypes, type)) {
        remarks.add(Text("The type %1 is unknown. Rules that it implies, but no section states, are not "
                         "honoured.",
                         type));
    }
    const Entry* name = file.find("NAME");
    Benchmark benchmark{.name = name != nullptr ? std::string(name->line.text()) : "",
                        .hasOpenEnds = type == "OVRP",
                        .hasBackhaulsLast = type == "VRPB" || type == "VRPBTW"};
    const Roster nodes = rosterOfNodes(file);
    NodeReader(file, nodes, benchmark, remarks).read();
    readFleet(file, nodes, benchmark, remarks);
    readLegs(file, benchmark);
    if (benchmark.hasBackhaulsLast) {
        remarks.add(Text("Deliveries come before pickups, but a tour may have only pickups."));
    }
    if (file.find("PRIZE_SECTION") != nullptr) {
        remarks.add(Text("PRIZE_SECTION cannot be honoured: every order that fits is served, whatever it "
                         "costs."));
    }
    // These only describe sections that speak for themselves.
    for (const char* key : {"NODE_COORD_TYPE", "DISPLAY_DATA_TYPE", "DEMAND_DIMENSION"}) {
        file.find(key);
    }
    for (const std::string& key : file.unread()) {
        remarks.ignore(key);
    }
    return benchmark;
}

} // namespace tourwright::benchmark
