#include "editors/pick_list.h"
#include "tables/clipboard_rows.h"
#include "tables/column_menu.h"
#include "ui/window_fixture.h"

#include <QClipboard>
#include <QLabel>
#include <QMessageBox>
#include <QPushButton>

using ::testing::HasSubstr;

namespace tourwright::ui {
namespace {

class TableTest : public WindowTest {
protected:
    void SetUp() override {
        WindowTest::SetUp();
        startOnSmallDay();
    }

    const Problem& day() const { return document().project().problem; }

    static void paste(QTableView& view, const QString& text) {
        QApplication::clipboard()->setText(text);
        QTest::keyClick(&view, Qt::Key_V, Qt::ControlModifier);
    }

    std::string refusalIn(RecordKind kind) const {
        return page(kind).findChild<QLabel*>(u"refusal"_s)->text().toStdString();
    }

    static void tickInPopup(const QString& choice) {
        auto* list = qobject_cast<PickList*>(QApplication::activePopupWidget());
        ASSERT_NE(list, nullptr);
        QTest::keyClicks(list->focusWidget(), choice);
        QTest::keyClick(list->focusWidget(), Qt::Key_Return);
        QTest::mouseClick(list->findChild<QPushButton*>(), Qt::LeftButton);
    }
};

TEST_F(TableTest, TypingInOneOfSeveralRowsChangesAllInOneStep) {
    clickCell(RecordKind::Order, 0, "priority");
    QTest::keyClick(&clickCell(RecordKind::Order, 2, "priority", Qt::ShiftModifier), Qt::Key_F2);
    enter(u"7"_s);
    EXPECT_EQ(std::ranges::count(day().orders, 7, &Order::priority), 3);
    EXPECT_EQ(document().history().count(), 1);
    EXPECT_EQ(document().history().undoText(), u"Change Priority of 3 orders"_s);
}

TEST_F(TableTest, ADuplicateDiffersOnlyInIdAndName) {
    QTest::keyClick(&clickCell(RecordKind::Order, 2, "name"), Qt::Key_D, Qt::ControlModifier);
    enter(u"More crates"_s);
    Order expected = day().orders[2];
    expected.id = OrderId("o3-2");
    expected.name = "More crates";
    EXPECT_TRUE(day().orders.at(4) == expected);
}

TEST_F(TableTest, CopiedRowsPasteBackAsTheyWereAndAsNewRecords) {
    QTableView& view = clickCell(RecordKind::Order, 0, "name");
    QTest::keyClick(&view, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClick(&view, Qt::Key_C, Qt::ControlModifier);
    QString text = QApplication::clipboard()->text();
    EXPECT_TRUE(text.startsWith(u"ID\tName\tTour\tLocation\tWindows"));
    paste(view, text);
    EXPECT_EQ(document().history().count(), 0);

    paste(view, text.replace(u"\no3\t"_s, u"\nnew\t"_s).replace(u"600 kg"_s, u"650 kg"_s));
    Order expected = day().orders[2];
    expected.id = OrderId("new");
    ASSERT_EQ(day().orders.size(), 5U) << refusalIn(RecordKind::Order);
    EXPECT_TRUE(day().orders[4] == expected);
    EXPECT_EQ(day().orders[0].load.at("weight_kg"), Quantity(650'000));
}

TEST_F(TableTest, CellsWithoutHeadingsGoToTheCurrentCellAndAddRows) {
    paste(clickCell(RecordKind::Driver, 1, "name"), u"Driver Wren\r\n\"Driver \"\"Tit\"\"\"\r\n"_s);
    ASSERT_EQ(day().drivers.size(), 3U);
    EXPECT_EQ(day().drivers[1].name, "Driver Wren");
    EXPECT_EQ(day().drivers[2].name, "Driver \"Tit\"");
}

TEST_F(TableTest, APasteWithAFaultChangesNothingAndSaysWhere) {
    QTableView& view = clickCell(RecordKind::Order, 0, "name");
    for (const auto& [text, reason] : std::map<QString, std::string>{
             {u"ID\tWindows\no1\t8-9\no2\tnoon\n"_s, "Row 3, Windows: “noon” is not a time"},
             {u"ID\tName\tColour\no1\tRye\tred\n"_s, "no column “Colour”"},
             {u"ID\tName\nnew\tRye\n"_s, "needs a location"},
             {u"ID\tDelivery\tService\no1\t\t5\n"_s, "It has no stop"}}) {
        paste(view, text);
        EXPECT_THAT(refusalIn(RecordKind::Order), HasSubstr(reason));
    }
    EXPECT_EQ(document().history().count(), 0);
}

TEST(ClipboardRows, KeepTabsQuotesLineBreaksAndEmptyCells) {
    const ClipboardRows::Grid grid{{u"a\tb"_s, u""_s, u"5\" pipe"_s}, {u""_s, u"two\nlines"_s, u""_s}};
    EXPECT_EQ(ClipboardRows::parse(ClipboardRows::spell(grid)), grid);
    EXPECT_EQ(ClipboardRows::parse(u"\"Old\" mill\t"_s), (ClipboardRows::Grid{{u"\"Old\" mill"_s, u""_s}}));
}

TEST_F(TableTest, AFilterKeepsTheRowsWithTheTickedValues) {
    const QTableView& view = clickCell(RecordKind::Order, 0, "stop.location");
    view.findChild<ColumnMenu*>()->chooseValues(view.currentIndex().column());
    tickInPopup(u"west"_s);
    ASSERT_EQ(view.model()->rowCount(), 2);
    EXPECT_EQ(view.model()->index(0, 1).data().toString(), u"Crates"_s);
}

TEST_F(TableTest, HiddenColumnsAreRemembered) {
    QTest::mouseClick(page(RecordKind::Location).findChild<QToolButton*>(u"columns"_s), Qt::LeftButton);
    tickInPopup(u"Address"_s);
    start();
    const auto* view = page(RecordKind::Location).findChild<QTableView*>();
    EXPECT_TRUE(view->isColumnHidden(2));
    EXPECT_FALSE(view->isColumnHidden(3));
}

TEST_F(TableTest, RemovingSaysWhatDependsOnIt) {
    optimise();
    stop();
    QTest::keyClick(&clickCell(RecordKind::Location, 2, "name"), Qt::Key_Delete);
    EXPECT_THAT(refusalIn(RecordKind::Location), HasSubstr("Still needed by Sugar and Crates"));

    QTest::keyClick(&clickCell(RecordKind::Vehicle, 0, "name"), Qt::Key_Delete);
    auto* question = window->findChild<QMessageBox*>();
    ASSERT_NE(question, nullptr);
    EXPECT_THAT(question->text().toStdString(),
                ::testing::AllOf(HasSubstr("named by d1"), HasSubstr("become unassigned")));
    EXPECT_EQ(day().vehicles.size(), 2U);
    QTest::mouseClick(question->findChild<QPushButton*>(u"remove"_s), Qt::LeftButton);
    EXPECT_EQ(day().vehicles.size(), 1U);
}

TEST_F(TableTest, ANewDayKeepsTheFleetAndNeverReplacesAFile) {
    document().edit({}, [](Project& project) {
        project.problem.date = "2999-12-31";
        project.problem.vehicles[0].offDuty = true;
    });
    const Project yesterday = document().project();
    const QString path = document().path();
    window->files().startNewDay(path);
    EXPECT_THAT(window->findChild<QMessageBox*>()->text().toStdString(), HasSubstr("exists already"));
    window->files().startNewDay(pathTo("next.tourdb"));
    ASSERT_TRUE(eventually([this] { return day().orders.empty(); }));
    Problem expected = smallDay();
    expected.orders.clear();
    expected.date = "3000-01-01";
    EXPECT_TRUE(day() == expected);
    EXPECT_TRUE(ProjectFile::open(pathOf(path)).project() == yesterday);
}

} // namespace
} // namespace tourwright::ui
