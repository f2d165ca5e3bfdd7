#include "store/backups.h"
#include "store/migration.h"
#include "store/stored_project.h"

namespace tourwright {
namespace {

class Backups : public StoredProject {
protected:
    Backups() { setenv("TOURWRIGHT_BACKUPS", shelf.path().c_str(), 1); }
    void TearDown() override { setenv("TOURWRIGHT_BACKUPS", "", 1); }

    void rename(const std::string& name) {
        project.problem.name = name;
        ProjectFile::open(path).save(project);
    }

    void letPass(std::chrono::minutes time) const {
        for (const std::filesystem::path& backup : backupsOf(path)) {
            std::filesystem::last_write_time(backup, std::filesystem::last_write_time(backup) - time);
        }
    }

    ScratchFolder shelf;
};

TEST_F(Backups, HoldTheProjectAsItWasBeforeAChange) {
    const Project before = stored();
    EXPECT_TRUE(backupsOf(path).empty());
    rename("one");
    rename("two");
    ASSERT_EQ(backupsOf(path).size(), 1);
    EXPECT_TRUE(ProjectFile::open(backupsOf(path)[0]).project() == before);
    EXPECT_EQ(folder.fileNames(), std::vector<std::string>{"day.tourdb"});
    EXPECT_TRUE(backupsOf(shelf / "day.tourdb").empty());
}

TEST_F(Backups, OnlyTheLatestAreKept) {
    for (int change = 1; change <= 12; ++change) {
        rename(std::to_string(change));
        letPass(std::chrono::minutes(16));
    }
    ASSERT_EQ(backupsOf(path).size(), store::backupsKept);
    EXPECT_EQ(ProjectFile::open(backupsOf(path).front()).project().problem.name, "11");
    EXPECT_EQ(ProjectFile::open(backupsOf(path).back()).project().problem.name, "4");
}

TEST_F(Backups, OfAProjectThatHasLongRestedGoButOtherFilesStay) {
    rename("one");
    const std::filesystem::path stranger = shelf.write(backupsOf(path)[0].parent_path() / "mine.tourdb", "");
    letPass(std::chrono::days(61));
    ProjectFile::create(folder / "other.tourdb", {}).save(project);
    EXPECT_TRUE(backupsOf(path).empty());
    EXPECT_TRUE(std::filesystem::exists(stranger));
}

TEST_F(Backups, AreMadeOfAProjectThatIsReplaced) {
    rename("one");
    ProjectFile::create(path, {});
    EXPECT_TRUE(ProjectFile::open(backupsOf(path).at(0)).project() == project);
}

TEST_F(Backups, ThatCannotBeWrittenHoldUpNoChange) {
    setenv("TOURWRIGHT_BACKUPS", shelf.write("a file", "").c_str(), 1);
    rename("one");
    EXPECT_EQ(stored().problem.name, "one");
}

TEST_F(Backups, ComeBeforeAMigrationAndReplaceNoFile) {
    const std::string format = ".format-" + std::to_string(store::schemaSteps().size());
    const std::filesystem::path taken = folder.write("day" + format + ".tourdb", "mine");
    std::vector steps(store::schemaSteps().begin(), store::schemaSteps().end());
    steps.emplace_back("UPDATE project SET name = 'migrated'");
    SQLite::Database connection = database();
    store::migrate(connection, steps);
    EXPECT_EQ(contentOf(taken), "mine");
    EXPECT_TRUE(ProjectFile::open(folder / ("day" + format + format + ".tourdb")).project() == project);
}

} // namespace
} // namespace tourwright
