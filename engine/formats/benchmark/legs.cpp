#include "formats/benchmark/benchmark.h"
#include "model/error.h"
#include "model/travel_table.h"

#include <cmath>

namespace tourwright::benchmark {
namespace {

/// A matrix of this many takes 800 MB.

double straightLength(const Node& from, const Node& to) {
    return std::hypot(from.point->x - to.point->x, from.point->y - to.point->y);
}

/// No leg or time of the file is much larger.
double largestValue(const Benchmark& benchmark) {
    double largest = 0;
    for (std::size_t at = 0; at < benchmark.nodes.size(); ++at) {
        const Node& node = benchmark.nodes[at];
        const double fromFirst = at == 0               ? 0
                                 : benchmark.legLength ? benchmark.legLength(0, at)
                                                       : straightLength(benchmark.nodes.front(), node);
        // The diagonal of a square around the first node.
        largest = std::max({largest, 3 * fromFirst, node.open, node.service, node.release});
    }
    return largest;
}

Text describe(const Precision& precision) {
    const double step = 1 / precision.scale;
    return precision.rounding == Rounding::Down
               ? Text("Legs are rounded down to multiples of %1. One unit of the file is shown as %2 m and "
                      "%2 s; costs are in the file's units.",
                      step, precision.scale)
               : Text("Legs are rounded to multiples of %1. One unit of the file is shown as %2 m and %2 s; "
                      "costs are in the file's units.",
                      step, precision.scale);
}

bool carries(const std::vector<double>& amounts) {
    return std::ranges::any_of(amounts, [](double amount) { return amount != 0; });
}

std::int32_t legOf(const Benchmark& benchmark, std::size_t from, std::size_t to) {
    const Node& origin = benchmark.nodes[from];
    const Node& target = benchmark.nodes[to];
    if (benchmark.hasBackhaulsLast && carries(origin.pickup) && !carries(target.pickup) && !target.isDepot) {
        return TravelMatrix::noRoad;
    }
    const double length =
        benchmark.legLength ? benchmark.legLength(from, to) : straightLength(origin, target);
    if (length < 0) {
        throw InputError(Text("The leg from node %1 to node %2 has the length %3. Use 0 or more.",
                              origin.label, target.label, length));
    }
    // The small offset keeps a value that is whole but for binary noise from being rounded down.
    const double rounded =
        length * benchmark.precision.scale + (benchmark.precision.rounding == Rounding::Down ? 1e-9 : 0.5);
    return rounded > Leg::longest ? TravelMatrix::noRoad : static_cast<std::int32_t>(rounded);
}

MatrixTravel tabulated(const Benchmark& benchmark) {
    const std::size_t size = benchmark.nodes.size();
    if (size > mostLocationsInTable) {
        throw InputError(Text("The file has %1 nodes, and its legs need a matrix, which holds %2. Use "
                              "EDGE_WEIGHT_TYPE EUC_2D, or fewer nodes.",
                              size, mostLocationsInTable));
    }
    TravelMatrix matrix{.size = size, .metres = std::vector<std::int32_t>(size * size)};
    for (std::size_t from = 0; from < size; ++from) {
        for (std::size_t to = 0; to < size; ++to) {
            matrix.metres[from * size + to] = from == to ? 0 : legOf(benchmark, from, to);
        }
    }
    matrix.seconds = matrix.metres;
    return {std::make_shared<const TravelMatrix>(std::move(matrix))};
}

} // namespace

TravelSource travelOf(Benchmark& benchmark, Remarks& remarks) {
    Precision& precision = benchmark.precision;
    const double largest = largestValue(benchmark);
    while (precision.scale >= 10 && largest * precision.scale > Leg::longest) {
        precision.scale /= 10;
    }
    remarks.add(describe(precision));
    if (benchmark.legLength || benchmark.hasBackhaulsLast) {
        return tabulated(benchmark);
    }
    return PlanarTravel{precision.scale, precision.rounding};
}

} // namespace tourwright::benchmark
