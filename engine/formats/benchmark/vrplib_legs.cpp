#include "formats/benchmark/vrplib_file.h"
#include "model/error.h"

#include <array>
#include <cmath>
#include <numbers>

namespace tourwright::benchmark {
namespace {

double euclidean(const Point& from, const Point& to) {
    return std::hypot(from.x - to.x, from.y - to.y, from.z - to.z);
}

double manhattan(const Point& from, const Point& to) {
    return std::abs(from.x - to.x) + std::abs(from.y - to.y) + std::abs(from.z - to.z);
}

double maximum(const Point& from, const Point& to) {
    return std::max({std::abs(from.x - to.x), std::abs(from.y - to.y), std::abs(from.z - to.z)});
}

double ceiling(const Point& from, const Point& to) {
    const Point step{from.x - to.x, from.y - to.y, from.z - to.z};
    return std::ceil(std::sqrt(step.x * step.x + step.y * step.y + step.z * step.z));
}

double pseudoEuclidean(const Point& from, const Point& to) {
    const Point step{from.x - to.x, from.y - to.y};
    return std::ceil(std::sqrt((step.x * step.x + step.y * step.y) / 10));
}

/// On TSPLIB's sphere, and with its habit of adding one before it cuts the fraction off.
double alongGlobe(const Point& from, const Point& to, double pi, double radius) {
    const auto cosine = [pi](double degrees) { return std::cos(pi * degrees / 180); };
    const double across = cosine(from.y - to.y);
    const double angle = ((1 + across) * cosine(from.x - to.x) - (1 - across) * cosine(from.x + to.x)) / 2;
    return std::floor(radius * std::acos(std::clamp(angle, -1.0, 1.0)) + 1);
}

double globeKilometres(const Point& from, const Point& to) {
    // The published optima depend on TSPLIB's short value of pi.
    constexpr double shortPi = 3'141'592 / 1e6;
    return alongGlobe(from, to, shortPi, 6378.388);
}

double globeMetres(const Point& from, const Point& to) {
    return alongGlobe(from, to, std::numbers::pi, 6'378'388);
}

struct Metric {
    std::string_view key;
    /// Null for straight lines in the plane, which need no matrix.
    double (*length)(const Point&, const Point&);
    /// Absent: as the family of the problem has it.
    std::optional<Precision> precision;
};

constexpr Precision cutToWhole{1, Rounding::Down};
constexpr auto metrics = std::to_array<Metric>({{"EUC_2D", nullptr},
                                                {"EXACT_2D", nullptr, Precision::thousandths()},
                                                {"FLOOR_2D", nullptr, cutToWhole},
                                                {"CEIL_2D", ceiling, Precision::whole()},
                                                {"MAN_2D", manhattan},
                                                {"MAX_2D", maximum},
                                                {"EUC_3D", euclidean},
                                                {"EXACT_3D", euclidean, Precision::thousandths()},
                                                {"FLOOR_3D", euclidean, cutToWhole},
                                                {"CEIL_3D", ceiling, Precision::whole()},
                                                {"MAN_3D", manhattan},
                                                {"MAX_3D", maximum},
                                                {"ATT", pseudoEuclidean, Precision::whole()},
                                                {"GEO", globeKilometres, Precision::whole()},
                                                {"GEOM", globeMetres, Precision::whole()}});

/// Which entries of each row a matrix lists. One triangle by columns is the other by rows.
struct Layout {
    std::string_view key;
    bool below;
    bool diagonal;
    bool above;

    bool lists(std::size_t row, std::size_t column) const {
        return column < row ? below : column == row ? diagonal : above;
    }
    std::size_t entries(std::size_t size) const {
        return size * (size - 1) / 2 * (int{below} + int{above}) + (diagonal ? size : 0);
    }
};

constexpr auto layouts = std::to_array<Layout>({{"FULL_MATRIX", true, true, true},
                                                {"LOWER_ROW", true, false, false},
                                                {"LOWER_DIAG_ROW", true, true, false},
                                                {"UPPER_ROW", false, false, true},
                                                {"UPPER_DIAG_ROW", false, true, true},
                                                {"LOWER_COL", false, false, true},
                                                {"LOWER_DIAG_COL", false, true, true},
                                                {"UPPER_COL", true, false, false},
                                                {"UPPER_DIAG_COL", true, true, false}});

/// The row of `table` that the file's value for `key` names, or the first if the file has none.
auto chosen(VrplibFile& file, std::string_view key, const auto& table, std::string others = {}) {
    const std::string word = file.word(key);
    for (const auto& row : table) {
        if (word.empty() || row.key == word) {
            return row;
        }
        others.append(others.empty() ? "" : ", ").append(row.key);
    }
    file.find(key)->line.refuse(Text("%1 %2 is not supported. Use one of %3.", key, word, others));
}

/// EUC_2D says how to measure, but each family of benchmarks has its own habit of rounding.
Precision precisionOfFamily(VrplibFile& file, const Benchmark& benchmark) {
    const std::vector<Node>& nodes = benchmark.nodes;
    const bool hasWindows =
        std::ranges::any_of(nodes, [](const Node& node) { return node.close.has_value(); });
    if (file.word("TYPE").ends_with("TSP") && !hasWindows) {
        return Precision::whole();
    }
    const Truck& first = benchmark.trucks.front();
    const bool hasMixedFleet = std::ranges::any_of(benchmark.trucks, [&](const Truck& truck) {
        return truck.capacity != first.capacity || truck.fixedCost != 0 || !truck.mayServe.empty();
    });
    const auto* coordinates = file.find("NODE_COORD_SECTION");
    const bool hasDecimals =
        coordinates != nullptr && coordinates->rows[0].words()[1].find('.') != std::string::npos;
    if (hasMixedFleet || hasDecimals || hasFractions(nodes) ||
        std::ranges::count_if(nodes, &Node::isDepot) > 1 ||
        std::ranges::any_of(nodes, [](const Node& node) { return node.deliveredAt.has_value(); })) {
        return Precision::thousandths();
    }
    return hasWindows ? Precision::tenths() : Precision::whole();
}

std::vector<double> readMatrix(VrplibFile& file, std::size_t size) {
    const Layout layout = chosen(file, "EDGE_WEIGHT_FORMAT", layouts);
    const auto* section = file.find("EDGE_WEIGHT_SECTION");
    if (section == nullptr) {
        throw InputError(Text("\"%1\" is missing. Add it.", "EDGE_WEIGHT_SECTION"));
    }
    std::vector<double> listed;
    for (const Line& row : section->rows) {
        std::ranges::copy(row.numbers(), std::back_inserter(listed));
    }
    if (listed.size() != layout.entries(size)) {
        section->line.refuse(Text("EDGE_WEIGHT_SECTION has %1 numbers, but a %2 of %3 nodes has %4. Check "
                                  "DIMENSION and EDGE_WEIGHT_FORMAT.",
                                  listed.size(), layout.key, size, layout.entries(size)));
    }
    if (layout.below && layout.above) {
        return listed;
    }
    std::vector<double> matrix(size * size);
    auto next = listed.begin();
    for (std::size_t row = 0; row < size; ++row) {
        for (std::size_t column = 0; column < size; ++column) {
            if (layout.lists(row, column)) {
                matrix[row * size + column] = matrix[column * size + row] = *next++;
            }
        }
    }
    return matrix;
}

void readExplicitLegs(VrplibFile& file, Benchmark& benchmark) {
    const std::size_t size = benchmark.nodes.size();
    std::vector<double> matrix = readMatrix(file, size);
    // OptaPlanner's road instances state a unit, and place their nodes on the globe.
    const std::string unit = file.word("EDGE_WEIGHT_UNIT_OF_MEASUREMENT");
    benchmark.isGeographic = !unit.empty() && std::ranges::all_of(benchmark.nodes, [](const Node& node) {
        return node.point && std::abs(node.point->x) <= 90 && std::abs(node.point->y) <= 180;
    });
    const auto isFraction = [](double number) { return number != std::floor(number); };
    const bool isFine = std::ranges::any_of(matrix, isFraction) ||
                        std::ranges::any_of(benchmark.nodes, [&](const Node& node) {
                            return isFraction(node.open) || isFraction(node.service);
                        });
    const bool isInSeconds = unit == "S" || unit.starts_with("SEC");
    benchmark.precision =
        unit == "KM" || (isFine && !isInSeconds) ? Precision::thousandths() : Precision::whole();
    benchmark.legLength = [matrix = std::move(matrix), size](std::size_t from, std::size_t to) {
        return matrix[from * size + to];
    };
}

/// TSPLIB writes 12° 30' as 12.30.
double fromDegreesAndMinutes(double coordinate) {
    return std::trunc(coordinate) + 5 * (coordinate - std::trunc(coordinate)) / 3;
}

void readMeasuredLegs(VrplibFile& file, Benchmark& benchmark) {
    const Metric metric = chosen(file, "EDGE_WEIGHT_TYPE", metrics, "EXPLICIT");
    if (!benchmark.nodes.front().point) {
        throw InputError(Text("\"%1\" is missing. Add it.", "NODE_COORD_SECTION"));
    }
    // Here it can only say that there is no matrix.
    file.find("EDGE_WEIGHT_FORMAT");
    benchmark.precision = metric.precision ? *metric.precision : precisionOfFamily(file, benchmark);
    benchmark.isGeographic = metric.key.starts_with("GEO");
    std::vector<Point> points;
    for (Node& node : benchmark.nodes) {
        if (metric.key == "GEO") {
            node.point = {fromDegreesAndMinutes(node.point->x), fromDegreesAndMinutes(node.point->y)};
        }
        points.push_back(*node.point);
    }
    if (metric.length != nullptr) {
        benchmark.legLength = [points, length = metric.length](std::size_t from, std::size_t to) {
            return length(points[from], points[to]);
        };
    }
}

} // namespace

void readLegs(VrplibFile& file, Benchmark& benchmark) {
    const std::string type = file.word("EDGE_WEIGHT_TYPE");
    if (type == "EXPLICIT" || (type.empty() && file.find("EDGE_WEIGHT_SECTION") != nullptr)) {
        readExplicitLegs(file, benchmark);
    } else {
        readMeasuredLegs(file, benchmark);
    }
    if (const auto scale = file.number("SCALE")) {
        if (*scale < 1 || *scale > thousand) {
            file.find("SCALE")->line.refuse(
                Text("%1 is out of range. Use a value from %2 to %3.", exactText(*scale), 1, thousand));
        }
        benchmark.precision.scale = *scale;
    }
}

} // namespace tourwright::benchmark
