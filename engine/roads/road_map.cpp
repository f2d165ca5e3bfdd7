#include "roads/road_map.h"

#include "disk/file_errors.h"
#include "roads/packing.h"

namespace tourwright::roads {

RoadVehicle RoadMap::largestLike(RoadVehicle vehicle) const {
    RoadVehicle largest{vehicle.lorry,    false,           Passage::noLimit, Passage::noLimit,
                        Passage::noLimit, Passage::noLimit};
    const auto meet = [&](const Passage& limits) {
        const auto lower = [&](std::int32_t RoadVehicle::* size, std::int32_t limit) {
            largest.*size = limit >= vehicle.*size ? std::min(largest.*size, limit) : largest.*size;
        };
        lower(&RoadVehicle::weightKg, limits.weightKg);
        lower(&RoadVehicle::heightCm, limits.heightCm);
        lower(&RoadVehicle::widthCm, limits.widthCm);
        lower(&RoadVehicle::lengthCm, limits.lengthCm);
        largest.hazmat |= vehicle.hazmat && limits.hazmat != Access::Open;
    };
    std::ranges::for_each(barriers, meet);
    for (const RoadRules& road : rules) {
        std::ranges::for_each(road.directions, meet);
    }
    return largest;
}

RoadMap loadRoadMap(const std::filesystem::path& extract, const std::string& fingerprint,
                    const DiskCache& cache, const Watch& watch) {
    RoadMap map;
    const auto withParts = [&](const auto& use) {
        return use(map.points, map.segments, map.rules, map.barrierAt, map.barriers, map.restrictions,
                   map.restrictedLanes);
    };
    const std::string name = fingerprint + "-roads-" + preparationVersion;
    if (const auto bytes = cache.find(name);
        bytes && withParts([&](auto&... parts) { return unpack(*bytes, parts...); })) {
        return map;
    }
    map = readRoadMap(extract, watch);
    if (osm::fingerprintOf(extract, watch) != fingerprint) {
        throw FileError(
            aboutFile(extract, Text("The extract has changed in the meantime. Open the project again.")));
    }
    cache.keep(name, withParts([](const auto&... parts) { return pack(parts...); }));
    return map;
}

} // namespace tourwright::roads
