#include "store/stored_project.h"
#include "support/read_only.h"

namespace tourwright {
namespace {

class Opening : public StoredProject {
protected:
    std::string fault() const {
        return refusalOf([&] { stored(); });
    }
};

TEST_F(Opening, GivesBackEveryFieldAndEveryPlanInOrder) {
    EXPECT_EQ(stored(), project);
}

TEST_F(Opening, GivesBackAnEmptyProject) {
    ProjectFile::create(path, {});
    EXPECT_EQ(stored(), Project());
}

TEST_F(Opening, GivesBackAwkwardText) {
    project.problem.orders[0].name = std::string("'); DROP TABLE orders; --\0after", 31);
    ProjectFile::create(path, project);
    EXPECT_EQ(stored(), project);
}

TEST_F(Opening, ChangesNothingAndLeavesOneFile) {
    const std::string before = contentOf(path);
    stored();
    EXPECT_TRUE(contentOf(path) == before);
    EXPECT_THAT(folder.fileNames(), testing::ElementsAre("day.tourdb"));
}

TEST_F(Opening, OtherProgramsFindPlainTablesInTheUsersUnits) {
    SQLite::Database other = database();
    EXPECT_EQ(other.execAndGet("PRAGMA application_id").getInt(), 0x544F5552);
    EXPECT_EQ(other.execAndGet("PRAGMA user_version").getInt(), 1);
    EXPECT_EQ(other.execAndGet("SELECT max_km FROM vehicles WHERE id = 'lorry'").getDouble(), 420.5);
    EXPECT_EQ(other.execAndGet("SELECT sum(quantity) FROM vehicle_capacity").getDouble(), 7500.125);
    EXPECT_EQ(other.execAndGet("SELECT hex(metres) FROM travel_rows WHERE position = 0").getString(),
              "00000000E8030000FFFFFFFF");
    EXPECT_THROW(other.exec("UPDATE orders SET priority = 0"), SQLite::Exception);
    EXPECT_THROW(other.exec("UPDATE orders SET ready_at = 'noon'"), SQLite::Exception);
}

TEST_F(Opening, TheContentTellsADatabaseFromText) {
    EXPECT_TRUE(ProjectFile::isDatabase(folder.write("renamed.json", contentOf(path))));
    EXPECT_FALSE(ProjectFile::isDatabase(folder.write("text.tourdb", "{}")));
    EXPECT_FALSE(ProjectFile::isDatabase(folder / "gone.tourdb"));
    EXPECT_FALSE(ProjectFile::isDatabase(folder.path()));
}

TEST_F(Opening, AMissingFileIsNotMade) {
    EXPECT_THROW(ProjectFile::open(folder / "gone.tourdb"), FileError);
    EXPECT_THAT(folder.fileNames(), testing::ElementsAre("day.tourdb"));
}

TEST_F(Opening, RefusesWhatIsNoProject) {
    database().exec("PRAGMA application_id = 7");
    EXPECT_THAT(fault(), mentions({"day.tourdb:", "no Tourwright project"}));
    for (const char* content : {"", "{\"format\": \"tourwright-problem\"}"}) {
        folder.write("day.tourdb", content);
        EXPECT_THAT(fault(), mentions({"day.tourdb:", "no Tourwright project"}));
    }
}

TEST_F(Opening, RefusesANewerVersionAndLeavesItAlone) {
    database().exec("PRAGMA user_version = 99");
    const std::string before = contentOf(path);
    EXPECT_THAT(fault(), mentions({"day.tourdb:", "version 99", "newer", "Update"}));
    EXPECT_TRUE(contentOf(path) == before);
}

TEST_F(Opening, RefusesAFileThatIsCutOffOrOverwritten) {
    const std::string whole = contentOf(path);
    const std::string half = whole.substr(0, whole.size() / 2);
    for (const std::string& content : {whole.substr(0, 20), half, half + std::string(half.size(), 'x')}) {
        folder.write("day.tourdb", content);
        EXPECT_THAT(fault(), mentions({"day.tourdb:", "damaged"}));
    }
}

TEST_F(Opening, RefusesTablesThatWereTamperedWith) {
    for (const char* sql : {"DELETE FROM locations WHERE id = 'mill'", "DELETE FROM project",
                            "DROP TABLE vehicle_tags", "ALTER TABLE locations DROP COLUMN address",
                            "UPDATE travel_rows SET metres = x'00', seconds = x'00'",
                            "UPDATE vehicles SET max_stops = 9999999999",
                            "UPDATE vehicles SET max_km = 1e300", "UPDATE travel SET detour = NULL",
                            "PRAGMA ignore_check_constraints = ON; UPDATE drivers SET rules = 'us'"}) {
        ProjectFile::create(path, project);
        database().exec(sql);
        EXPECT_THAT(fault(), mentions({"day.tourdb:", "damaged"})) << sql;
    }
}

TEST_F(Opening, RefusesAViewThatNeverEnds) {
    database().exec("DROP TABLE trailers; CREATE VIEW trailers AS WITH RECURSIVE rows(id) AS (SELECT 1 UNION "
                    "ALL SELECT id + 1 FROM rows) SELECT id FROM rows");
    EXPECT_THAT(refusalOf([&] { stored(); }), mentions({"day.tourdb", "damaged"}));
}

TEST_F(Opening, ValidatesTheProblem) {
    database().exec("DELETE FROM order_pickup WHERE order_id = 'C'");
    EXPECT_THAT(fault(), mentions({"day.tourdb: order \"C\"", "no stop"}));
}

TEST_F(Opening, AReadOnlyFileOpensAndSaysSoOnSaving) {
    const ReadOnly readOnly(path);
    if (!readOnly.holds()) {
        GTEST_SKIP() << "This user may write any file.";
    }
    ProjectFile file = ProjectFile::open(path);
    Project renamed = project;
    renamed.problem.name = "Wednesday";
    EXPECT_THAT(refusalOf<FileError>([&] { file.save(renamed); }), mentions({"day.tourdb:", "read-only"}));
    EXPECT_EQ(file.project(), project);
}

TEST_F(Opening, AFailedCreationKeepsTheOldFile) {
    Project contradictory = project;
    contradictory.currentPlan = "No such plan";
    EXPECT_THROW(ProjectFile::create(path, contradictory), InputError);
    EXPECT_EQ(stored(), project);
    EXPECT_THAT(folder.fileNames(), testing::ElementsAre("day.tourdb"));
}

/// Copying both files in mid-transaction gives what a crash would leave.
class AfterACrash : public StoredProject {
protected:
    AfterACrash() {
        SQLite::Database other = database();
        other.exec("PRAGMA cache_size = 1; BEGIN; UPDATE orders SET name = hex(zeroblob(100000))");
        folder.write("crashed.tourdb", contentOf(path));
        folder.write("crashed.tourdb-journal", contentOf(folder / "day.tourdb-journal"));
    }

    std::filesystem::path crashed = folder / "crashed.tourdb";
};

TEST_F(AfterACrash, TheUnfinishedChangeIsRolledBack) {
    ASSERT_GT(file_size(crashed), file_size(path));
    EXPECT_EQ(ProjectFile::open(crashed).project(), project);
}

TEST_F(AfterACrash, ANewProjectOfTheSameNameIsNotMixedWithTheOld) {
    ProjectFile::create(crashed, {});
    EXPECT_EQ(ProjectFile::open(crashed).project(), Project());
}

} // namespace
} // namespace tourwright
