#include "common/format.h"
#include "details/facts.h"
#include "editors/field_editor.h"
#include "editors/form_section.h"
#include "editors/location_placer.h"
#include "editors/settings_dialog.h"
#include "map/map_view.h"
#include "model/fields.h"
#include "ui/window_fixture.h"

#include <QCheckBox>
#include <QLabel>
#include <QLineEdit>
#include <QTextBrowser>

using ::testing::HasSubstr;

namespace tourwright::ui {
namespace {

class FormTest : public WindowTest {
protected:
    void SetUp() override {
        WindowTest::SetUp();
        startOnSmallDay();
    }

    const Problem& day() const { return document().project().problem; }

    template <class Widget>
    Widget& visible(const QString& name) const {
        QCoreApplication::processEvents();
        for (Widget* widget : window->findChildren<Widget*>(name)) {
            if (widget->isVisible()) {
                return *widget;
            }
        }
        throw std::runtime_error("Not shown: " + name.toStdString());
    }

    void click(const QString& button) const {
        QTest::mouseClick(&visible<QToolButton>(button), Qt::LeftButton);
    }

    /// Clicks into the field, and selects its text.
    QWidget* focus(const QString& key) const {
        QWidget* line = visible<FieldEditor>(key).focusProxy();
        QTest::mouseClick(line, Qt::LeftButton);
        QTest::keyClick(line, Qt::Key_A, Qt::ControlModifier);
        return line;
    }

    /// Tabs in the text go on to the next part of the field.
    void fill(const QString& key, const QString& text) const {
        focus(key);
        const QStringList parts = text.split(u'\t');
        for (const QString& part : parts.first(parts.size() - 1)) {
            QTest::keyClicks(QApplication::focusWidget(), part);
            QTest::keyClick(QApplication::focusWidget(), Qt::Key_Tab);
        }
        enter(parts.last());
    }

    SettingsDialog& openSettings() const {
        window->findChild<QAction*>(u"projectSettings"_s)->trigger();
        auto* dialog = window->findChild<SettingsDialog*>();
        EXPECT_TRUE(QTest::qWaitForWindowActive(dialog));
        return *dialog;
    }
};

template <class Record>
void expectEveryField(const std::set<std::string>& keys, const std::string& prefix) {
    forEachField<Record>([&]<class Value>(const Field<Record, Value>& field) {
        const std::string key = prefix + std::string(field.key);
        if constexpr (Described<Value>) {
            expectEveryField<Value>(keys, key + '.');
        } else if constexpr (std::is_same_v<Value, std::optional<CostRates>>) {
            expectEveryField<CostRates>(keys, key + '.');
        } else if constexpr (std::is_same_v<Value, std::vector<StopOption>> ||
                             std::is_same_v<Value, std::vector<Product>>) {
            expectEveryField<typename Value::value_type>(keys, key + "[0].");
        } else {
            EXPECT_TRUE(keys.contains(key)) << key;
        }
    });
}

TEST_F(UiTest, TheFormsHaveEveryFieldOfTheModel) {
    Problem problem = smallDay();
    problem.orders[0].pickup = problem.orders[0].delivery;
    problem.orders[0].products.emplace_back();
    for (const RecordKind kind : recordKinds) {
        std::set<std::string> keys;
        for (const FormSection& section : sectionsFor(Records(problem), kind, {0})) {
            for (const Column& column : section.fields) {
                EXPECT_TRUE(column.write && keys.insert(column.key).second) << column.key;
            }
        }
        withRecordType(kind, [&]<class Record> { expectEveryField<Record>(keys, ""); });
    }
}

TEST_F(FormTest, AnOrderGetsWindowsAnOptionAndAProduct) {
    clickCell(RecordKind::Order, 1, "name");
    fill(u"delivery[0].windows"_s, u"8\t9:30"_s);
    QTest::mouseClick(visible<FieldEditor>(u"delivery[0].windows"_s).findChild<QToolButton*>(),
                      Qt::LeftButton);
    enter(u"14"_s);
    click(u"Add a choice of delivery"_s);
    fill(u"delivery[1].location"_s, u"west"_s);
    click(u"products section"_s);
    click(u"Add a product"_s);
    fill(u"products[0].load"_s, u"3\tdrums"_s);
    QTest::keyClick(visible<FieldEditor>(u"products[0].hazardous"_s).focusProxy(), Qt::Key_Space);

    const Order& order = day().orders[1];
    EXPECT_EQ(order.delivery.at(0).windows,
              (std::vector<TimeWindow>{{hours(8), minutes(570)}, {hours(14), std::nullopt}}));
    EXPECT_EQ(order.delivery.at(1).location, LocationId("west"));
    EXPECT_EQ(order.products, (std::vector<Product>{{"", {{"drums", Quantity(3000)}}, true}}));
}

TEST_F(FormTest, AWrongValueStaysWithItsReasonUntilEscape) {
    clickCell(RecordKind::Order, 0, "name");
    fill(u"priority"_s, u"0"_s);
    EXPECT_THAT(visible<QLabel>(u"refusal"_s).text().toStdString(), HasSubstr("from 1 to 1,000"));
    auto* line = qobject_cast<QLineEdit*>(QApplication::focusWidget());
    EXPECT_EQ(line->text(), u"0"_s);
    QTest::keyClick(line, Qt::Key_Escape);
    EXPECT_EQ(line->text(), u"1"_s);
    EXPECT_EQ(document().history().count(), 0);
}

TEST_F(FormTest, WhatIsTypedGoesToItsOwnRecordWhenTheSelectionMoves) {
    clickCell(RecordKind::Order, 0, "name");
    QTest::keyClicks(focus(u"name"_s), u"Rye"_s);
    window->selection().click(OrderId("o2"));
    EXPECT_EQ(day().orders[0].name, "Rye");
    EXPECT_EQ(day().orders[1].name, "Sugar");
    EXPECT_EQ(focus(u"name"_s)->property("text"), u"Sugar"_s);
    QTest::keyClick(QApplication::focusWidget(), Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(day().orders[0].name, "Flour");
}

TEST_F(FormTest, SeveralRecordsAreChangedTogetherAndARenamedOneStaysSelected) {
    clickCell(RecordKind::Vehicle, 0, "name");
    clickCell(RecordKind::Vehicle, 1, "name", Qt::ControlModifier);
    EXPECT_EQ(focus(u"load_time"_s)->property("placeholderText"), u"Various"_s);
    QTest::keyClick(QApplication::focusWidget(), Qt::Key_Up);
    enter({});
    EXPECT_EQ(std::ranges::count(day().vehicles, minutes(5), &Vehicle::loadTime), 2);

    clickCell(RecordKind::Vehicle, 0, "name");
    click(u"rest section"_s);
    fill(u"id"_s, u"first"_s);
    EXPECT_TRUE(window->selection().contains(VehicleId("first")));
}

TEST_F(FormTest, AReferenceIsPickedFromAList) {
    clickCell(RecordKind::Order, 0, "name");
    QTest::keyClick(focus(u"delivery[0].location"_s), Qt::Key_Down, Qt::AltModifier);
    enter(u"east"_s);
    EXPECT_EQ(day().orders[0].delivery[0].location, LocationId("east"));
}

TEST_F(FormTest, AVehicleTakenOffDutyDuringARunLosesItsTour) {
    optimise();
    clickCell(RecordKind::Vehicle, 0, "name");
    QTest::keyClicks(focus(u"name"_s), u"Old van"_s);
    const double progress = window->optimiser().progress();
    ASSERT_TRUE(eventually([&] { return window->optimiser().progress() > progress; }));
    QTest::keyClick(QApplication::focusWidget(), Qt::Key_Tab);
    QTest::keyClick(QApplication::focusWidget(), Qt::Key_Space);
    ASSERT_TRUE(eventually([this] { return document().shown()->tourCount() == 1; }));
    EXPECT_TRUE(window->optimiser().isRunning());
    stop();
    const Project stored = ProjectFile::open(pathOf(document().path())).project();
    EXPECT_EQ(stored.problem.vehicles[0].name, "Old van");
    EXPECT_EQ(stored.plans.at(0).plan.tours.at(0).vehicle, VehicleId("v2"));
}

TEST_F(FormTest, ATourLeadsToItsDriverWhoseRulesShowInItsFacts) {
    optimise();
    stop();
    window->selection().click(VehicleId("v1"));
    auto& facts = visible<QTextBrowser>({});
    facts.setFocus();
    QTest::keyClick(&facts, Qt::Key_Backtab, Qt::ShiftModifier);
    QTest::keyClick(&facts, Qt::Key_Return);
    ASSERT_EQ(window->selection().kind(), RecordKind::Driver);
    QTest::keyClick(visible<FieldEditor>(u"rules"_s).focusProxy(), Qt::Key_Down);
    ASSERT_TRUE(eventually([this] { return !document().isScheduling(); }));
    const Seconds driving =
        document().shown()->figures(*document().shown()->tourOf(RecordKind::Vehicle, "v1")).driving;
    EXPECT_THAT(facts.toPlainText().toStdString(),
                HasSubstr("Driving left\n" + Format::duration(hours(9) - driving).toStdString()));
}

TEST_F(FormTest, TheSettingsChangeLatenessTravelAndItsTable) {
    SettingsDialog& dialog = openSettings();
    fill(u"settings.max_lateness"_s, u"0"_s);
    fill(u"weights.time"_s, u"2.5"_s);
    fill(u"date"_s, u"tomorrow"_s);
    EXPECT_TRUE((day().settings == Settings{Seconds(), {.time = 2.5}}));
    EXPECT_EQ(day().date, "");

    dialog.findChild<QTabWidget*>()->setCurrentIndex(1);
    QTest::keyClicks(&visible<QComboBox>(u"travelKind"_s), u"A t"_s);
    auto* table = dialog.findChild<QTableView*>();
    table->setCurrentIndex(table->model()->index(0, 1));
    table->setFocus();
    QTest::keyClick(table, Qt::Key_F2);
    enter(u"12.5"_s);
    EXPECT_EQ(std::get<MatrixTravel>(day().travel.standard).matrix->metres[1], 12'500);
    EXPECT_TRUE(dialog.isVisible());
}

TEST_F(FormTest, ALocationIsAddedAndMovedOnTheMap) {
    const auto* map = window->findChild<MapView*>();
    auto* placer = window->findChild<LocationPlacer*>();
    const auto clickAt = [&](const Location& place) {
        QTest::mouseClick(placer, Qt::LeftButton, {},
                          map->viewport().toScreen(worldOf({*place.lat, *place.lon})).toPoint());
    };
    QTest::keyClick(window.get(), Qt::Key_A, Qt::ControlModifier | Qt::ShiftModifier);
    QTest::keyClick(QApplication::focusWidget(), Qt::Key_Escape);
    EXPECT_FALSE(placer->isVisible());
    QTest::keyClick(window.get(), Qt::Key_A, Qt::ControlModifier | Qt::ShiftModifier);
    clickAt(day().locations[2]);
    EXPECT_NEAR(*day().locations.at(5).lon, 9.31, 0.002);
    QTest::keyClick(window.get(), Qt::Key_M, Qt::ControlModifier | Qt::ShiftModifier);
    clickAt(day().locations[1]);
    EXPECT_NEAR(*day().locations.at(5).lat, 48.89, 0.002);
    EXPECT_EQ(document().history().undoText(), u"Move Location 6"_s);
}

TEST_F(UiTest, TheEngineSpeaksInTheUsersLocaleAndOfLabels) {
    const Text text("%1, %2, %3", Text::load("weight_kg", Quantity(4'360'500)),
                    Text::clock(minutes(439) + Seconds(17)), Text::field("ready_at", "Ready at"));
    EXPECT_EQ(Format::text(text), u"4,360.5 kg, 7:19, Ready at"_s);
    QLocale::setDefault(QLocale(QLocale::German));
    EXPECT_EQ(Format::text(text), u"4.360,5 kg, 7:19, Ready at"_s);
}

} // namespace
} // namespace tourwright::ui
