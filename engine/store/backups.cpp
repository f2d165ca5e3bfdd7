#include "store/backups.h"

#include "disk/file_errors.h"
#include "disk/user_folders.h"
#include "disk/whole_file.h"

#include <SQLiteCpp/Backup.h>
#include <SQLiteCpp/Database.h>
#include <sqlite3.h>

#include <algorithm>
#include <chrono>
#include <format>
#include <ranges>

namespace tourwright {
namespace {

namespace fs = std::filesystem;

constexpr std::chrono::minutes backupInterval(15);
/// Most firms have a project for each day, whose backups would otherwise pile up for ever.
constexpr std::chrono::days backupLifetime(60);

/// FNV-1a. Later versions must find the same folder, which std::hash does not promise.
std::uint64_t digestOf(std::string_view text) {
    std::uint64_t digest = 0xcbf29ce484222325;
    for (const char byte : text) {
        digest = (digest ^ static_cast<unsigned char>(byte)) * 0x100000001b3;
    }
    return digest;
}

/// Empty if no backups are kept.
fs::path backupFolderOf(const fs::path& project) {
    std::error_code ignored;
    const fs::path all = userBackupFolder();
    const fs::path real = fs::weakly_canonical(fs::absolute(project, ignored), ignored);
    return all.empty() ? all : all / (real.stem() += std::format("-{:016x}", digestOf(displayName(real))));
}

/// The user may have named a folder that holds other things too.
bool isBackup(const fs::path& file) {
    return displayName(file.filename()).starts_with("backup-") && file.extension() == ".tourdb";
}

std::vector<fs::path> backupsIn(const fs::path& folder) {
    std::error_code ignored;
    std::vector<fs::path> backups;
    std::ranges::copy_if(fs::directory_iterator(folder, ignored), std::back_inserter(backups), isBackup);
    std::ranges::sort(backups, std::greater());
    return backups;
}

fs::file_time_type::duration ageOf(const fs::path& file) {
    std::error_code ignored;
    const fs::file_time_type written = fs::last_write_time(file, ignored);
    return ignored ? fs::file_time_type::duration::max() : fs::file_time_type::clock::now() - written;
}

void removeOldBackups() {
    for (const fs::directory_entry& folder : fs::directory_iterator(userBackupFolder())) {
        const std::vector<fs::path> backups = backupsIn(folder);
        const bool isStale = !backups.empty() && ageOf(backups.front()) > backupLifetime;
        for (const fs::path& backup : backups | std::views::drop(isStale ? 0 : store::backupsKept)) {
            fs::remove(backup);
        }
        if (isStale && fs::is_empty(folder)) {
            fs::remove(folder);
        }
    }
}

} // namespace

std::vector<fs::path> backupsOf(const fs::path& project) {
    return backupsIn(backupFolderOf(project));
}

bool store::isBackupDue(const fs::path& project) {
    const std::vector<fs::path> backups = backupsOf(project);
    return backups.empty() || ageOf(backups.front()) > backupInterval;
}

void store::backUp(SQLite::Database& database, const fs::path& project) {
    const fs::path folder = backupFolderOf(project);
    if (folder.empty()) {
        return;
    }
    try {
        fs::create_directories(folder);
        fs::permissions(folder, fs::perms::owner_all);
        const auto now = std::chrono::floor<std::chrono::microseconds>(std::chrono::system_clock::now());
        copyDatabase(database, folder / std::format("backup-{:%Y%m%dT%H%M%S}Z.tourdb", now));
        removeOldBackups();
    } catch (const std::runtime_error&) {
        return; // The next change tries again.
    }
}

void store::copyDatabase(SQLite::Database& database, const fs::path& target) {
    Replacement replacement(target);
    {
        SQLite::Database copy(displayName(fs::absolute(replacement.draft())), SQLite::OPEN_READWRITE);
        copy.exec("PRAGMA journal_mode = OFF");
        if (const int status = SQLite::Backup(copy, database).executeStep(); status != SQLITE_DONE) {
            throw SQLite::Exception(sqlite3_errstr(status), status);
        }
    }
    replacement.commit();
}

} // namespace tourwright
