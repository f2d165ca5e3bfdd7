#include "solver/search/tour_state.h"

namespace tourwright::search {

void TourState::sumTripLoads() {
    loads_.clear();
    for (const Trip& trip : trips_) {
        for (std::size_t name = 0; name < outfit_->capacity.size(); ++name) {
            Quantity loaded;
            for (std::size_t stop = trip.first + 1; stop < trip.last; ++stop) {
                loaded += space_->instance.demand(hops_[stop].order)[name];
            }
            loads_.push_back(loaded);
        }
    }
}

void TourState::sumStopLoads(std::size_t name) {
    const std::size_t names = outfit_->capacity.size();
    const auto cell = [&](std::size_t stop, std::size_t row) -> Quantity& {
        return loads_[(stop * rowsPerStop + row) * names + name];
    };
    Quantity shipments;
    for (const Trip& trip : trips_) {
        // First without what the trip loads at its depot, which is known only at its end.
        Quantity aboard = shipments;
        Quantity peak = aboard;
        Quantity loaded;
        cell(trip.first, 0) = cell(trip.first, peakBefore) = aboard;
        for (std::size_t stop = trip.first + 1; stop < trip.last; ++stop) {
            const Task& task = space_->instance[tasks_[stop]];
            const Quantity demand = space_->instance.demand(task.order)[name];
            const Quantity change = task.picksUp() ? demand : -demand;
            loaded += task.flow == Flow::FromDepot ? demand : Quantity();
            shipments += task.flow == Flow::ShipmentPickup || task.flow == Flow::ShipmentDelivery
                             ? change
                             : Quantity();
            cell(stop, 0) = aboard += change;
            cell(stop, peakBefore) = peak = std::max(peak, aboard);
        }
        peak = {};
        for (std::size_t stop = trip.last; stop-- > trip.first;) {
            cell(stop, peakBefore) += loaded;
            cell(stop, peakAfter) = peak = std::max(peak, cell(stop, 0) += loaded);
        }
    }
}

TourState::Gaps TourState::gapsWithRoomAmongPickups(const Trip& trip, Flow flow,
                                                    std::span<const Quantity> demand) const {
    Gaps gaps{trip.first, trip.first};
    if (flow == Flow::FromDepot) {
        while (gaps.last < trip.last && fits(gaps.last * rowsPerStop + peakBefore, demand)) {
            ++gaps.last;
        }
        return gaps;
    }
    gaps = {trip.last, trip.last};
    while (gaps.first > trip.first && fits((gaps.first - 1) * rowsPerStop + peakAfter, demand)) {
        --gaps.first;
    }
    return gaps;
}

std::optional<TourState::Trip> TourState::tripAbove(std::span<const Quantity> capacity) const {
    for (std::size_t trip = 0; trip < trips_.size(); ++trip) {
        const std::size_t row = space_->traits.pickups ? trips_[trip].first * rowsPerStop + peakAfter : trip;
        if (!std::ranges::equal(std::span(loads_).subspan(row * capacity.size(), capacity.size()), capacity,
                                std::less_equal())) {
            return trips_[trip];
        }
    }
    return std::nullopt;
}

} // namespace tourwright::search
