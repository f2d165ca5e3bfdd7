#include "model/units.h"

#include <gtest/gtest.h>

#include <cmath>

namespace tourwright {
namespace {

TEST(Units, ThousandthsForgiveBinaryNoiseButNoFourthDecimal) {
    EXPECT_EQ(toThousandths(0.1 + 0.2), 300);
    EXPECT_EQ(toThousandths(-1.005), -1005);
    EXPECT_EQ(toThousandths(999'999'999'999.999), 999'999'999'999'999);
    EXPECT_EQ(toThousandths(0.0004), std::nullopt);
    EXPECT_EQ(toThousandths(1'000'000.0001), std::nullopt);
    EXPECT_EQ(toThousandths(1e13), std::nullopt);
    EXPECT_EQ(toThousandths(std::nan("")), std::nullopt);
}

TEST(Units, ClockTimesMayPassMidnight) {
    EXPECT_EQ(parseClock("8:05"), Seconds(29'100));
    EXPECT_EQ(parseClock("08:05:30"), Seconds(29'130));
    EXPECT_EQ(parseClock("26:00"), hours(26));
    EXPECT_EQ(parseClock("596523:14:07"), latestTime);
}

TEST(Units, WhatIsNoClockTimeIsNotGuessedAt) {
    for (const char* text : {"", "8", "8:5", "8:60", "8:00:60", "-1:00", "+1:00", "8.30", ":30",
                             "8:00:", "8:00:00:00", "8:00 pm", "596523:14:08", "99999999999:00"}) {
        EXPECT_EQ(parseClock(text), std::nullopt) << text;
    }
}

TEST(Units, ClockTextShowsSecondsOnlyWhereThereAreAny) {
    EXPECT_EQ(clockText(Seconds(29'100)), "8:05");
    EXPECT_EQ(clockText(Seconds(29'107)), "8:05:07");
    EXPECT_EQ(clockText(hours(26)), "26:00");
    EXPECT_EQ(clockText(-minutes(5)), "-0:05");
}

TEST(Units, DurationsAreRoundedToMinutesFromOneMinuteOn) {
    EXPECT_EQ(durationText(Seconds(59)), "59 s");
    EXPECT_EQ(durationText(Seconds(90)), "2 min");
    EXPECT_EQ(durationText(Seconds(3590)), "1 h");
    EXPECT_EQ(durationText(minutes(125)), "2 h 5 min");
}

TEST(Units, DecimalTextKeepsTheZerosThatCount) {
    EXPECT_EQ(decimalText(0), "0");
    EXPECT_EQ(decimalText(1200), "1200");
    EXPECT_EQ(decimalText(10.50), "10.5");
    EXPECT_EQ(decimalText(2.0 / 3), "0.667");
}

TEST(Units, ExactTextUsesExponentsOnlyForExtremes) {
    EXPECT_EQ(exactText(0), "0");
    EXPECT_EQ(exactText(100'000), "100000");
    EXPECT_EQ(exactText(0.1 + 0.2), "0.30000000000000004");
    EXPECT_EQ(exactText(-1e-9), "-0.000000001");
    EXPECT_EQ(exactText(1e300), "1e+300");
}

TEST(Units, ExcessIsNeverNegative) {
    EXPECT_EQ(excess(Metres(7), Metres(5)), Metres(2));
    EXPECT_EQ(excess(Metres(5), Metres::unlimited()), Metres());
}

} // namespace
} // namespace tourwright
