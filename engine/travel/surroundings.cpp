#include "travel/surroundings.h"

#include "disk/file_errors.h"
#include "model/travel_sources.h"
#include "services/http.h"

namespace tourwright {
namespace {

namespace fs = std::filesystem;

/// With links followed, since ".." leads out of the folder that a link points to.
fs::path trueFolder(const fs::path& folder) {
    std::error_code error;
    const fs::path absolute = fs::absolute(folder / ".", error);
    const fs::path resolved = fs::weakly_canonical(absolute, error);
    return error ? absolute : resolved;
}

} // namespace

MissingExtract::MissingExtract(std::string file, const fs::path& path)
    : FileError(
          aboutFile(path, Text("The map extract is not there. Put it back, or name its new place in the "
                               "travel settings."))),
      file_(std::move(file)) {}

ConsentNeeded::ConsentNeeded(std::string url)
    : Error(
          Text("The roads come from the server %1, which would learn where the locations are. Agree to that, "
               "or choose another kind of travel.",
               serverName(url))),
      url_(std::move(url)) {}

fs::path extractPath(const std::string& file, const fs::path& folder) {
    return folder / std::u8string(file.begin(), file.end());
}

void rebaseExtracts(Travel& travel, const fs::path& fromFolder, const fs::path& toFolder) {
    const fs::path from = trueFolder(fromFolder);
    const fs::path to = trueFolder(toFolder);
    const auto rebase = [&](TravelSource& source) {
        auto* extract = std::get_if<OsmTravel>(&source);
        std::error_code ignored;
        if (extract != nullptr && from != to && extractPath(extract->file, {}).is_relative() &&
            fs::is_regular_file(extractPath(extract->file, from), ignored)) {
            const std::u8string file = extractPath(extract->file, from)
                                           .lexically_normal()
                                           .lexically_proximate(to)
                                           .generic_u8string();
            extract->file.assign(file.begin(), file.end());
        }
    };
    forEachSource(travel, rebase);
}

} // namespace tourwright
