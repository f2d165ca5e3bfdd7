#include "importing/imported.h"

namespace tourwright::importing {
namespace {

/// One order, with these further columns. Tabs part the cells, so that they say nothing about decimal marks.
Imported orderWith(const std::string& headings, const std::string& cells, const Choices& choices = {}) {
    return Imported("Order\tAddress\t" + headings + "\nA\tMill Lane 1\t" + cells + '\n', RecordKind::Order,
                    choices);
}

TEST(Spellings, OfNumbers) {
    for (const char* cell : {"1234.5", "1234,5", "1,234.5", "1.234,5", "1 234,5", "1\u00a0234,50", "1'234.5",
                             " 1234.50 ", "1.2345E3", "+1234.5", "1234,5 kg", "1234.5KG", "1,2345 t"}) {
        const Imported read = orderWith("Weight (kg)", cell);
        ASSERT_EQ(read.faults, "") << cell;
        EXPECT_EQ(read.kilograms(), 1234.5) << cell;
    }
}

TEST(Spellings, AnAmbiguousNumberIsMentionedUnlessItsColumnOrThePlannerSettlesIt) {
    const Imported guessed = orderWith("Weight (kg)", "1,234");
    EXPECT_EQ(guessed.kilograms(), 1234);
    EXPECT_THAT(guessed.remarks, mentions({"Weight (kg)", "1,234", "thousands"}));

    const Imported chosen = orderWith("Weight (kg)", "1,234", {.decimalMark = DecimalMark::Comma});
    EXPECT_EQ(chosen.kilograms(), 1.234);
    EXPECT_EQ(chosen.remarks, "");

    const Imported proved = orderWith("Weight (kg)", "1,234\nB\tMill Lane 2\t7,5");
    EXPECT_EQ(proved.kilograms(), 1.234);
    EXPECT_EQ(proved.remarks, "");
}

TEST(Spellings, OfUnitsInHeadings) {
    EXPECT_EQ(orderWith("Gewicht [t]", "1,5").kilograms(), 1500);
    EXPECT_EQ(orderWith("poids_g", "2500").kilograms(), 2.5);
    EXPECT_EQ(orderWith("Service time (s)", "90").stop().service, Seconds(90));
    EXPECT_EQ(orderWith("Standzeit in Std", "0,5").stop().service, minutes(30));
}

TEST(Spellings, OfTimes) {
    for (const char* cell :
         {"8:30", "08:30", "8.30", "8:30:0", "8:30 AM", "8:30am", "8h30", "8:30 Uhr", "0830", "8,5",
          "2027-03-02 08:30", "2027-03-02T08:30:00", "02.03.2027 08:30", "0.354166667", "46448.354166667"}) {
        const Imported read = orderWith("Window from", cell);
        ASSERT_EQ(read.faults, "") << cell;
        EXPECT_EQ(read.stop().windows, (std::vector<TimeWindow>{{minutes(510)}})) << cell;
    }
}

TEST(Spellings, OfWindows) {
    for (const char* cell :
         {"08:00-14:00", "8:00 – 14:00", "8-14", "8am-2pm", "8 bis 14 Uhr", "8h-14h", "8.00-14.00"}) {
        const Imported read = orderWith("Time window", cell);
        ASSERT_EQ(read.faults, "") << cell;
        EXPECT_EQ(read.stop().windows, (std::vector<TimeWindow>{{hours(8), hours(14)}})) << cell;
    }
    EXPECT_EQ(orderWith("Time window", "8-12; 14-16").stop().windows,
              (std::vector<TimeWindow>{{hours(8), hours(12)}, {hours(14), hours(16)}}));
}

TEST(Spellings, OfDurations) {
    for (const char* cell : {"90 min", "1:30", "01:30:00", "1,5 h", "1h30", "1 h 30 min", "5400 s"}) {
        const Imported read = orderWith("Service time", cell);
        ASSERT_EQ(read.faults + read.remarks, "") << cell;
        EXPECT_EQ(read.stop().service, minutes(90)) << cell;
    }
}

TEST(Spellings, ADurationWithNoUnitIsMentioned) {
    const Imported read = orderWith("Service time", "15");
    EXPECT_EQ(read.stop().service, minutes(15));
    EXPECT_THAT(read.remarks, mentions({"Service time", "no unit", "min"}));
}

TEST(Spellings, OfYesAndNo) {
    for (const char* cell : {"yes", "Ja", "OUI", "x", "1", "TRUE", "wahr"}) {
        EXPECT_TRUE(orderWith("co_driver", cell).order().coDriver) << cell;
    }
    for (const char* cell : {"no", "Nein", "non", "", "0", "FALSE", "faux"}) {
        EXPECT_FALSE(orderWith("co_driver", cell).order().coDriver) << cell;
    }
}

TEST(Spellings, OfCoordinatesInOneCell) {
    for (const char* cell : {"48.75, 9.25", "48,75; 9,25", "48.75 9.25", "(48.75,9.25)", "48°45'N 9°15'E",
                             "POINT(9.25 48.75)"}) {
        const Imported read = orderWith("Coordinates", cell);
        ASSERT_EQ(read.faults, "") << cell;
        EXPECT_EQ(read.place(read.stop()).lat, 48.75) << cell;
        EXPECT_EQ(read.place(read.stop()).lon, 9.25) << cell;
    }
}

TEST(Spellings, SwappedCoordinatesAreNeverTakenSilently) {
    EXPECT_THAT(orderWith("Latitude\tLongitude", "9.25\t48.75").remarks,
                mentions({"Latitude, Longitude", "swap"}));

    const Problem stuttgart{.locations = {{.id = LocationId("yard"), .lat = 48.8, .lon = 9.2}}};
    const Imported read("id,lat,lon\nA,9.25,48.75\n", RecordKind::Order, {}, stuttgart);
    EXPECT_EQ(read.place(read.stop()).lat, 48.75);
    EXPECT_THAT(read.remarks, mentions({"swapped"}));
}

TEST(Spellings, LeadingZerosStay) {
    const Imported read("Auftrag;Straße;PLZ;Ort\n007;Probeweg 1;01067;Dresden\n");
    EXPECT_EQ(read.order().id, OrderId("007"));
    EXPECT_EQ(read.place(read.stop()).address, "Probeweg 1, 01067 Dresden");
}

} // namespace
} // namespace tourwright::importing
