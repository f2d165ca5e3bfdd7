#include "tweaking/morning.h"

#include <random>

namespace tourwright {
namespace {

TEST_F(Morning, StopsMoveWithinAndBetweenToursAndOffThem) {
    EXPECT_EQ(after(move("a", "v", 3)), "v: k0 b a c k0 | w: k0 +s s d k0");
    EXPECT_EQ(after(move("a", "w", 2)), "v: k0 b c k0 | w: k0 +s a s d k0");
    EXPECT_EQ(after(move("s", nullptr)), "v: k0 a b c k0 | w: k0 d k0");
    EXPECT_FALSE(move("a", "v", 2).changesPlan());
}

TEST_F(Morning, APickupStaysBeforeItsDelivery) {
    EXPECT_EQ(after(move("s", "v", 4)), "v: k0 +s a b c s k0 | w: k0 d k0");
    EXPECT_EQ(after(move("s", "w", 4)), "v: k0 a b c k0 | w: k0 +s d s k0");
    EXPECT_EQ(after(move("s", "w", 4, StopKind::Pickup)), "v: k0 a b c k0 | w: k0 d +s s k0");
}

TEST_F(Morning, SeveralOrdersMoveAsABlockInTheirSequence) {
    EXPECT_EQ(after(tweaker().move(std::array{OrderId("c"), OrderId("a")}, {w, 2})),
              "v: k0 b k0 | w: k0 +s a c s d k0");
}

TEST_F(Morning, AProposalGivesItsCostAndTheRulesThatItBreaks) {
    const Proposal proposal = move("d", "v", 4);
    // v goes on from k6 to k8, and w turns at k7.
    EXPECT_EQ(proposal.distance, Metres(1800));
    EXPECT_NEAR(proposal.score.cost, 1.8, 1e-9);
    ASSERT_EQ(proposal.broken.size(), 1U);
    EXPECT_EQ(proposal.broken[0].message.english(), "the load is above capacity by 2 pieces");

    apply(proposal, plan);
    EXPECT_TRUE(move("a", "v", 3).broken.empty());
    EXPECT_EQ(move("n", "v", 1).broken.size(), 1U);
}

TEST_F(Morning, EveryProposalForetellsTheScoreOfTheWholePlan) {
    Problem problem = day();
    problem.orders[0].notWith = {OrderId("d")};
    problem.orders[1].sameTourAs = {OrderId("c")};
    problem.orders[3].delivery[0].windows = {{hours(8), hours(10)}};
    problem.vehicles[1].reloadAt = {LocationId("k0")};
    problem.drivers = {{.id = DriverId("p")}, {.id = DriverId("q")}};
    planner = Planner(problem);
    std::mt19937 random(7); // NOLINT(bugprone-random-generator-seed): a failure must be repeatable
    for (int step = 0; step < 300; ++step) {
        schedule();
        const Destination to{step % 7 == 0 ? std::nullopt : std::optional(problem.vehicles[random() % 3].id),
                             step % 3 == 0 ? std::nullopt : std::optional(static_cast<int>(random() % 6))};
        const Proposal proposal = tweaker().move(std::array{problem.orders[random() % 6].id}, to);
        Score foretold = *plan.score;
        foretold += proposal.score;
        apply(proposal, plan);
        const Score actual = *planner.evaluate(plan).plan.score;
        ASSERT_NEAR(foretold.cost, actual.cost, 0.002);
        foretold.cost = actual.cost;
        ASSERT_EQ(foretold, actual) << step;
    }
}

TEST_F(Morning, AnUnusedVehicleGetsADepotATrailerAndAFreeDriver) {
    Problem problem = day();
    problem.orders[5].delivery[0].location = LocationId("k19");
    problem.orders[5].load["pieces"] = Quantity(6000);
    problem.trailers = {{.id = TrailerId("t"), .capacity = {{"pieces", Quantity(2000)}}}};
    problem.vehicles[2].trailers = {TrailerId("t")};
    problem.drivers = {{.id = DriverId("p")}, {.id = DriverId("q")}};
    planner = Planner(problem);
    plan = {.tours = {tourOf("v", "k0 a k0", {"p"})}};
    const Proposal proposal = move("n", "x");
    EXPECT_EQ(after(proposal), "v: k0 a k0 | x: k20 n k20");
    EXPECT_EQ(proposal.tours.at(0).trailer, TrailerId("t"));
    EXPECT_EQ(proposal.tours.at(0).drivers, std::vector{DriverId("q")});
    EXPECT_TRUE(proposal.broken.empty());

    apply(proposal, plan);
    apply(tweaker().changeDriver(v, 0, DriverId("q")), plan);
    EXPECT_EQ(plan.tours[0].drivers, std::vector{DriverId("q")});
    EXPECT_EQ(plan.tours[1].drivers, std::vector{DriverId("p")});
    EXPECT_EQ(tweaker().changeTrailer(VehicleId("x"), {}).broken.at(0).rule, Rule::Capacity);
}

TEST_F(Morning, AFullVehicleReloadsAndForgetsTheReloadWithTheOrder) {
    Problem problem = day();
    problem.vehicles[0].reloadAt = {LocationId("k9")};
    problem.orders[3].load["pieces"] = Quantity(4000);
    planner = Planner(problem);
    apply(move("d", "v"), plan);
    EXPECT_EQ(sequenceOf(plan.tours[0]), "k0 a b c k9 d k0");
    EXPECT_EQ(sequenceOf(move("d", nullptr).tours.at(0)), "k0 a b c k0");
}

TEST_F(Morning, FitsComeBestFirstAndOtherVehiclesSayWhyNot) {
    setLocked(plan, planner.problem().vehicles[2], true);
    apply(move("b", "w"), plan);
    const std::vector<Fit> fits = tweaker().fitsOf(OrderId("n"));
    ASSERT_EQ(fits.size(), 3U);
    EXPECT_EQ(fits[0].vehicle, v);
    EXPECT_TRUE(fits[0].isLawful());
    EXPECT_NEAR(fits[0].proposal.score.cost, 0, 1e-9);
    EXPECT_EQ(fits[1].proposal.broken.at(0).rule, Rule::Capacity);
    EXPECT_EQ(fits[2].proposal.refusal.english(), "the tour of x is locked");
}

TEST_F(Morning, ToursChangeTheirVehicleDepotsOptionsAndDirection) {
    EXPECT_EQ(after(tweaker().changeVehicle(v, VehicleId("x"))), "w: k0 +s s d k0 | x: k0 a b c k0");
    EXPECT_EQ(after(tweaker().changeVehicle(v, w)), "v: k0 +s s d k0 | w: k0 a b c k0");
    EXPECT_EQ(after(tweaker().changeDepot(v, StopKind::End, LocationId("k20"))),
              "v: k0 a b c k20 | w: k0 +s s d k0");
    EXPECT_EQ(tweaker().changeOption(OrderId("c"), StopKind::Delivery, 1).distance, Metres(-1800));
    EXPECT_EQ(after(tweaker().reverse(std::array{v, w})), "v: k0 c b a k0 | w: k0 d +s s k0");
    EXPECT_EQ(after(tweaker().empty(std::array{v})), "w: k0 +s s d k0");
}

} // namespace
} // namespace tourwright
