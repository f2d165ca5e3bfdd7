#include "store/answers.h"

#include <SQLiteCpp/SQLiteCpp.h>

namespace tourwright::store {
namespace {

/// Calls `use` with each answer of `topics` that `others` does not share.
void forEachOwnAnswer(const AnswerCache::Topics& topics, const AnswerCache::Topics& others, const auto& use) {
    for (const auto& [topic, answers] : topics) {
        const auto other = others.find(topic);
        for (const auto& [question, answer] : answers) {
            if (other == others.end() || !other->second.contains(question) ||
                other->second.at(question) != answer) {
                use(topic, question, *answer);
            }
        }
    }
}

} // namespace

AnswerCache::Topics readAnswers(SQLite::Database& database) {
    AnswerCache::Topics topics;
    SQLite::Statement query(database, "SELECT topic, question, answer FROM answers");
    while (query.executeStep()) {
        topics[query.getColumn(0).getString()][query.getColumn(1).getString()] =
            std::make_shared<const std::string>(query.getColumn(2).getString());
    }
    return topics;
}

void writeAnswers(SQLite::Database& database, const AnswerCache::Topics& before,
                  const AnswerCache::Topics& after) {
    SQLite::Statement remove(database, "DELETE FROM answers WHERE topic = ? AND question = ?");
    forEachOwnAnswer(before, after,
                     [&](const std::string& topic, const std::string& question, const std::string&) {
                         remove.reset();
                         remove.bind(1, topic);
                         remove.bind(2, question);
                         remove.exec();
                     });
    SQLite::Statement insert(database, "INSERT OR REPLACE INTO answers VALUES (?, ?, ?)");
    forEachOwnAnswer(
        after, before, [&](const std::string& topic, const std::string& question, const std::string& answer) {
            insert.reset();
            insert.bind(1, topic);
            insert.bind(2, question);
            insert.bindNoCopy(3, static_cast<const void*>(answer.data()), static_cast<int>(answer.size()));
            insert.exec();
        });
}

} // namespace tourwright::store
