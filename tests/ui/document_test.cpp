#include "document/optimiser.h"
#include "document/project_files.h"
#include "document/record_edits.h"
#include "formats/files.h"
#include "formats/json.h"
#include "model/error.h"
#include "ui/fixtures.h"

#include <QFileInfo>

using ::testing::HasSubstr;
using ::testing::ThrowsMessage;

namespace tourwright::ui {
namespace {

Project storedProject(const Document& document) {
    return ProjectFile::open(pathOf(document.path())).project();
}

TEST_F(DocumentTest, AnEditReschedulesThePlanAndShowsWhatBroke) {
    ASSERT_TRUE(document.shown()->evaluation().violations.empty());
    document.edit(
        {}, [](Project& project) { project.problem.orders[0].load["weight_kg"] = Quantity(5'000'000); });
    settle();
    ASSERT_EQ(document.shown()->evaluation().violations.size(), 1U);
    EXPECT_EQ(document.shown()->evaluation().violations[0].rule, Rule::Capacity);
    document.undo();
    settle();
    EXPECT_TRUE(document.shown()->evaluation().violations.empty());
}

TEST_F(DocumentTest, AnInvalidEditChangesNothing) {
    const Project before = document.project();
    EXPECT_THROW(document.edit({}, [](Project& project) { project.problem.orders[0].delivery.clear(); }),
                 InputError);
    EXPECT_TRUE(document.project() == before);
    EXPECT_EQ(document.history().count(), 0);
}

TEST_F(DocumentTest, RenamingAnIdUpdatesEveryReference) {
    const double cost = document.shown()->plan().score->cost;
    for (const RecordKind kind : recordKinds) {
        for (const Records::Entry& entry : std::vector(document.records()->entries(kind))) {
            document.edit(
                {}, [&](Project& project) { RecordEdits::rename(project, kind, entry.id, entry.id + "x"); });
        }
    }
    settle();
    EXPECT_EQ(storedProject(document).problem.orders[1].notWith, std::vector{OrderId("o1x")});
    EXPECT_EQ(document.shown()->plan().score->cost, cost);
}

TEST_F(DocumentTest, RemovingAVehicleLeavesItsOrdersUnassigned) {
    const VehicleId vehicle =
        document.shown()->tour(document.shown()->stopsOf(OrderId("o1")).front().tour).vehicle;
    document.edit(
        {}, [&](Project& project) { RecordEdits::remove(project, RecordKind::Vehicle, {vehicle.text()}); });
    settle();
    EXPECT_TRUE(document.shown()->unassignedRow(OrderId("o1")));
    EXPECT_EQ(document.shown()->tourCount(), 1);
}

TEST_F(DocumentTest, ToursFollowTheirVehicleToAnotherDepot) {
    document.edit({}, [](Project& project) {
        for (Vehicle& vehicle : project.problem.vehicles) {
            vehicle.starts = {LocationId("unused")};
        }
    });
    settle();
    EXPECT_EQ(document.shown()->tour(0).stops.back().location, LocationId("unused"));
    EXPECT_TRUE(document.shown()->evaluation().violations.empty());
}

TEST_F(DocumentTest, ALocationInUseIsNotRemoved) {
    const auto removeEast = [](Project& project) {
        RecordEdits::remove(project, RecordKind::Location, {"east"});
    };
    EXPECT_THAT([&] { document.edit({}, removeEast); },
                ThrowsMessage<InputError>(HasSubstr("Sugar and Crates")));
}

TEST(RecordRemoval, TakesTheLocationOutOfTheMatrix) {
    const auto matrix = [](std::size_t size, const std::vector<std::int32_t>& cells) {
        return Travel{MatrixTravel{std::make_shared<const TravelMatrix>(TravelMatrix{size, cells, cells})}};
    };
    Project project{{.travel = matrix(3, {0, 1, 2, 3, 0, 5, 6, 7, 0}),
                     .locations = {{LocationId("a")}, {LocationId("b")}, {LocationId("c")}}}};
    RecordEdits::remove(project, RecordKind::Location, {"b"});
    EXPECT_TRUE(project.problem.travel == matrix(2, {0, 2, 6, 0}));
}

TEST_F(DocumentTest, AnUndoThatCannotBeSavedStaysAtItsStep) {
    document.edit({}, [](Project& project) { project.problem.name = "Ours"; });
    ProjectFile other = ProjectFile::open(pathOf(document.path()));
    Project theirs = other.project();
    theirs.problem.name = "Theirs";
    other.save(theirs);
    EXPECT_THROW(document.undo(), Error);
    EXPECT_EQ(document.history().index(), 1);
    EXPECT_EQ(storedProject(document).problem.name, "Theirs");
}

TEST_F(DocumentTest, AResultFromBeforeAnEditIsDropped) {
    Optimiser optimiser(document);
    optimiser.start({.seconds = 600, .threads = 1});
    optimiser.stop();
    // The result cannot be delivered before the event loop runs again.
    document.edit({}, [](Project& project) { RecordEdits::remove(project, RecordKind::Order, {"o1"}); });
    const Project edited = document.project();
    optimiser.stopAndWait();
    settle();
    EXPECT_FALSE(optimiser.isRunning());
    EXPECT_TRUE(storedProject(document) == edited);
    EXPECT_TRUE(document.shown()->stopsOf(OrderId("o1")).empty());
}

TEST_F(UiTest, AProblemBecomesAProjectWithoutOverwritingAnything) {
    writeWholeFile(pathOf(pathTo("day.json")), toJson(smallDay()));
    writeWholeFile(pathOf(pathTo("day.tourdb")), "someone's notes");
    EXPECT_EQ(openOrImport(pathTo("day.json")).path().filename(), "day-2.tourdb");
    EXPECT_EQ(QFileInfo(pathTo("day.tourdb")).size(), 15);

    ProjectFile again = openOrImport(pathTo("day.json"));
    EXPECT_EQ(again.path().filename(), "day-2.tourdb");
    again.save({});
    EXPECT_EQ(openOrImport(pathTo("day.json")).path().filename(), "day-3.tourdb");
}

} // namespace
} // namespace tourwright::ui
