#include "charts/load_view.h"
#include "common/theme.h"
#include "workbench/bench.h"

#include <QComboBox>
#include <QMessageBox>
#include <QPushButton>
#include <QSlider>

namespace tourwright::ui {
namespace {

TEST_F(Bench, PlansAreDuplicatedRenamedComparedAndDeleted) {
    openMenu(Qt::Key_P, "l");
    openMenu(Qt::Key_P, "r");
    answer(u"What if"_s);
    shown();
    drag(inList("c"), inList(RecordKind::Vehicle, "x"));
    openMenu(Qt::Key_P, "c");
    const std::array tables{&view<QTreeWidget>(u"comparedTours"_s), &view<QTreeWidget>(u"movedOrders"_s)};
    ASSERT_TRUE(eventually([&] { return tables[1]->topLevelItemCount() == 1; }));
    EXPECT_EQ(tables[0]->headerItem()->text(1), u"Monday"_s);
    EXPECT_EQ(tables[0]->headerItem()->text(2), u"What if, as shown"_s);
    EXPECT_THAT(rowText(*tables[0], 2), ::testing::StartsWith("x|Unused|1 stop · 9.2 km"));
    EXPECT_EQ(rowText(*tables[1], 0), "c|v|x");

    openMenu(Qt::Key_P, "d");
    EXPECT_EQ(tours(), planned);
    openMenu(Qt::Key_P, "n");
    EXPECT_EQ(shown().plan().unassigned.size(), 6U);
    openMenu(Qt::Key_P, "r");
    answer(u"Monday"_s);
    EXPECT_THAT(view<QMessageBox>().text().toStdString(), HasSubstr("Another plan is called"));
}

TEST_F(Bench, ASliderSetsAWeightAndAWeightingBecomesAPlan) {
    const QWidget& weights = raiseDock(u"weights"_s);
    QTest::keyClick(&view<QSlider>(u"timeWeight"_s), Qt::Key_Right);
    EXPECT_EQ(shown().problem().settings.weights.time, 1.5);
    key(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(view<QSlider>(u"timeWeight"_s).value(), view<QSlider>(u"distanceWeight"_s).value());

    QTest::keyClick(&view<QComboBox>(u"time"_s), Qt::Key_Home);
    QTest::mouseClick(&view<QPushButton>(u"tryWeightings"_s), Qt::LeftButton);
    auto& table = *weights.findChild<QTreeWidget*>();
    ASSERT_TRUE(eventually([&] { return table.topLevelItemCount() == 7; }));
    EXPECT_EQ(tours(), planned);
    QTest::mouseClick(table.viewport(), Qt::LeftButton, {},
                      table.visualItemRect(table.topLevelItem(1)).center());
    QTest::mouseClick(&view<QPushButton>(u"keepWeighting"_s), Qt::LeftButton);
    EXPECT_EQ(window->document().project().currentPlan, "Distance ×5");
    EXPECT_TRUE(shown().plan().unassigned.empty());
}

TEST_F(Bench, TheLoadViewMarksAnOverloadAndSelectsItsStops) {
    drag(inList("d"), inList("c", 6));
    shown();
    auto& load = static_cast<LoadView&>(raiseDock(u"load"_s));
    const QImage picture = load.viewport()->grab().toImage();
    const auto hasAlarm = [&](int stop) {
        const QRect column = load.rectOf({0, stop}).toRect();
        for (int y = column.top(); y < column.bottom(); ++y) {
            if (picture.pixelColor(column.center().x(), y) == colours().bad) {
                return true;
            }
        }
        return false;
    };
    // Six, five and four pieces are aboard, of four that fit.
    EXPECT_EQ((std::array{hasAlarm(0), hasAlarm(1), hasAlarm(2)}), (std::array{true, true, false}));
    click(load.viewport()->mapTo(window.get(), load.rectOf({0, 2}).center().toPoint()));
    EXPECT_TRUE(window->selection().contains(OrderId("b")));
}

} // namespace
} // namespace tourwright::ui
