#include "disk/user_folders.h"

#include <cstdlib>

namespace tourwright {
namespace {

namespace fs = std::filesystem;

/// Where each system keeps one kind of file.
struct Convention {
    const char* xdgVariable;
    const char* inUnixHome;
    const char* inMacHome;
};

fs::path pathInEnvironment(const char* name) {
    const char* value = std::getenv(name);
    return value != nullptr ? value : "";
}

fs::path below(const fs::path& folder, const char* name) {
    return folder.empty() ? folder : folder / name;
}

fs::path folderBy([[maybe_unused]] const Convention& convention) {
#if defined(_WIN32)
    return pathInEnvironment("LOCALAPPDATA");
#elif defined(__APPLE__)
    return below(pathInEnvironment("HOME"), convention.inMacHome);
#else
    const fs::path chosen = pathInEnvironment(convention.xdgVariable);
    return chosen.is_absolute() ? chosen : below(pathInEnvironment("HOME"), convention.inUnixHome);
#endif
}

fs::path chosenOrUsual(const char* variable, const Convention& convention, const char* name) {
    return std::getenv(variable) != nullptr ? pathInEnvironment(variable) : below(folderBy(convention), name);
}

} // namespace

fs::path userCacheFolder() {
    return chosenOrUsual("TOURWRIGHT_CACHE", {"XDG_CACHE_HOME", ".cache", "Library/Caches"},
                         "Tourwright/maps");
}

fs::path userBackupFolder() {
    return chosenOrUsual("TOURWRIGHT_BACKUPS",
                         {"XDG_DATA_HOME", ".local/share", "Library/Application Support"},
                         "Tourwright/backups");
}

} // namespace tourwright
