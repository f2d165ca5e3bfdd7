#pragma once

#include "solver/random.h"
#include "solver/search/gap_sieve.h"
#include "solver/search/time_probe.h"

namespace tourwright::search {

inline constexpr Cost unaffordable = std::numeric_limits<Cost>::infinity();

/// A place for one order on one tour.
struct Insertion {
    struct Step {
        /// A stop of the tour as it is.
        std::size_t after = 0;
        TaskIndex task;
    };

    /// None if no place was found.
    VehicleIndex vehicle;
    /// That of the tour that was scanned.
    const Outfit* outfit = nullptr;
    /// The added cost, and the price of the added lateness.
    Cost price = unaffordable;
    /// In the order of the tour. The second is a shipment's delivery, or a part of a new trip, or has no
    /// task.
    std::array<Step, 2> steps{};
    /// The quick checks have left something out.
    bool needsTimeline = false;

    void applyTo(TourState& tour) const;
};

/// Finds the cheapest place for an order from the sums that each tour keeps. Checking a place on time
/// takes constant time; one that makes stops late takes a step for each of them.
class InsertionFinder {
public:
    struct Request {
        OrderIndex order;
        bool deliveryOnly = false;
        bool allowLateness = false;
        Cost latenessPrice = 0;
        /// Only places with a price between these two are of interest.
        Cost floor = -unaffordable;
        Cost ceiling = unaffordable;
    };

    InsertionFinder(const SearchSpace& space, Random& random)
        : space_(space),
          random_(random),
          probe_(space),
          firstDetours_(space.traits),
          deliverySieve_(space.traits) {}

    void begin(const Request& request);
    /// The tour's resources must suit the order. `surcharge` is added to the price of each of its places.
    void scan(const TourState& tour, Cost surcharge = 0);
    const Insertion& best() const { return best_; }

private:
    /// What is added to the tour's legs.
    struct Detour {
        Metres distance;
        Seconds driving;

        Detour operator+(Leg leg) const { return {distance + leg.distance(), driving + leg.duration()}; }
        Detour operator-(Leg leg) const { return {distance - leg.distance(), driving - leg.duration()}; }
    };

    using Cursor = TimeProbe::Cursor;

    using Steps = std::array<Insertion::Step, 2>;

    void scanTrips(TaskIndex task);
    void scanGaps(TaskIndex index, TourState::Gaps gaps, std::size_t tripStart);
    void scanNewTrips(TaskIndex task);
    void tryNewTrip(std::size_t after, TaskIndex first, TaskIndex second);

    void scanShipment(TaskIndex pickup, TaskIndex delivery);
    void scanDeliveries(Cursor cursor, Detour detour, Insertion::Step pickup, TaskIndex delivery);

    TourState::Gaps sift(GapSieve& sieve, const Task& task, TourState::Gaps gaps,
                         GapSieve::Timing timing) const;
    Cost priceOf(Detour detour) const {
        return perMetre_ * detour.distance.real() + perSecond_ * detour.driving.real();
    }
    void offer(const Cursor& cursor, Leg onward, Detour detour, const Steps& steps);

    const SearchSpace& space_;
    Random& random_;
    TimeProbe probe_;
    Request request_;
    std::span<const Quantity> demand_;
    Insertion best_;

    // The tour in hand.
    const TourState* tour_ = nullptr;
    const Outfit* outfit_ = nullptr;
    const TravelTable* travel_ = nullptr;
    Cost perMetre_ = 0;
    Cost perSecond_ = 0;
    /// What every place on it costs.
    Cost basePrice_ = 0;
    /// With the price of a detour, a lower bound on the price of a place.
    Cost leastPrice_ = 0;
    /// For each gap, lower bounds on the price of a detour to the order's first stop, to a shipment's
    /// delivery, and to that delivery from this gap or any later one.
    GapSieve firstDetours_;
    GapSieve deliverySieve_;
    std::vector<float> deliveryDetours_;
    std::vector<float> cheapestDelivery_;
};

} // namespace tourwright::search
