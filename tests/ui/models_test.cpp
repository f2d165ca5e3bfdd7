#include "document/record_edits.h"
#include "tables/record_model.h"
#include "tours/tour_model.h"
#include "ui/fixtures.h"

#include <QAbstractItemModelTester>
#include <QSignalSpy>

using namespace Qt::StringLiterals;

namespace tourwright::ui {
namespace {

constexpr auto fatal = QAbstractItemModelTester::FailureReportingMode::Fatal;

TEST_F(DocumentTest, RecordModelsFollowAddingRemovingAndUndo) {
    for (const RecordKind kind : recordKinds) {
        RecordModel model(document, kind);
        const QAbstractItemModelTester tester(&model, fatal);
        const int rows = model.rowCount();
        std::string added;
        document.edit({}, [&](Project& project) { added = RecordEdits::add(project, kind); });
        EXPECT_EQ(model.idAt(rows), added);
        const std::string other = kind == RecordKind::Location ? "unused" : model.idAt(0);
        document.edit({}, [&](Project& project) { RecordEdits::remove(project, kind, {other, added}); });
        EXPECT_EQ(model.rowCount(), rows - 1);
        document.undo();
        document.undo();
        settle();
        EXPECT_EQ(model.rowCount(), rows);
    }
}

TEST_F(DocumentTest, OrdersShowWhereWhenWhatAndTheirTour) {
    const RecordModel model(document, RecordKind::Order);
    const auto text = [&](int row, const char* key) {
        return model.index(row, model.columnOf(key)).data().toString();
    };
    EXPECT_EQ(text(0, "stop.location"), u"North Shop"_s);
    EXPECT_EQ(text(0, "stop.windows"), u"8:00–10:00"_s);
    EXPECT_EQ(text(0, "stop.service"), u"15 min"_s);
    EXPECT_EQ(text(0, "load"), u"600 kg"_s);
    EXPECT_TRUE(text(0, "tour").startsWith(u"Van"));
    EXPECT_EQ(text(3, "tour"), u"Unassigned"_s);
}

TEST_F(DocumentTest, CheckBoxesAreSavedAndATakenIdIsRefused) {
    RecordModel model(document, RecordKind::Vehicle);
    const QSignalSpy refusals(&model, &RecordModel::refused);
    EXPECT_TRUE(model.setData(model.index(1, model.columnOf("hazmat")), Qt::Checked, Qt::CheckStateRole));
    EXPECT_TRUE(document.project().problem.vehicles[1].hazmat);
    EXPECT_FALSE(model.setData(model.index(1, model.columnOf("id")), u"v1"_s, Qt::EditRole));
    ASSERT_EQ(refusals.size(), 1);
    EXPECT_EQ(refusals[0][0].toString(),
              u"ID of Van 2 was not changed. The ID “v1” is taken. Choose another."_s);
}

TEST_F(DocumentTest, TheTourModelListsStopsAndUnassignedOrders) {
    TourModel model(std::make_shared<const ShownPlan>(document.records()));
    const QAbstractItemModelTester tester(&model, fatal);
    EXPECT_EQ(model.rowCount(), 0);
    model.setShown(document.shown());
    EXPECT_EQ(model.rowCount(), 3);
    EXPECT_EQ(model.indicesOf(RecordKind::Order, "o3").size(), 2);
    const QModelIndex acid = model.indicesOf(RecordKind::Order, "o4").value(0);
    EXPECT_EQ(acid.parent().data().toString(), u"Unassigned (1)"_s);
    EXPECT_EQ(model.recordAt(acid)->id, "o4");
}

} // namespace
} // namespace tourwright::ui
