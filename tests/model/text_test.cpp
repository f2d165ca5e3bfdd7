#include "model/text.h"

#include <gtest/gtest.h>

#include <map>

namespace tourwright {
namespace {

TEST(Text, FillsInArgumentsOfEveryKind) {
    EXPECT_EQ(Text("%1 %2 %3 %4 %5", OrderId("A7"), 3, 2.50, "words", Text("(%1)", 1)).english(),
              "A7 3 2.5 words (1)");
}

TEST(Text, LeavesOtherPercentSignsAlone) {
    EXPECT_EQ(Text("%1 % of %2 is 100%", 5).english(), "5 % of %2 is 100%");
}

TEST(Text, NeverExpandsAUsersWords) {
    EXPECT_EQ(Text("%1 and %2", "%2", "b").english(), "%2 and b");
}

class GermanVoice : public Voice {
public:
    std::string pattern(const char* english) const override { return patterns_.at(english); }
    std::string clock(Seconds time) const override { return clockText(time) + " Uhr"; }
    std::string field(const std::string& /*key*/, const char* label) const override { return pattern(label); }

private:
    std::map<std::string, std::string> patterns_{{"%1 is on %2", "Auf %2 liegt %1"},
                                                 {"a tour", "einer Tour"},
                                                 {"Ready at", "Bereit ab"},
                                                 {"%1: %2", "%1: %2"}};
};

TEST(Text, TranslatesNestedPatternsButNoUsersWords) {
    EXPECT_EQ(Text("%1 is on %2", "a tour", Text("a tour")).in(GermanVoice()), "Auf einer Tour liegt a tour");
}

TEST(Text, KeepsTheTypesOfItsArgumentsForTheVoice) {
    const Text text("%1: %2", Text::field("ready_at", "Ready at"), Text::clock(hours(8)));
    EXPECT_EQ(text.english(), "ready_at: 8:00");
    EXPECT_EQ(text.in(GermanVoice()), "Bereit ab: 8:00 Uhr");
    EXPECT_EQ(Text("%1, %2", Text::load("weight_kg", Quantity(1500)), Text::duration(minutes(65))).english(),
              "1.5 kg, 1 h 5 min");
}

TEST(Text, IsEqualToItsStoredWords) {
    EXPECT_EQ(Text("%1 late", "5 min"), Text::verbatim("5 min late"));
    EXPECT_NE(Text("%1 late", "5 min"), Text("%1 late", "6 min"));
    EXPECT_TRUE(Text().empty());
    EXPECT_FALSE(Text::verbatim("x").empty());
}

} // namespace
} // namespace tourwright
