#include "model/plan_fields.h"
#include "support/samples.h"

#include <gmock/gmock.h>

#include <set>
#include <typeindex>

namespace tourwright {
namespace {

/// Finds the described fields that never hold anything but their default.
class FieldUse {
public:
    explicit FieldUse(const Plan& plan) { visit("plan", plan); }

    explicit FieldUse(const Problem& problem) {
        visit("settings", problem.settings);
        visit("locations", problem.locations);
        visit("vehicles", problem.vehicles);
        visit("trailers", problem.trailers);
        visit("drivers", problem.drivers);
        visit("orders", problem.orders);
        visitTravel(problem.travel.standard);
        for (const auto& [name, source] : problem.travel.profiles) {
            visitTravel(source);
        }
    }

    /// Such as "trailers.cost.per_stop", even if a vehicle has a cost per stop.
    std::set<std::string> unusedPlaces() const {
        std::set<std::string> places;
        for (const auto& [place, field] : fieldAt_) {
            if (!usedPlaces_.contains(place)) {
                places.insert(place);
            }
        }
        return places;
    }

    /// The keys of the fields that are used in no place at all.
    std::set<std::string_view> unusedKeys() const {
        std::set<std::string_view> keys;
        for (const auto& [place, field] : fieldAt_) {
            if (!usedFields_.contains(field)) {
                keys.insert(field.second);
            }
        }
        return keys;
    }

private:
    using FieldOfType = std::pair<std::type_index, std::string_view>;

    template <class Value>
    void visit(const std::string& place, const Value& value) {
        if constexpr (Described<Value>) {
            const Value defaults{};
            forEachField<Value>([&](const auto& field) {
                const std::string inner = place + '.' + std::string(field.key);
                note(inner, {typeid(Value), field.key}, value.*field.member != defaults.*field.member);
                visit(inner, value.*field.member);
            });
        }
    }
    template <class Value>
    void visit(const std::string& place, const std::optional<Value>& value) {
        visit(place, value.value_or(Value()));
    }
    template <class Item>
    void visit(const std::string& place, const std::vector<Item>& items) {
        visit(place, Item());
        for (const Item& item : items) {
            visit(place, item);
        }
    }
    void visitTravel(const TravelSource& source) {
        std::visit([this](const auto& settings) { this->visit("travel", settings); }, source);
    }

    void note(const std::string& place, const FieldOfType& field, bool isUsed) {
        fieldAt_.emplace(place, field);
        if (isUsed) {
            usedPlaces_.insert(place);
            usedFields_.insert(field);
        }
    }

    std::map<std::string, FieldOfType> fieldAt_;
    std::set<std::string> usedPlaces_;
    std::set<FieldOfType> usedFields_;
};

Problem demoDay() {
    return readProblemFile(sourceFile("resources/demo/stuttgart.json"));
}

// The round trips through JSON and the project file are only as good as these samples.
TEST(Samples, UseEveryFieldInEveryPlace) {
    EXPECT_THAT(FieldUse(everyFieldProblem()).unusedPlaces(), testing::IsEmpty());
    EXPECT_THAT(FieldUse(everyFieldPlan()).unusedPlaces(), testing::IsEmpty());
}

TEST(Demo, UsesEveryFieldButThoseOfOtherKindsOfDay) {
    EXPECT_THAT(FieldUse(demoDay()).unusedKeys(),
                testing::ElementsAre("fairness_percent", "off_duty", "rules", "x", "y"));
}

TEST(Demo, HasEachShapeOfOrderAndTour) {
    using std::ranges::any_of;
    const Problem demo = demoDay();
    EXPECT_TRUE(any_of(demo.orders, [](const Order& order) { return order.delivery.empty(); }));
    EXPECT_TRUE(any_of(demo.orders, [](const Order& order) { return order.delivery.size() > 1; }));
    EXPECT_TRUE(any_of(
        demo.orders, [](const Order& order) { return order.pickup.size() > 1 && !order.delivery.empty(); }));
    EXPECT_TRUE(any_of(demo.orders, [](const Order& order) {
        return !order.delivery.empty() && order.delivery[0].windows.size() > 1;
    }));
    EXPECT_TRUE(any_of(demo.vehicles, [](const Vehicle& vehicle) { return vehicle.starts.size() > 1; }));
    EXPECT_TRUE(any_of(demo.vehicles, [](const Vehicle& vehicle) { return endsOf(vehicle).empty(); }));
}

TEST(Manual, NamesEveryKey) {
    const std::string page = contentOf(sourceFile("docs/formats.md"));
    for (const std::string_view key : FieldUse(Problem()).unusedKeys()) {
        EXPECT_NE(page.find('`' + std::string(key) + '`'), std::string::npos) << key;
    }
}

} // namespace
} // namespace tourwright
