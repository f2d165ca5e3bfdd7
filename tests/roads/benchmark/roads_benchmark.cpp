// roads_benchmark EXTRACT             measures the preparation of an extract, and queries on it
// roads_benchmark EXTRACT JUNCTIONS   writes an invented region of that size
// roads_benchmark EXTRACT check       compares the hierarchy with Dijkstra's search

#include "roads/benchmark/invented_region.h"
#include "roads/dijkstra.h"
#include "roads/extract_router.h"
#include "support/scratch_folder.h"

#include <sys/resource.h>

#include <format>
#include <iostream>

namespace tourwright::roads {
namespace {

void measure(const char* name, const std::function<void()>& work) {
    const auto began = std::chrono::steady_clock::now();
    const std::clock_t processorBefore = std::clock();
    work();
    const std::chrono::duration<double> wall = std::chrono::steady_clock::now() - began;
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    std::cout << std::format("{:<28}{:9.3f} s {:9.3f} s of processor time {:6} MB at most so far\n", name,
                             wall.count(),
                             static_cast<double>(std::clock() - processorBefore) / CLOCKS_PER_SEC,
                             usage.ru_maxrss / 1024)
              << std::flush;
}

void measureAll(const std::filesystem::path& extract) {
    const ScratchFolder folder;
    const DiskCache cache(folder.path());
    std::shared_ptr<const RoadMap> map;
    std::optional<ExtractRouter> router;
    const auto prepare = [&] {
        const std::string fingerprint = osm::fingerprintOf(extract);
        map = std::make_shared<const RoadMap>(loadRoadMap(extract, fingerprint, cache));
        router.emplace(map, RoadVehicle(), fingerprint, cache);
    };
    measure("Prepare", prepare);

    std::mt19937 random(1);
    std::vector<GeoPoint> places(1000);
    std::ranges::generate(places, [&] { return map->points[random() % map->points.size()].degrees(); });
    const auto ignore = [](const LegBlock& /*block*/) {};
    measure("Table of 1,000 by 1,000", [&] { router->findLegs(places, places, ignore, {}); });
    measure("One more row and column", [&] {
        router->findLegs(std::span(places).first(1), places, ignore, {});
        router->findLegs(places, std::span(places).first(1), ignore, {});
    });
    measure("Lines of 100 legs", [&] { router->findLines(std::span(places).first(101), {}); });

    router.reset();
    map.reset();
    measure("Load from the cache", prepare);
    std::uintmax_t bytes = 0;
    for (const std::string& name : folder.fileNames()) {
        bytes += std::filesystem::file_size(folder / name);
    }
    std::cout << std::format("{} junctions, {} segments, {} turn restrictions, {} MB in the cache\n",
                             map->barrierAt.size(), map->segments.size(), map->restrictions.size(),
                             bytes >> 20);
}

bool agreesWithDijkstra(const std::filesystem::path& extract) {
    const RoadMap map = readRoadMap(extract);
    const TurnGraph turns(map, {});
    std::mt19937 random(1);
    std::vector<Terminal> ends(1000);
    std::ranges::generate(ends,
                          [&] { return Terminal{{static_cast<Node>(random() % turns.graph().size())}}; });
    const auto sources = std::span(ends).first(50);
    std::size_t wrong = 0;
    findCosts(contract(turns.graph(), allCores()), sources, ends, 1, {},
              [&](std::size_t source, std::span<PathCost> row) {
                  const std::vector<PathCost> costs = dijkstra(turns.graph(), sources[source].front().node);
                  for (std::size_t target = 0; target < row.size(); ++target) {
                      wrong += row[target] == costs[ends[target].front().node] ? 0 : 1;
                  }
              });
    std::cout << wrong << " of " << sources.size() * ends.size() << " pairs differ\n";
    return wrong == 0;
}

} // namespace
} // namespace tourwright::roads

int main(int argc, char** argv) try {
    using namespace tourwright::roads;
    if (argc == 2) {
        measureAll(argv[1]);
    } else if (argc == 3 && std::string_view(argv[2]) == "check") {
        return agreesWithDijkstra(argv[1]) ? 0 : 1;
    } else if (argc == 3 && !std::filesystem::exists(argv[1])) {
        writeInventedRegion(argv[1], std::stoul(argv[2]));
    } else {
        std::cerr << "usage: roads_benchmark EXTRACT [check], or roads_benchmark NEW_FILE JUNCTIONS\n";
        return 2;
    }
    return 0;
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
