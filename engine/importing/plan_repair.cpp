#include "importing/plan_repair.h"

#include "importing/record_kind.h"

#include <algorithm>
#include <unordered_map>

namespace tourwright {
namespace {

/// Finds a problem's records by their ids.
class RecordFinder {
public:
    explicit RecordFinder(const Problem& problem) : problem_(problem) {}

    template <class Record>
    const Record* find(const Id<Record>& id) const {
        auto& records = std::get<ById<Record>>(lists_);
        if (records.empty()) {
            for (const Record& record : listOf<Record>(problem_)) {
                records.emplace(record.id.text(), &record);
            }
        }
        const auto found = records.find(id.text());
        return found == records.end() ? nullptr : found->second;
    }

private:
    template <class Record>
    using ById = std::unordered_map<std::string_view, const Record*>;

    const Problem& problem_;
    mutable std::tuple<ById<Order>, ById<Vehicle>, ById<Driver>, ById<Trailer>, ById<Location>> lists_;
};

const std::vector<StopOption>& optionsFor(const Stop& stop, const Order& order) {
    return stop.kind == StopKind::Pickup ? order.pickup : order.delivery;
}

bool stopSurvives(const Stop& stop, const RecordFinder& records) {
    if (stop.order) {
        const Order* order = records.find(*stop.order);
        return order != nullptr && !optionsFor(stop, *order).empty();
    }
    return stop.kind != StopKind::Reload || (stop.location && records.find(*stop.location) != nullptr);
}

void relocateStop(Stop& stop, const Vehicle& vehicle, const RecordFinder& records) {
    if (stop.order) {
        const auto& options = optionsFor(stop, *records.find(*stop.order));
        if (stop.option >= std::ssize(options) || options[stop.option].location != stop.location) {
            const auto same = std::ranges::find(options, stop.location, &StopOption::location);
            stop.option = same == options.end() ? 0 : static_cast<int>(same - options.begin());
        }
        stop.location = options[stop.option].location;
    } else if (stop.kind != StopKind::Reload) {
        const auto& allowed = stop.kind == StopKind::Start ? vehicle.starts : endsOf(vehicle);
        if (!stop.location || std::ranges::count(allowed, *stop.location) == 0) {
            stop.location = allowed.empty() ? std::nullopt : std::optional(allowed.front());
        }
    }
}

void repairTour(Tour& tour, const RecordFinder& records, bool underWay) {
    if (tour.trailer && records.find(*tour.trailer) == nullptr) {
        tour.trailer.reset();
    }
    std::erase_if(tour.drivers, [&](const DriverId& driver) { return records.find(driver) == nullptr; });
    const auto isGone = [&](const Stop& stop) { return !stopSurvives(stop, records); };
    if (tour.frozen) {
        const auto frozen = std::min<std::ptrdiff_t>(*tour.frozen + 1, std::ssize(tour.stops));
        *tour.frozen -=
            static_cast<int>(std::count_if(tour.stops.begin(), tour.stops.begin() + frozen, isGone));
    }
    std::erase_if(tour.stops, isGone);
    for (Stop& stop : tour.stops) {
        relocateStop(stop, *records.find(tour.vehicle), records);
        if (!underWay) {
            stop.times.reset();
        }
    }
    if (!underWay) {
        tour.pauses.clear();
    }
}

} // namespace

void repairPlan(Plan& plan, const Problem& problem) {
    const RecordFinder records(problem);
    std::erase_if(plan.tours, [&](const Tour& tour) { return records.find(tour.vehicle) == nullptr; });
    for (Tour& tour : plan.tours) {
        repairTour(tour, records, plan.now && tour.frozen);
    }
    std::erase_if(plan.tours, [](const Tour& tour) { return !tour.frozen && !servesOrders(tour); });
    std::erase_if(plan.unassigned,
                  [&](const UnassignedOrder& each) { return records.find(each.order) == nullptr; });
    std::erase_if(plan.stranded, [&](const StrandedGoods& each) {
        return records.find(each.order) == nullptr || records.find(each.vehicle) == nullptr;
    });
    plan.score.reset();
}

} // namespace tourwright
