#include "store/migration.h"
#include "support/refusal.h"

#include <SQLiteCpp/SQLiteCpp.h>

namespace tourwright::store {
namespace {

class Migration : public testing::Test {
protected:
    Migration() {
        migrate(database, steps);
        database.exec("INSERT INTO owners VALUES ('a'); INSERT INTO items VALUES ('a')");
    }

    int number(const char* query) { return database.execAndGet(query).getInt(); }

    SQLite::Database database{":memory:", SQLite::OPEN_READWRITE};
    std::vector<std::string_view> steps{
        "CREATE TABLE owners (id TEXT PRIMARY KEY);"
        "CREATE TABLE items (owner TEXT REFERENCES owners ON DELETE CASCADE)"};
};

TEST_F(Migration, RunsEachMissingStepOnceAndInOrder) {
    steps.emplace_back("ALTER TABLE owners ADD COLUMN rank INTEGER DEFAULT 5");
    steps.emplace_back("UPDATE owners SET rank = rank + 1");
    migrate(database, steps);
    migrate(database, steps);
    EXPECT_EQ(number("PRAGMA user_version"), 3);
    EXPECT_EQ(number("SELECT rank FROM owners"), 6);
}

TEST_F(Migration, AStepMayRebuildATableWithoutLosingWhatHangsOnIt) {
    steps.emplace_back("CREATE TABLE rebuilt (id TEXT PRIMARY KEY CHECK (id <> ''));"
                       "INSERT INTO rebuilt SELECT * FROM owners; DROP TABLE owners;"
                       "ALTER TABLE rebuilt RENAME TO owners");
    migrate(database, steps);
    EXPECT_EQ(number("SELECT count(*) FROM items"), 1);
    EXPECT_THROW(database.exec("INSERT INTO items VALUES ('nobody')"), SQLite::Exception);
}

TEST_F(Migration, AFailingStepUndoesTheOnesBeforeIt) {
    steps.emplace_back("DELETE FROM items");
    steps.emplace_back("DROP TABLE missing");
    EXPECT_THROW(migrate(database, steps), SQLite::Exception);
    EXPECT_EQ(number("PRAGMA user_version"), 1);
    EXPECT_EQ(number("SELECT count(*) FROM items"), 1);
}

TEST_F(Migration, AStepThatLeavesOrphansIsUndone) {
    steps.emplace_back("DELETE FROM owners");
    EXPECT_THAT(refusalOf([&] { migrate(database, steps); }), mentions({"items", "owners"}));
    EXPECT_EQ(number("SELECT count(*) FROM owners"), 1);
}

} // namespace
} // namespace tourwright::store
