#include "model/fields.h"
#include "model/keys.h"

#include <gtest/gtest.h>

namespace tourwright {
namespace {

template <class Record>
std::string_view nearestFieldKey(std::string_view word) {
    std::vector<std::string_view> keys;
    forEachField<Record>([&](const FieldInfo& field) { keys.push_back(field.key); });
    return nearestKey(keys, word);
}

TEST(NearestKey, SeesThroughSlipsAndOtherConventions) {
    EXPECT_EQ(nearestFieldKey<Vehicle>("capcity"), "capacity");
    EXPECT_EQ(nearestFieldKey<Vehicle>("start"), "starts");
    EXPECT_EQ(nearestFieldKey<Vehicle>("startWindow"), "start_window");
    EXPECT_EQ(nearestFieldKey<Vehicle>("ID"), "id");
    EXPECT_EQ(nearestFieldKey<Order>("delviery"), "delivery");
    EXPECT_EQ(nearestFieldKey<StopOption>("time_windows"), "windows");
    EXPECT_EQ(nearestFieldKey<StopOption>("service_time"), "service");
    EXPECT_EQ(nearestFieldKey<Location>("longitude"), "lon");
}

TEST(NearestKey, CopesWithNoCandidatesAndWithEndlessWords) {
    EXPECT_EQ(nearestKey({}, "word"), "");
    EXPECT_EQ(nearestFieldKey<Location>("address" + std::string(100'000, '?')), "address");
}

TEST(Keys, EachKindOfTravelIsMadeFromItsOwnKey) {
    for (const std::string_view key : Keys<TravelSource>::all) {
        EXPECT_EQ(spelling(travelOfKind(indexOfKey(Keys<TravelSource>::all, key).value())), key);
    }
    EXPECT_EQ(spelling(MatrixTravel()), "matrix");
    EXPECT_EQ(spelling(ValhallaTravel()), "valhalla");
}

} // namespace
} // namespace tourwright
