#include "roads/tag_values.h"

#include <gtest/gtest.h>

namespace tourwright::roads {
namespace {

/// 0 stands for no value.
void expectReadings(std::optional<double> (*read)(std::string_view),
                    const std::vector<std::pair<const char*, double>>& cases) {
    for (const auto& [value, meaning] : cases) {
        EXPECT_NEAR(read(value).value_or(0), meaning, 0.001) << value;
    }
}

TEST(TagValues, Lengths) {
    expectReadings(metresIn, {{"3.5", 3.5},
                              {"3,5", 3.5},
                              {"3.5 m", 3.5},
                              {"3.5M", 3.5},
                              {"3m50", 3.5},
                              {"350 cm", 3.5},
                              {"11'6\"", 3.5052},
                              {"11' 6''", 3.5052},
                              {"11'6", 3.5052},
                              {"11′6″", 3.5052},
                              {"12'", 3.6576},
                              {"12 ft 6 in", 3.81},
                              {"4;3.8", 3.8},
                              {"default|3.2", 3.2}});
}

TEST(TagValues, Weights) {
    expectReadings(tonnesIn, {{"7.5", 7.5},
                              {"7,5 t", 7.5},
                              {"7.5T", 7.5},
                              {"3500 kg", 3.5},
                              {"3.500 kg", 3.5},
                              {"10 st", 9.072},
                              {"10 lt", 10.16},
                              {"12000 lbs", 5.443},
                              {"12,000 lbs", 5.443},
                              {"2.800", 2.8}});
}

TEST(TagValues, Speeds) {
    expectReadings(kmhIn, {{"50", 50},
                           {"50 km/h", 50},
                           {"30 mph", 48.28},
                           {"5 knots", 9.26},
                           {"walk", 7},
                           {"none", 140},
                           {"DE:urban", 50},
                           {"DE:zone30", 30},
                           {"DE:zone:20", 20},
                           {"GB:zone20", 32.187},
                           {"GB:nsl_single", 96.561},
                           {"70;50", 50},
                           {"signals", 0}});
}

TEST(TagValues, Durations) {
    expectReadings(
        secondsIn,
        {{"25", 1500}, {"0:05", 300}, {"01:30:15", 5415}, {"PT1H30M", 5400}, {"P1DT2H", 93600}, {"1:xx", 0}});
}

TEST(TagValues, WhatMakesNoSenseSetsNoLimit) {
    for (const char* value :
         {"", " ", ";", "default", "unsigned", "0", "-3", ".", "nan", "inf", "3 furlongs", "1e9", "m"}) {
        EXPECT_FALSE(metresIn(value) || tonnesIn(value) || kmhIn(value) || secondsIn(value)) << value;
    }
}

} // namespace
} // namespace tourwright::roads
