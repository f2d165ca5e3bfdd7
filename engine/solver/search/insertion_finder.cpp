#include "solver/search/insertion_finder.h"

namespace tourwright::search {
namespace {

/// Now and then overlooking the best place keeps the search from rebuilding the same plan.
constexpr double blinkRate = 0.01;

bool fitsIn(std::span<const Quantity> demand, std::span<const Quantity> capacity) {
    return std::ranges::equal(demand, capacity, std::less_equal());
}

} // namespace

void Insertion::applyTo(TourState& tour) const {
    if (steps[1].task) {
        tour.insertAfter(steps[1].after, steps[1].task);
    }
    tour.insertAfter(steps[0].after, steps[0].task);
}

void InsertionFinder::begin(const Request& request) {
    request_ = request;
    probe_.setLateness(request.allowLateness, request.latenessPrice);
    demand_ = space_.instance.demand(request.order);
    best_ = {.price = request.ceiling};
}

void InsertionFinder::scan(const TourState& tour, Cost surcharge) {
    const OrderData& order = space_.instance[request_.order];
    const bool bothSides = order.isShipment() && !request_.deliveryOnly;
    const std::size_t stops = bothSides ? 2 : 1;
    tour_ = &tour;
    outfit_ = &tour.outfit();
    if (std::cmp_greater(tour.orderStops() + stops, outfit_->vehicle->maxStops)) {
        return;
    }
    const Rates& rates = outfit_->rates;
    travel_ = outfit_->vehicle->travel;
    perMetre_ = rates.perMetre;
    perSecond_ = rates.perSecond;
    basePrice_ = surcharge + rates.perStop * static_cast<double>(stops);
    if (!tour.used()) {
        basePrice_ += rates.perTour + perMetre_ * tour.distance().real() + perSecond_ * tour.paid().real();
    }
    // At best, the detour fills time that is now spent waiting.
    const Cost waitingPrice = perSecond_ + (outfit_->vehicle->mayWait ? 0 : request_.latenessPrice);
    leastPrice_ = basePrice_ - waitingPrice * (tour.paid() - tour.busy()).real();

    probe_.setTour(tour);
    probe_.setPriceLimit(best_.price - leastPrice_);

    for (const TaskIndex task : request_.deliveryOnly ? order.deliveries : order.firstStops()) {
        if (request_.deliveryOnly) {
            scanGaps(task, {0, tour.endStop()}, 0);
        } else if (bothSides) {
            for (const TaskIndex delivery : order.deliveries) {
                scanShipment(task, delivery);
            }
        } else {
            scanTrips(task);
        }
    }
}

void InsertionFinder::scanTrips(TaskIndex task) {
    const OrderData& order = space_.instance[request_.order];
    const Flow flow = space_.instance[task].flow;
    const bool underWay = outfit_->frozen != nullptr && outfit_->frozen->underWay();
    for (std::size_t index = 0; index < tour_->trips().size(); ++index) {
        const TourState::Gaps gaps = tour_->gapsWithRoom(index, flow, demand_);
        if (gaps.first == gaps.last) {
            continue;
        }
        const TourState::Trip& trip = tour_->trips()[index];
        if (underWay && flow == Flow::FromDepot &&
            (trip.first <= outfit_->firstGap) != space_.locks->orders[request_.order].aboard) {
            continue;
        }
        if (order.allowsDepot(tour_->hops()[flow == Flow::FromDepot ? trip.first : trip.last].location)) {
            scanGaps(task, gaps, trip.first);
        }
    }
    if (!outfit_->vehicle->reloadAt.empty() && !space_.locks->orders[request_.order].aboard) {
        scanNewTrips(task);
    }
}

TourState::Gaps InsertionFinder::sift(GapSieve& sieve, const Task& task, TourState::Gaps gaps,
                                      GapSieve::Timing timing) const {
    const bool onTime = space_.traits.timed && !request_.allowLateness;
    const Cost bar = timing == GapSieve::Timing::Loose ? unaffordable : best_.price - leastPrice_;
    return sieve.sift(*tour_, task, gaps, onTime ? timing : GapSieve::Timing::Ignored, bar);
}

void InsertionFinder::scanGaps(TaskIndex index, TourState::Gaps gaps, std::size_t tripStart) {
    const Task& task = space_.instance[index];
    const std::span<const TourState::Hop> hops = tour_->hops();
    const std::span<const TourState::Times> times = tour_->times();
    // Goods that are not ready hold up the whole trip.
    const bool holdsUpTrip = task.flow == Flow::FromDepot && task.readyAt > Seconds();
    const Seconds ready = holdsUpTrip ? outfit_->clock.atLeast(task.readyAt) : Seconds();
    if (holdsUpTrip && ready > times[tripStart].latestArrival) {
        return;
    }
    gaps.first = std::max(gaps.first, outfit_->firstGap);
    gaps = sift(firstDetours_, task, gaps, GapSieve::Timing::Strict);
    for (std::size_t stop = gaps.first; stop < gaps.last; ++stop) {
        if (leastPrice_ + firstDetours_[stop] >= best_.price) {
            continue;
        }
        const Leg in = travel_->legInto(task.location, hops[stop].location);
        const Leg out = travel_->leg(task.location, hops[stop + 1].location);
        const Detour detour = Detour() + in + out - hops[stop].onward;
        if (leastPrice_ + priceOf(detour) >= best_.price) {
            continue;
        }
        Cursor cursor = probe_.leaving(stop);
        if (holdsUpTrip) {
            const Seconds sinceLoading =
                times[stop].busy - times[tripStart].busy + tour_->needs()[tripStart].work;
            cursor.departure = std::max(cursor.departure, ready + sinceLoading);
        }
        if (probe_.visitNew(cursor, in, task)) {
            offer(cursor, out, detour, {{{stop, index}}});
        }
    }
}

/// Tries the order on a trip of its own, before or after each trip that the tour has.
void InsertionFinder::scanNewTrips(TaskIndex task) {
    const OrderData& order = space_.instance[request_.order];
    if (std::cmp_greater(tour_->trips().size(), outfit_->vehicle->maxReloads) ||
        !fitsIn(demand_, outfit_->capacity)) {
        return;
    }
    const bool picksUp = space_.instance[task].picksUp();
    const bool underWay = outfit_->frozen != nullptr && outfit_->frozen->underWay();
    for (const LocationIndex depot : outfit_->vehicle->reloadAt) {
        const TaskIndex reload = space_.instance.depotTask(depot);
        for (const TourState::Trip& trip : tour_->trips()) {
            if (trip.first >= outfit_->firstGap + (underWay && !picksUp ? 1 : 0) &&
                order.allowsDepot(picksUp ? depot : tour_->hops()[trip.first].location)) {
                tryNewTrip(trip.first, task, reload);
            }
            if (trip.last > outfit_->firstGap &&
                order.allowsDepot(picksUp ? tour_->hops()[trip.last].location : depot)) {
                tryNewTrip(trip.last - 1, reload, task);
            }
        }
    }
}

void InsertionFinder::tryNewTrip(std::size_t after, TaskIndex first, TaskIndex second) {
    const Task& one = space_.instance[first];
    const Task& other = space_.instance[second];
    const Leg in = travel_->leg(tour_->hops()[after].location, one.location);
    const Leg between = travel_->leg(one.location, other.location);
    const Leg out = travel_->leg(other.location, tour_->hops()[after + 1].location);
    const Detour detour = Detour() + in + between + out - tour_->hops()[after].onward;
    if (leastPrice_ + priceOf(detour) >= best_.price) {
        return;
    }
    Cursor cursor = probe_.leaving(after);
    bool inTime = true;
    if (!space_.traits.timed) {
        inTime = probe_.visitNew(cursor, in, one) && probe_.visitNew(cursor, between, other);
    } else if (one.order) {
        // The depot before now loads for this order alone, and the new one loads for the trip that follows.
        const TourState::Times& depot = tour_->times()[after];
        const Seconds arrival =
            after == 0 ? outfit_->clock.atLeast(outfit_->start.open)
                       : tour_->times()[after - 1].departure + tour_->hops()[after - 1].onward.duration();
        const Seconds loading =
            std::max(arrival, one.picksUp() ? Seconds() : outfit_->clock.atLeast(one.readyAt));
        cursor.departure = loading + tour_->needs()[after].work;
        inTime = loading <= depot.latestArrival && probe_.visitNew(cursor, in, one) &&
                 probe_.visit(cursor, between, other, depot.readyAt);
    } else {
        const Seconds ready = std::max(outfit_->now, other.picksUp() ? Seconds() : other.readyAt);
        inTime = probe_.visit(cursor, in, one, outfit_->clock.atLeast(ready)) &&
                 probe_.visitNew(cursor, between, other);
    }
    if (inTime) {
        offer(cursor, out, detour, {{{after, first}, {after, second}}});
    }
}

void InsertionFinder::scanShipment(TaskIndex pickup, TaskIndex delivery) {
    const Task& first = space_.instance[pickup];
    const Task& second = space_.instance[delivery];
    const std::span<const TourState::Hop> hops = tour_->hops();

    const bool metric = travel_->shape().metric;
    const GapSieve::Timing timing = metric ? GapSieve::Timing::Strict : GapSieve::Timing::Loose;
    const TourState::Gaps gaps = sift(firstDetours_, first, {outfit_->firstGap, tour_->endStop()}, timing);
    if (gaps.first >= gaps.last) {
        return;
    }
    const TourState::Gaps deliveryGaps = sift(deliverySieve_, second, {gaps.first, tour_->endStop()}, timing);
    if (deliveryGaps.first >= deliveryGaps.last) {
        return;
    }
    deliveryDetours_.assign(hops.size(), GapSieve::ruledOut);
    for (std::size_t stop = deliveryGaps.first; stop < deliveryGaps.last; ++stop) {
        deliveryDetours_[stop] = deliverySieve_[stop];
    }
    cheapestDelivery_.resize(hops.size());
    cheapestDelivery_.back() = GapSieve::ruledOut;
    for (std::size_t stop = tour_->endStop(); stop-- > gaps.first;) {
        cheapestDelivery_[stop] = std::min(cheapestDelivery_[stop + 1], deliveryDetours_[stop]);
    }
    for (std::size_t stop = gaps.first; stop < gaps.last; ++stop) {
        // The way by both stops is no shorter than the way by either.
        const Cost atOncePrice =
            metric ? std::max(firstDetours_[stop], deliveryDetours_[stop]) : -unaffordable;
        const bool atOnceMayWin = leastPrice_ + atOncePrice < best_.price;
        const bool laterMayWin =
            leastPrice_ + firstDetours_[stop] + cheapestDelivery_[stop + 1] < best_.price;
        if (!(atOnceMayWin || laterMayWin) || !tour_->hasRoomAfter(stop, demand_)) {
            continue;
        }
        const Leg in = travel_->legInto(first.location, hops[stop].location);
        const Detour toPickup = Detour() + in - hops[stop].onward;
        Cursor cursor = probe_.leaving(stop);
        if (!probe_.visitNew(cursor, in, first)) {
            continue;
        }
        if (atOnceMayWin) {
            const Leg direct = travel_->leg(first.location, second.location);
            const Leg onward = travel_->leg(second.location, hops[stop + 1].location);
            if (Cursor atOnce = cursor; leastPrice_ + priceOf(toPickup + direct + onward) < best_.price &&
                                        probe_.visitNew(atOnce, direct, second)) {
                offer(atOnce, onward, toPickup + direct + onward, {{{stop, pickup}, {stop, delivery}}});
            }
        }
        if (!laterMayWin) {
            continue;
        }
        const Leg out = travel_->leg(first.location, hops[stop + 1].location);
        const bool holdsUp = space_.traits.timed && !request_.allowLateness &&
                             first.location != hops[stop + 1].location &&
                             cursor.departure + out.duration() > tour_->times()[stop + 1].latestArrival;
        if (!holdsUp && probe_.visitStop(cursor, out, stop + 1)) {
            scanDeliveries(cursor, toPickup + out, {stop, pickup}, delivery);
        }
    }
}

/// Carries the goods on from the stop after the pickup, which the cursor has just left.
void InsertionFinder::scanDeliveries(Cursor cursor, Detour detour, Insertion::Step pickup,
                                     TaskIndex delivery) {
    const Task& task = space_.instance[delivery];
    const std::span<const TourState::Hop> hops = tour_->hops();
    const Cost pickupPrice = leastPrice_ + priceOf(detour);
    for (std::size_t stop = pickup.after + 1; pickupPrice + cheapestDelivery_[stop] < best_.price; ++stop) {
        if (!tour_->hasRoomAfter(stop, demand_)) {
            return;
        }
        if (pickupPrice + deliveryDetours_[stop] < best_.price) {
            const Leg in = travel_->legInto(task.location, hops[stop].location);
            const Leg out = travel_->leg(task.location, hops[stop + 1].location);
            if (Cursor there = cursor; probe_.visitNew(there, in, task)) {
                offer(there, out, detour + in + out - hops[stop].onward, {pickup, {stop, delivery}});
            }
        }
        if (stop + 1 == tour_->endStop() || !probe_.visitStop(cursor, hops[stop].onward, stop + 1)) {
            return;
        }
    }
}

void InsertionFinder::offer(const Cursor& cursor, Leg onward, Detour detour, const Steps& steps) {
    if (!onward.hasRoad() || tour_->distance() + detour.distance > outfit_->vehicle->maxDistance) {
        return;
    }
    const std::optional<Cost> time =
        probe_.priceOfTime(cursor, onward, steps[steps[1].task ? 1 : 0].after + 1, detour.driving);
    if (!time) {
        return;
    }
    const Cost price = basePrice_ + perMetre_ * detour.distance.real() + *time;
    if (price < best_.price && price > request_.floor && !random_.chance(blinkRate)) {
        const bool addsReload = steps[1].task && !space_.instance[request_.order].isShipment();
        best_ = {outfit_->resources.vehicle, outfit_, price, steps,
                 outfit_->checksAreRough || addsReload || tour_->doubted()};
        probe_.setPriceLimit(price - leastPrice_);
    }
}

} // namespace tourwright::search
