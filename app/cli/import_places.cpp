#include "cli/import_places.h"

#include "cli/surroundings.h"
#include "disk/user_folders.h"
#include "places/address_index.h"
#include "places/geocoding.h"
#include "roads/disk_cache.h"

namespace tourwright::cli {

void takeExtract(const ImportCommand& command, Problem& problem) {
    if (command.extract.empty()) {
        return;
    }
    // Refuses a file that is missing or no extract, before the project comes to depend on it.
    AddressIndex::of(command.extract, DiskCache(userCacheFolder()));
    const std::u8string file = command.extract.generic_u8string();
    Travel named{OsmTravel{{file.begin(), file.end()}}};
    rebaseExtracts(named, {}, command.project.parent_path());
    useExtract(problem.travel, *extractOf(named));
}

void findAddresses(const ImportCommand& command, Problem& problem) {
    const std::optional<std::string> file = extractOf(problem.travel);
    if (!file || locationsToPlace(problem).empty()) {
        return;
    }
    const Surroundings surroundings = surroundingsOf(command.project, nullptr);
    const std::filesystem::path extract = extractPath(*file, surroundings.folder);
    if (std::error_code unknown; !std::filesystem::exists(extract, unknown)) {
        std::cout << "Note: No address was looked up, since the map extract " << *file << " is not there.\n";
        return;
    }
    const Geocoding found =
        placeLocations(problem, AddressIndex::of(extract, DiskCache(surroundings.cacheFolder),
                                                 {{}, surroundings.onProgress}));
    std::cout << "Addresses: " << found.atHouse << " placed at the house, " << found.atStreet
              << " in the street.\n";
    for (const Text& doubt : found.leftOver) {
        std::cout << "Not placed: " << doubt.english() << ".\n";
    }
}

} // namespace tourwright::cli
