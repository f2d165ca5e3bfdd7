#include "solver/search/gap_sieve.h"

#include <numeric>

namespace tourwright::search {
namespace {

using enum GapTable::Column;
using Gaps = TourState::Gaps;

constexpr std::size_t lanes = GapTable::lanes;
/// Well above the error of single precision.
constexpr float slack = 1e-6F;

float single(auto value) {
    return static_cast<float>(value);
}

/// Times only rise along a tour, so counting the gaps on the wrong side finds the ends of the range.
Gaps gapsBetween(const GapTable& table, Gaps gaps, float open, float close) {
    std::array<int, lanes> tooEarly{};
    std::array<int, lanes> notTooLate{};
    for (std::size_t first = gaps.first; first < gaps.last; first += lanes) {
        for (std::size_t lane = 0; lane < lanes; ++lane) {
            tooEarly[lane] += static_cast<int>(table[LatestArrival][first + lane + 1] < open);
            notTooLate[lane] += static_cast<int>(table[Departure][first + lane] <= close);
        }
    }
    return {gaps.first + std::reduce(tooEarly.begin(), tooEarly.end()),
            std::min(gaps.last, gaps.first + std::reduce(notTooLate.begin(), notTooLate.end()))};
}

} // namespace

Gaps GapSieve::sift(const TourState& tour, const Task& task, Gaps gaps, Timing timing, Cost bar) {
    if (prices_.size() < tour.hops().size() + lanes) {
        prices_.resize(tour.hops().size() + lanes);
    }
    if (tour.outfit().vehicle->travel->geometry().spots.empty()) {
        return siftByLegs(tour, task, gaps, timing, bar);
    }
    return timing == Timing::Ignored ? siftByReach<false>(tour, task, gaps, bar)
                                     : siftByReach<true>(tour, task, gaps, bar);
}

GapSieve::Demand GapSieve::demandOf(const TourState& tour, const Task& task) const {
    const Outfit& outfit = tour.outfit();
    const Seconds work = task.work[outfit.vehicle->fastLoading][1] - leeway_;
    return {.starts = {outfit.clock.atLeast(task.windows.front().open),
                       task.windows.size() == 1 ? outfit.clock.atMost(task.windows.front().close) + leeway_
                                                : Seconds::unlimited()},
            .work = work,
            .spare = std::min(outfit.maxDuration - tour.busy() - work, outfit.maxDriving - tour.driving())};
}

template <bool timed>
Gaps GapSieve::siftByReach(const TourState& tour, const Task& task, Gaps gaps, Cost bar) {
    const Geometry& geometry = tour.outfit().vehicle->travel->geometry();
    const Rates& rates = tour.outfit().rates;
    const Spot here = geometry.spots[task.location];
    const float error = single(geometry.error);
    const float pace = single(geometry.secondsPerMetre);
    const float perMetre = single(rates.perMetre + rates.perSecond * geometry.secondsPerMetre) * (1 - slack);
    const float limit = single(bar);
    const Demand demand = timed ? demandOf(tour, task) : Demand();
    const float open = single(demand.starts.open.count()) * (1 - slack);
    const float close = single(demand.starts.close.count()) * (1 + slack);
    const float work = single(demand.work.count());
    const float spare = single(demand.spare.count()) * (1 + slack);

    const GapTable& table = tour.gapTable();
    const auto reachOf = [&](std::size_t row) {
        return here.reachOf({table[X][row], table[Y][row], table[Z][row], table[Weight][row]}) - error;
    };
    gaps = timed ? gapsBetween(table, gaps, open, close) : gaps;
    std::array<int, lanes> passed{};
    for (std::size_t first = gaps.first; first < gaps.last; first += lanes) {
        std::array<float, lanes> prices{};
        for (std::size_t lane = 0; lane < lanes; ++lane) {
            const std::size_t gap = first + lane;
            const float in = reachOf(gap);
            const float out = reachOf(gap + 1);
            const float detour = in + out - table[Length][gap] - error;
            float price = perMetre * detour;
            if constexpr (timed) {
                const float arrival = table[Departure][gap] + pace * in;
                const float onward = (arrival < open ? open : arrival) + work + pace * out;
                const int fails = static_cast<int>(arrival > close) |
                                  static_cast<int>(pace * detour > spare) |
                                  static_cast<int>(onward * (1 - slack) > table[LatestArrival][gap + 1]);
                price += fails != 0 ? ruledOut : 0;
            }
            prices[lane] = price;
            passed[lane] += static_cast<int>(price < limit);
        }
        std::ranges::copy(prices, &prices_[first]);
    }
    return std::reduce(passed.begin(), passed.end()) > 0 ? gaps : Gaps();
}

Gaps GapSieve::siftByLegs(const TourState& tour, const Task& task, Gaps gaps, Timing timing, Cost bar) {
    const std::span<const TourState::Hop> hops = tour.hops();
    const std::span<const TourState::Times> times = tour.times();
    const Demand demand = timing == Timing::Ignored ? Demand() : demandOf(tour, task);
    if (timing != Timing::Ignored) {
        gaps = gapsBetween(tour.gapTable(), gaps, single(demand.starts.open.count()) * (1 - slack),
                           single(demand.starts.close.count()) * (1 + slack));
    }
    const TravelTable& travel = *tour.outfit().vehicle->travel;
    const Rates& rates = tour.outfit().rates;
    float least = ruledOut;
    for (std::size_t gap = gaps.first; gap < gaps.last; ++gap) {
        const Leg in = travel.legInto(task.location, hops[gap].location);
        const Leg out = travel.leg(task.location, hops[gap + 1].location);
        const Seconds driving = in.duration() + out.duration() - hops[gap].onward.duration();
        const Metres distance = in.distance() + out.distance() - hops[gap].onward.distance();
        float price = single(rates.perMetre * distance.real() + rates.perSecond * driving.real());
        price -= slack * std::abs(price);
        if (timing == Timing::Strict) {
            const Seconds arrival = times[gap].departure + in.duration();
            const Seconds onward = std::max(arrival, demand.starts.open) + demand.work + out.duration();
            const int fails = static_cast<int>(arrival > demand.starts.close) |
                              static_cast<int>(driving > demand.spare) |
                              static_cast<int>(onward > times[gap + 1].latestArrival);
            price = std::array{price, ruledOut}[fails];
        }
        prices_[gap] = price;
        least = std::min(least, price);
    }
    return least < bar ? gaps : Gaps();
}

} // namespace tourwright::search
