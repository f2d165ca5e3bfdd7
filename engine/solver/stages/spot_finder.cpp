#include "solver/stages/spot_finder.h"

namespace tourwright::stages {
namespace {

/// These keep the work for one order on a long tour near that on a short one.
constexpr std::size_t mostEntriesOfAPair = 32;
constexpr int mostBounds = 400;
constexpr int mostSchedules = 12;

} // namespace

void SpotFinder::begin(const Rig& rig, const Route& route) {
    rig_ = &rig;
    tasks_ = route.tasks;
    head_ = judge_.setting().headSize(route.resources.vehicle);
}

void SpotFinder::listEntries(IndexRange<TaskIndex> options, std::vector<Entry>& entries) const {
    entries.clear();
    for (auto gap = static_cast<std::uint32_t>(head_); gap < tasks_.size(); ++gap) {
        const Cost direct = legCost(tasks_[gap - 1], tasks_[gap]);
        for (const TaskIndex task : options) {
            entries.push_back(
                {legCost(tasks_[gap - 1], task) + legCost(task, tasks_[gap]) - direct, gap, task});
        }
    }
}

Cost SpotFinder::rating(const Route& route, const Job& job) {
    begin(judge_.setting().bareRig(route.resources.vehicle), route);
    const OrderData& order = instance_[job.orders.front()];
    const bool used = tasks_.size() > 2;
    Cost total = used ? 0 : rig_->rates.perTour + legCost(tasks_.front(), tasks_.back());
    Cost longest = 0;
    for (const IndexRange<TaskIndex> side :
         {job.deliveryOnly ? IndexRange<TaskIndex>() : order.pickups, order.deliveries}) {
        if (!side.empty()) {
            listEntries(side, firsts_);
            // Two stops may share one detour, so only the longer is certain.
            longest = std::max(longest, std::ranges::min(firsts_, {}, &Entry::detour).detour);
            total += rig_->rates.perStop +
                     rig_->rates.perSecond * instance_[side[0]].work[rig_->vehicle->fastLoading][1].real();
        }
    }
    return total + longest;
}

void SpotFinder::addSpot(const Entry& first, const Entry& second) {
    Cost detour = first.detour + second.detour;
    if (second.task && first.gap == second.gap) {
        const TaskIndex before = tasks_[first.gap - 1];
        const TaskIndex after = tasks_[first.gap];
        detour = legCost(before, first.task) + legCost(first.task, second.task) +
                 legCost(second.task, after) - legCost(before, after);
    }
    spots_.push_back({detour, first, second});
}

void SpotFinder::addReloadSpots(const Entry& entry) {
    for (const LocationIndex depot : rig_->vehicle->reloadAt) {
        const Entry reload{.gap = entry.gap, .task = instance_.depotTask(depot)};
        addSpot(reload, entry);
        addSpot(entry, reload);
    }
}

void SpotFinder::listSpots(OrderIndex index, bool deliveryOnly) {
    const OrderData& order = instance_[index];
    spots_.clear();
    listEntries(deliveryOnly ? order.deliveries : order.firstStops(), firsts_);
    if (deliveryOnly || !order.isShipment()) {
        const auto depots =
            std::ranges::count_if(tasks_, [this](TaskIndex task) { return !instance_[task].order; });
        for (const Entry& entry : firsts_) {
            addSpot(entry, {});
            if (depots - 2 < rig_->vehicle->maxReloads) {
                addReloadSpots(entry);
            }
        }
        return;
    }
    listEntries(order.deliveries, seconds_);
    if (firsts_.size() > mostEntriesOfAPair) {
        std::ranges::stable_sort(firsts_, {}, &Entry::detour);
        firsts_.resize(mostEntriesOfAPair);
    }
    for (const Entry& pickup : firsts_) {
        for (const Entry& delivery : seconds_) {
            if (delivery.gap >= pickup.gap) {
                addSpot(pickup, delivery);
            }
        }
    }
}

void SpotFinder::build(const Spot& spot) {
    trial_.assign(tasks_.begin(), tasks_.end());
    for (const Entry& entry : {spot.second, spot.first}) {
        if (entry.task) {
            trial_.insert(trial_.begin() + entry.gap, entry.task);
        }
    }
}

/// `rate` scores the trial, given its bound. The search ends when a spot is ruled out by its
/// cost, since the later ones have longer detours.
template <class Rate>
std::optional<Score> SpotFinder::search(Chain& chain, Score limit, Rate rate) {
    prefixes_.assign(1, TourBound(instance_, *rig_, tasks_.first(head_)));
    for (const TaskIndex task : tasks_.subspan(head_, tasks_.size() - head_ - 1)) {
        prefixes_.push_back(prefixes_.back());
        prefixes_.back().visit(instance_[task]);
    }
    const auto later = [](const Spot& one, const Spot& other) {
        return std::tie(one.detour, one.first.gap, one.second.gap, one.first.task, one.second.task) >
               std::tie(other.detour, other.first.gap, other.second.gap, other.first.task, other.second.task);
    };
    std::ranges::make_heap(spots_, later);
    std::optional<Score> found;
    int schedules = 0;
    for (int tried = 0; !spots_.empty() && tried < mostBounds && schedules < mostSchedules; ++tried) {
        std::ranges::pop_heap(spots_, later);
        const Spot spot = spots_.back();
        spots_.pop_back();
        build(spot);
        TourBound bound = prefixes_[spot.first.gap - head_];
        if (!bound.finishBelow(instance_, std::span(trial_).subspan(spot.first.gap), limit)) {
            if (limit.unassigned == 0 && limit.missed <= chain.score.missed && !limit.breaksRules() &&
                bound.score().cost > limit.cost) {
                break;
            }
            continue;
        }
        ++schedules;
        if (const Score score = rate(bound); score < limit) {
            found = limit = score;
            std::swap(best_, trial_);
        }
    }
    if (found) {
        chain.route.tasks = best_;
        chain.solved = Effort::None;
    }
    return found;
}

bool SpotFinder::insert(Chain& chain, OrderIndex order, bool deliveryOnly, const Score& limit) {
    begin(judge_.rigOf(chain.route.resources), chain.route);
    listSpots(order, deliveryOnly);
    const auto score = search(chain, limit, [this](const TourBound&) { return judge_.score(*rig_, trial_); });
    chain.score = score.value_or(chain.score);
    return score.has_value();
}

bool SpotFinder::insertHopefully(Chain& chain, OrderIndex order, bool deliveryOnly, const Score& limit) {
    begin(judge_.setting().bareRig(chain.vehicle()), chain.route);
    listSpots(order, deliveryOnly);
    return search(chain, limit, [](const TourBound& bound) { return bound.score(); }).has_value();
}

} // namespace tourwright::stages
