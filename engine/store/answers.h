#pragma once

#include "model/answer_cache.h"

namespace SQLite {
class Database;
} // namespace SQLite

namespace tourwright::store {

/// Call both within a transaction.
AnswerCache::Topics readAnswers(SQLite::Database& database);
/// Touches only the answers that differ, so those that another program has added stay.
void writeAnswers(SQLite::Database& database, const AnswerCache::Topics& before,
                  const AnswerCache::Topics& after);

} // namespace tourwright::store
