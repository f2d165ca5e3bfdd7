#pragma once

#include <filesystem>
#include <vector>

namespace SQLite {
class Database;
}

// Copies of projects as they were before a change. They lie in userBackupFolder(), so that a project stays
// one file.

namespace tourwright {

/// Those of the project at this path, whether or not it is still there. The latest first.
std::vector<std::filesystem::path> backupsOf(const std::filesystem::path& project);

namespace store {

inline constexpr std::size_t backupsKept = 8;

/// Whether the project has had no backup for a quarter of an hour.
bool isBackupDue(const std::filesystem::path& project);

/// Also removes old ones. It never fails, since no change should wait for its backup.
void backUp(SQLite::Database& database, const std::filesystem::path& project);

/// Whole or not at all. Throws a FileError or an SQLite::Exception.
void copyDatabase(SQLite::Database& database, const std::filesystem::path& target);

} // namespace store
} // namespace tourwright
