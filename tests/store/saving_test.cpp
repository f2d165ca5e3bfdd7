#include "formats/json.h"
#include "store/stored_project.h"

namespace tourwright {
namespace {

using testing::ElementsAre;

std::string replacedAll(std::string text, const std::string& from, const std::string& to) {
    for (auto at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size())) {
        text.replace(at, from.size(), to);
    }
    return text;
}

class Saving : public StoredProject {
protected:
    void expectSaved() {
        file.save(project);
        EXPECT_EQ(file.project(), project);
        EXPECT_EQ(stored(), project);
    }

    /// Replaces text throughout the JSON of the problem and of its first plan.
    void rewrite(const std::string& from, const std::string& to) {
        project.problem = problemFromJson(replacedAll(toJson(project.problem), from, to));
        Plan& plan = project.plans[0].plan;
        plan = planFromJson(replacedAll(toJson(plan), from, to), project.problem);
    }

    /// The tables of records into which a save inserts, one for each row.
    std::vector<std::string> insertionsOfSave() {
        SQLite::Database other = database();
        other.exec("CREATE TABLE log (name TEXT)");
        for (const char* table :
             {"project", "travel", "locations", "vehicles", "trailers", "drivers", "orders", "plans"}) {
            other.exec(
                Text("CREATE TRIGGER log_%1 AFTER INSERT ON %1 BEGIN INSERT INTO log VALUES ('%1'); END",
                     table)
                    .english());
        }
        expectSaved();
        std::vector<std::string> tables;
        for (SQLite::Statement log(other, "SELECT name FROM log"); log.executeStep();) {
            tables.push_back(log.getColumn(0).getString());
        }
        return tables;
    }

    std::string faultOfSaving() {
        project.problem.date = "2027-03-03";
        return refusalOf<FileError>([&] { file.save(project); });
    }

    ProjectFile file = ProjectFile::open(path);
};

TEST_F(Saving, NoChangeWritesNothing) {
    const std::string before = contentOf(path);
    file.save(project);
    EXPECT_TRUE(contentOf(path) == before);
}

TEST_F(Saving, WritesOnlyTheRecordsThatDiffer) {
    project.problem.orders[0].delivery[0].windows.pop_back();
    project.problem.locations[1].name = "Named at last";
    EXPECT_THAT(insertionsOfSave(), ElementsAre("locations", "orders"));
}

TEST_F(Saving, ReorderingRewritesNoRecord) {
    std::ranges::reverse(project.problem.orders);
    std::ranges::reverse(project.problem.vehicles);
    std::ranges::reverse(project.plans);
    EXPECT_THAT(insertionsOfSave(), ElementsAre());
}

TEST_F(Saving, RenamesRecordsThatOthersReferTo) {
    for (const std::string id : {"yard", "lorry", "box", "wren", "B", "slow"}) {
        rewrite('"' + id + '"', "\"new " + id + '"');
        expectSaved();
    }
    project.currentPlan = project.plans[0].name = "Wednesday";
    expectSaved();
}

TEST_F(Saving, TwoRecordsMaySwapTheirIds) {
    rewrite("\"A\"", "\"spare\"");
    rewrite("\"B\"", "\"A\"");
    rewrite("\"spare\"", "\"B\"");
    expectSaved();
}

TEST_F(Saving, RemovingEverythingLeavesNoRowBehindAndCanBeUndone) {
    const Project whole = std::exchange(project, {});
    expectSaved();
    SQLite::Database other = database();
    std::vector<std::string> filled;
    for (SQLite::Statement tables(other, "SELECT name FROM sqlite_schema WHERE type = 'table' ORDER BY name");
         tables.executeStep();) {
        const std::string table = tables.getColumn(0).getString();
        filled.insert(filled.end(), other.execAndGet("SELECT count(*) FROM " + table).getInt(), table);
    }
    EXPECT_THAT(filled, ElementsAre("project", "travel"));
    project = whole;
    expectSaved();
}

TEST_F(Saving, TravelMayChangeItsKind) {
    Travel& travel = project.problem.travel;
    std::swap(travel.standard, travel.profiles.at("slow"));
    travel.profiles.erase("grid");
    EXPECT_THAT(insertionsOfSave(), ElementsAre("travel", "travel"));
}

TEST_F(Saving, AContradictionChangesNothingAndTheNextSaveWorks) {
    Project dangling = project;
    dangling.problem.name = "Half done";
    dangling.problem.vehicles.pop_back();
    Project twins = project;
    twins.plans[1].name = twins.plans[0].name;
    Project invalid = project;
    invalid.problem.orders[2].pickup.clear();
    for (const Project& wrong : {dangling, twins, invalid}) {
        EXPECT_THAT(refusalOf([&] { file.save(wrong); }), mentions({"day.tourdb:"}));
        EXPECT_EQ(file.project(), project);
        EXPECT_EQ(stored(), project);
    }
    project.currentPlan = "Empty";
    expectSaved();
}

TEST_F(Saving, KeepsAnotherProgramsChange) {
    const auto modified = last_write_time(path);
    database().exec("UPDATE orders SET name = 'Theirs' WHERE id = 'B'");
    last_write_time(path, modified);
    EXPECT_THAT(faultOfSaving(), mentions({"day.tourdb:", "Another program has changed"}));
    EXPECT_THAT(faultOfSaving(), mentions({"Another program has changed"}));
    EXPECT_EQ(stored().problem.orders[0].name, "Theirs");
    EXPECT_EQ(stored().problem.date, "2027-03-02");
}

TEST_F(Saving, KeepsAFileThatHasTakenItsPlace) {
    const auto modified = last_write_time(path);
    ProjectFile::create(path, {});
    last_write_time(path, modified);
    EXPECT_THAT(faultOfSaving(), mentions({"Another program has changed"}));
    EXPECT_EQ(stored(), Project());
}

TEST_F(Saving, KeepsAFileThatWasCopiedOverIt) {
    Project theirs = project;
    theirs.problem.name = "Theirs";
    ProjectFile::create(folder / "theirs.tourdb", theirs);
    folder.write("day.tourdb", contentOf(folder / "theirs.tourdb"));
    EXPECT_THAT(faultOfSaving(), mentions({"Another program has changed"}));
    EXPECT_EQ(stored(), theirs);
}

TEST_F(Saving, GoesOnAfterHousekeepingThatChangedNoData) {
    database().exec("VACUUM");
    EXPECT_EQ(faultOfSaving(), "accepted");
    EXPECT_EQ(stored(), project);
}

TEST_F(Saving, SaysSoIfTheFileIsGoneAndWorksOnceItIsBack) {
    rename(path, folder / "moved.tourdb");
    EXPECT_THAT(faultOfSaving(), mentions({"day.tourdb:", "no such file"}));
    rename(folder / "moved.tourdb", path);
    expectSaved();
}

TEST_F(Saving, SaysSoIfAnotherProgramHoldsTheLockAndWorksOnceItIsFree) {
    SQLite::Database other = database();
    other.exec("BEGIN IMMEDIATE");
    EXPECT_THAT(faultOfSaving(), mentions({"day.tourdb:", "Try again"}));
    other.exec("ROLLBACK");
    expectSaved();
}

} // namespace
} // namespace tourwright
