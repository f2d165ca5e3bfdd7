#pragma once

#include <span>
#include <string_view>

namespace SQLite {
class Database;
}

namespace tourwright::store {

/// "TOUR", in the file's `application_id`.
inline constexpr int applicationId = 0x544F5552;

/// The SQL that leads from each version of the schema to the next, beginning with an empty file. A file's
/// `user_version` is the number of steps that it has been through. A released step never changes.
std::span<const std::string_view> schemaSteps();

/// Runs the steps that the database has not been through, all or none. Foreign keys are checked only at
/// the end, so that a step may rebuild a table, and are enforced from then on. A copy of the file comes
/// first. Throws an InputError if the database has been through more steps than there are.
void migrate(SQLite::Database& database, std::span<const std::string_view> steps);

/// Throws an InputError if a page, a constraint or a foreign key is broken.
void checkIntegrity(const SQLite::Database& database);

} // namespace tourwright::store
