#include "formats/json.h"
#include "store/migration.h"
#include "store/stored_project.h"

namespace tourwright {
namespace {

// tests/released has a folder for each version of the format. Its files are never changed.

class ReleasedFormat : public testing::TestWithParam<std::size_t> {
protected:
    std::filesystem::path released = sourceFile("tests/released") / std::to_string(GetParam());
    ScratchFolder folder;
    std::filesystem::path path = folder.write("day.tourdb", contentOf(released / "day.tourdb"));
};

TEST_P(ReleasedFormat, OpensWhole) {
    const Problem problem = readProblemFile(released / "problem.json");
    const Project expected{
        problem, {{"Tuesday", readPlanFile(released / "plan.json", problem)}, {"Empty", {}}}, "Tuesday"};
    const ProjectFile file = ProjectFile::open(path);
    EXPECT_EQ(file.project(), expected);
    const AnswerCache::Answer answer = file.answers()->find("topic", "question");
    ASSERT_TRUE(answer);
    EXPECT_EQ(*answer, std::string("\x00\x01\xFF", 3));
}

TEST_P(ReleasedFormat, EndsUpWithTheTablesOfANewProject) {
    ProjectFile::create(folder / "new.tourdb", ProjectFile::open(path).project());
    const auto schemaOf = [](const std::filesystem::path& file) {
        return SQLite::Database(file.string())
            .execAndGet("SELECT group_concat(sql) FROM (SELECT sql FROM sqlite_schema ORDER BY name)")
            .getString();
    };
    EXPECT_EQ(schemaOf(path), schemaOf(folder / "new.tourdb"));
}

INSTANTIATE_TEST_SUITE_P(Version, ReleasedFormat,
                         testing::Range<std::size_t>(1, store::schemaSteps().size() + 1));

} // namespace
} // namespace tourwright
