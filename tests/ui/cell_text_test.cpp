#include "document/project_files.h"
#include "model/error.h"
#include "tables/cell_text.h"
#include "tables/columns.h"
#include "ui/fixtures.h"

using ::testing::HasSubstr;

namespace tourwright::ui {
namespace {

class CellTextTest : public UiTest {
protected:
    template <class Value>
    Value read(const char* text, Measure measure = Measure::Plain, Range range = {}) {
        Value value{};
        CellText({.measure = measure, .range = range}, records_).read(QString::fromUtf8(text), value);
        return value;
    }

    template <class Value>
    std::string refusal(const char* text, Measure measure = Measure::Plain) {
        try {
            read<Value>(text, measure);
        } catch (const InputError& error) {
            return error.what();
        }
        return "accepted";
    }

private:
    Records records_{smallDay()};
};

TEST_F(CellTextTest, ReadsTimesAndDurationsAsPlannersTypeThem) {
    EXPECT_EQ(read<Seconds>("8", Measure::ClockTime), hours(8));
    EXPECT_EQ(read<Seconds>("25:30", Measure::ClockTime), hours(25) + minutes(30));
    for (const char* text : {"90", "90 min", "1:30", "1 h 30 min", "1h30", "5400 s"}) {
        EXPECT_EQ(read<Seconds>(text, Measure::Duration), minutes(90)) << text;
    }
    EXPECT_THAT(refusal<Seconds>("8:75", Measure::ClockTime), HasSubstr("like 8:30"));
    EXPECT_THAT(refusal<Seconds>("-5", Measure::Duration), HasSubstr("not a duration"));
}

TEST_F(CellTextTest, ReadsWindowsAndPauses) {
    EXPECT_EQ(read<std::vector<TimeWindow>>("8-9:30, from 14:00"),
              (std::vector<TimeWindow>{{hours(8), hours(9) + minutes(30)}, {hours(14), std::nullopt}}));
    EXPECT_EQ(read<PauseRule>("12:00 (45)"), (PauseRule{{hours(12), hours(12)}, minutes(45)}));
    EXPECT_THAT(refusal<TimeWindow>("12-8"), HasSubstr("closes before it opens"));
}

TEST_F(CellTextTest, ReadsNumbersInTheUsersLocale) {
    const Load load{{"weight_kg", Quantity(1'200'500)}, {"pallets", Quantity(3000)}};
    EXPECT_EQ(read<Load>("1,200.5 kg, 3 pallets"), load);
    EXPECT_EQ(read<Load>("1,200.5 kg, 1 pallet, 2 Pallets"), load);
    QLocale::setDefault(QLocale::German);
    EXPECT_EQ(read<Load>("1.200,5kg; 3 pallets"), load);
    EXPECT_EQ(read<double>("9.175", Measure::Degrees, {-180, 180}), 9.175);
    EXPECT_THAT(refusal<Load>("-4 kg"), HasSubstr("out of range"));
    EXPECT_THAT(refusal<Load>("400"), HasSubstr("with their units"));
    EXPECT_THAT(refusal<int>("2,5"), HasSubstr("whole number"));
}

TEST_F(CellTextTest, FindsRecordsByNameOrId) {
    using Places = std::optional<std::vector<LocationId>>;
    EXPECT_EQ(read<Places>("north shop, east"), Places({LocationId("north"), LocationId("east")}));
    EXPECT_EQ(read<Places>(""), std::nullopt);
    EXPECT_EQ(read<Places>("none"), Places(std::in_place));
    EXPECT_THAT(refusal<LocationId>("Atlantis"), HasSubstr("Atlantis"));
}

TEST_F(CellTextTest, EveryCellOfTheDemoReadsBackAsItself) {
    const Project demo = openDemoProject().project();
    const Records records(demo.problem);
    for (const auto language : {QLocale::English, QLocale::German, QLocale::French}) {
        QLocale::setDefault(language);
        Project project = demo;
        for (const RecordKind kind : recordKinds) {
            for (const Column& column : columnsOf(kind)) {
                for (int row = 0; column.write && row < std::ssize(records.entries(kind)); ++row) {
                    const Cell cell = column.read(records, row);
                    if (cell.checked || !cell.text.isEmpty()) {
                        column.write(project, records, row,
                                     cell.checked ? QVariant(*cell.checked) : cell.text);
                    }
                }
                ASSERT_TRUE(project == demo) << column.key;
            }
        }
    }
}

} // namespace
} // namespace tourwright::ui
