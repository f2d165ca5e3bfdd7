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

TEST(Text, TranslatesNestedPatternsButNoUsersWords) {
    const std::map<std::string, std::string> german{{"%1 is on %2", "Auf %2 liegt %1"},
                                                    {"a tour", "einer Tour"}};
    const Text text("%1 is on %2", "a tour", Text("a tour"));
    EXPECT_EQ(text.translated([&](const char* pattern) { return german.at(pattern); }),
              "Auf einer Tour liegt a tour");
}

TEST(Text, IsEqualToItsStoredWords) {
    EXPECT_EQ(Text("%1 late", "5 min"), Text::verbatim("5 min late"));
    EXPECT_NE(Text("%1 late", "5 min"), Text("%1 late", "6 min"));
    EXPECT_TRUE(Text().empty());
    EXPECT_FALSE(Text::verbatim("x").empty());
}

} // namespace
} // namespace tourwright
