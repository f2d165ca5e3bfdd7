#include "store/migration.h"

#include "store/backups.h"
#include "store/tables.h"

#include <SQLiteCpp/SQLiteCpp.h>
#include <sqlite3.h>

#include <utility>

namespace tourwright::store {
namespace {

std::size_t versionOf(SQLite::Database& database, std::size_t newest) {
    const int version = database.execAndGet("PRAGMA user_version").getInt();
    if (version < 0) {
        throw damaged(Text("its version is %1", version));
    }
    if (std::cmp_greater(version, newest)) {
        throw InputError(Text("The project has version %1 of the format, which is newer than version %2 of "
                              "this program. Update Tourwright.",
                              version, newest));
    }
    return version;
}

/// Beside the file, where the program that wrote it can still be pointed at it.
void keepEarlierFormat(SQLite::Database& database, std::size_t version) {
    const std::string_view name = sqlite3_db_filename(database.getHandle(), "main");
    if (version == 0 || name.empty()) {
        return;
    }
    std::filesystem::path copy(std::u8string(name.begin(), name.end()));
    do {
        copy.replace_extension(".format-" + std::to_string(version) + ".tourdb");
    } while (std::filesystem::exists(copy));
    store::copyDatabase(database, copy);
}

} // namespace

void migrate(SQLite::Database& database, std::span<const std::string_view> steps) {
    if (const std::size_t version = versionOf(database, steps.size()); version < steps.size()) {
        keepEarlierFormat(database, version);
        database.exec("PRAGMA foreign_keys = OFF");
        SQLite::Transaction transaction(database, SQLite::TransactionBehavior::IMMEDIATE);
        // Asked again, since another program may have migrated the file before the lock was ours.
        for (const std::string_view step : steps.subspan(versionOf(database, steps.size()))) {
            database.exec(std::string(step));
        }
        checkIntegrity(database);
        database.exec("PRAGMA user_version = " + std::to_string(steps.size()));
        transaction.commit();
    }
    database.exec("PRAGMA foreign_keys = ON");
}

void checkIntegrity(const SQLite::Database& database) {
    SQLite::Statement pages(database, "PRAGMA integrity_check(1)");
    if (pages.executeStep() && pages.getColumn(0).getString() != "ok") {
        const std::string finding = pages.getColumn(0).getString();
        throw damaged(Text::verbatim(finding.substr(finding.find_last_of('\n') + 1)));
    }
    SQLite::Statement references(database, "PRAGMA foreign_key_check");
    if (references.executeStep()) {
        throw damaged(Text("table %1 refers to a row that table %2 lacks",
                           references.getColumn("table").getString(),
                           references.getColumn("parent").getString()));
    }
}

} // namespace tourwright::store
