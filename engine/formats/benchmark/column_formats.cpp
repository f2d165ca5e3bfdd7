#include "formats/benchmark/benchmark.h"
#include "model/error.h"

#include <unordered_map>

// Solomon's format, and Li and Lim's, which adds two columns to it.

namespace tourwright::benchmark {
namespace {

constexpr std::size_t solomonColumns = 7;
constexpr std::size_t liAndLimColumns = 9;
constexpr std::size_t demandColumn = 3;

using Positions = std::unordered_map<std::int64_t, std::size_t>;

bool isRowOf(const Line& line, std::size_t columns) {
    return line.isNumeric() && line.words().size() == columns;
}

/// The first node is the depot.
Positions readNodes(std::span<const Line> rows, std::size_t columns, std::vector<Node>& nodes) {
    checkNodeCount(rows.front(), std::ssize(rows));
    Positions positions;
    for (const Line& line : rows) {
        const std::vector<double> row = line.numbers();
        if (row.size() != columns) {
            line.refuse(Text("The row has %1 numbers. Give it %2.", row.size(), columns));
        }
        if (!positions.emplace(line.whole(row[0]), nodes.size()).second) {
            line.refuse(
                Text("Node %1 appears twice. Give each node a number of its own.", line.whole(row[0])));
        }
        nodes.push_back({.label = line.whole(row[0]),
                         .point = Point{row[1], row[2]},
                         .isDepot = nodes.empty(),
                         .open = row[4],
                         .close = row[5],
                         .service = row[6]});
    }
    return positions;
}

/// The numbers that stand under or after the words NUMBER and CAPACITY.
void readSolomonFleet(std::span<const Line> heading, Benchmark& benchmark, Remarks& remarks) {
    std::vector<double> numbers;
    std::size_t count = 0;
    bool hasBegun = false;
    for (const Line& line : heading) {
        for (const std::string_view word : line.words()) {
            hasBegun |= upperCase(word) == "VEHICLE";
            if (hasBegun && (std::isdigit(static_cast<unsigned char>(word[0])) != 0 || word[0] == '-')) {
                numbers.push_back(line.number(word));
                count = numbers.size() == 1 ? fleetSize(line, numbers.front()) : count;
            }
        }
        if (numbers.size() > 2) {
            line.refuse(Text("The row has %1 numbers. Give it %2.", line.words().size(),
                             line.words().size() > 3 ? solomonColumns : 2));
        }
    }
    if (!hasBegun) {
        count = enoughTrucks(benchmark, {});
        remarks.add(Text("The file describes no fleet, so there are %1 vehicles of any capacity.", count));
    } else if (numbers.size() != 2) {
        throw InputError(Text("The fleet is not complete. Under VEHICLE, give the NUMBER and the CAPACITY."));
    }
    benchmark.trucks.assign(count, {.capacity = hasBegun ? std::vector{numbers[1]} : std::vector<double>()});
}

} // namespace

bool looksLikeSolomon(std::span<const Line> head) {
    return std::ranges::any_of(head, [](const Line& line) {
        const std::string text = upperCase(line.text());
        return text == "VEHICLE" || (text.starts_with("CUST") && text.find("XCOORD") != std::string::npos);
    });
}

bool looksLikeLiAndLim(std::span<const Line> head) {
    return head.size() > 1 && (isRowOf(head[0], 2) || isRowOf(head[0], 3)) &&
           isRowOf(head[1], liAndLimColumns);
}

Benchmark readSolomon(std::span<const Line> lines, Remarks& remarks) {
    const auto first = std::ranges::find_if(lines, [](const Line& line) {
        return parseNumber(line.words().front()) && line.words().size() > demandColumn;
    });
    if (first == lines.end()) {
        throw InputError(Text("The file has no nodes. Get a whole copy of it."));
    }
    const std::span<const Line> rows(first, lines.end());
    const bool hasName = first != lines.begin() && !looksLikeSolomon(lines.first(1));
    Benchmark benchmark{.name = hasName ? std::string(lines.front().text()) : ""};
    readNodes(rows, solomonColumns, benchmark.nodes);
    for (std::size_t at = 0; at < rows.size(); ++at) {
        benchmark.nodes[at].delivery = {rows[at].numbers()[demandColumn]};
    }
    readSolomonFleet({lines.begin(), first}, benchmark, remarks);
    benchmark.precision = hasFractions(benchmark.nodes) ? Precision::thousandths() : Precision::tenths();
    return benchmark;
}

Benchmark readLiAndLim(std::span<const Line> lines, Remarks& remarks) {
    // Cut, so that the published solutions, which were worked out with exact legs, keep their windows.
    Benchmark benchmark{.precision = {thousand, Rounding::Down}};
    const std::vector<double> fleet = lines.front().numbers();
    benchmark.trucks.assign(fleetSize(lines.front(), fleet[0]), {.capacity = {fleet[1]}});
    if (fleet.size() > 2 && fleet[2] != 0 && fleet[2] != 1) {
        remarks.add(
            Text("The speed of %1 in the first line is ignored: legs take as long as they are.", fleet[2]));
    }
    remarks.add(Text("The cost is the distance. Published results put the fewest tours first: for that, give "
                     "the vehicles a cost per tour."));
    const std::span<const Line> rows = lines.subspan(1);
    const Positions positions = readNodes(rows, liAndLimColumns, benchmark.nodes);
    for (std::size_t at = 0; at < rows.size(); ++at) {
        const std::vector<double> row = rows[at].numbers();
        const auto partner = [&](double number) -> std::optional<std::size_t> {
            const std::int64_t label = rows[at].whole(number);
            if (label != 0 && !positions.contains(label)) {
                rows[at].refuse(Text("There is no node %1. Add it, or name another.", label));
            }
            return label == 0 ? std::nullopt : std::optional(positions.at(label));
        };
        setShipment(benchmark.nodes[at], row[demandColumn], partner(row[7]), partner(row[8]));
    }
    return benchmark;
}

} // namespace tourwright::benchmark
