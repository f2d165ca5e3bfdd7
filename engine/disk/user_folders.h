#pragma once

#include <filesystem>

// Each is empty if the user has no such folder, or has set its variable to nothing.

namespace tourwright {

/// For what is worked out from map extracts: TOURWRIGHT_CACHE, or else a folder among the user's caches.
std::filesystem::path userCacheFolder();

/// TOURWRIGHT_BACKUPS, or else a folder among the user's data.
std::filesystem::path userBackupFolder();

} // namespace tourwright
