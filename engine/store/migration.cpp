#include "store/migration.h"

#include "store/tables.h"

#include <SQLiteCpp/SQLiteCpp.h>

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

} // namespace

void migrate(SQLite::Database& database, std::span<const std::string_view> steps) {
    if (versionOf(database, steps.size()) < steps.size()) {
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
