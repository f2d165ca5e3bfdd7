#include "schedule/timeline.h"
#include "support/random_day.h"
#include "travel/tables.h"

#include <gtest/gtest.h>

// The Timeline against a search that tries every start, pause and window on a grid.

namespace tourwright {
namespace {

/// Seconds missed, then seconds paid.
using GridResult = std::pair<Seconds, Seconds>;

class GridSearch {
public:
    GridSearch(const VehicleData& vehicle, std::vector<Visit> visits)
        : vehicle_(vehicle), visits_(std::move(visits)) {}

    std::optional<GridResult> best() {
        for (start_ = vehicle_.startWindow.open; start_ <= vehicle_.startWindow.close;
             start_ += RandomDay::quarter) {
            placePauses(0);
        }
        return best_;
    }

private:
    void placePauses(std::size_t next) {
        if (next == vehicle_.pauses.size()) {
            go(0, start_, {});
            return;
        }
        const PauseDuty& duty = vehicle_.pauses[next];
        if (duty.start.close < vehicle_.startWindow.open || start_ >= duty.start.open + duty.duration) {
            placePauses(next + 1);
            return;
        }
        for (Seconds at = duty.start.open; at <= duty.start.close; at += RandomDay::quarter) {
            pauses_.push_back({{at, at + duty.duration}, duty.start.close});
            placePauses(next + 1);
            pauses_.pop_back();
        }
    }

    bool clashes(Seconds from, Seconds until) const {
        return std::ranges::any_of(
            pauses_, [&](const auto& pause) { return pause.first.open < until && from < pause.first.close; });
    }

    Seconds after(Seconds time, Seconds active) const {
        for (; active > Seconds(); time += RandomDay::quarter) {
            active -= clashes(time, time + RandomDay::quarter) ? Seconds() : RandomDay::quarter;
        }
        return time;
    }

    void go(std::size_t stop, Seconds departure, Seconds missed) {
        const Visit& visit = visits_[stop];
        const Seconds arrival = after(departure, visit.drive);
        if (stop + 1 == visits_.size()) {
            finish(arrival, missed);
            return;
        }
        for (const Window& window : visit.task->windows) {
            Seconds start = std::max({arrival, window.open, visit.readyAt});
            while (clashes(
                start, start + (visit.task->split ? std::min(visit.work, RandomDay::quarter) : visit.work))) {
                start += RandomDay::quarter;
            }
            const Seconds end = after(start, visit.work);
            const Seconds late = excess(visit.task->finishInWindow ? end : start, window.close);
            if (late <= visit.task->maxLateness && (stop > 0 || start == start_)) {
                go(stop + 1, end, missed + late);
            }
        }
    }

    void finish(Seconds end, Seconds missed) {
        Seconds paid = end - start_;
        std::vector<Window> taken;
        for (const auto& [pause, latest] : pauses_) {
            if (pause.open >= end && latest >= end) {
                continue;
            }
            const auto overlaps = [&](const Window& other) {
                return other.open < pause.close && pause.open < other.close;
            };
            if (latest >= end || pause.open < start_ || pause.close > end ||
                std::ranges::any_of(taken, overlaps)) {
                return;
            }
            taken.push_back(pause);
            paid -= pause.close - pause.open;
            // Such a pause may be owed only because it was taken, which the rules forbid.
            paid += end - (pause.close - pause.open) <= latest ? pause.close - pause.open : Seconds();
        }
        if (end <= vehicle_.latestEnd && end - start_ <= vehicle_.maxDuration) {
            best_ = std::min(best_.value_or(GridResult(missed, paid)), {missed, paid});
        }
    }

    const VehicleData& vehicle_;
    std::vector<Visit> visits_;
    Seconds start_;
    /// Each with its latest start.
    std::vector<std::pair<Window, Seconds>> pauses_;
    std::optional<GridResult> best_;
};

/// All orders of the day, by the opening of their first window.
std::vector<Visit> visitsOfAll(const Instance& instance, const VehicleData& vehicle) {
    std::vector<const Task*> tasks;
    for (const TaskIndex task : instance.orderTasks()) {
        tasks.push_back(&instance[task]);
    }
    std::ranges::stable_sort(tasks, {}, [](const Task* task) { return task->windows.front().open; });
    const Task* depot = &instance[instance.depotTask(vehicle.starts.front())];
    tasks.push_back(depot);
    std::vector<Visit> visits{{.work = vehicle.loadTime, .task = depot}};
    for (const Task* task : tasks) {
        visits.push_back({vehicle.travel->leg(visits.back().task->location, task->location).duration(),
                          task->work[0][0], task->readyAt, task});
    }
    return visits;
}

TEST(TimelineOnAGrid, IsNeverBeatenByTryingEverything) {
    int lawful = 0;
    for (std::uint64_t seed = 0; seed < 1500; ++seed) {
        const Problem problem = RandomDay(seed, {.orders = 1 + seed % 4}).make();
        const Instance instance(problem, travelTables(problem));
        const VehicleData& vehicle = instance[VehicleIndex(0)];
        const std::vector<Visit> visits = visitsOfAll(instance, vehicle);
        CrewPauses pauses;
        pauses.assign(std::array{std::span<const PauseDuty>(vehicle.pauses)}, vehicle.startWindow.open);
        const Shift shift{.start = vehicle.startWindow,
                          .latestEnd = vehicle.latestEnd,
                          .maxDuration = vehicle.maxDuration,
                          .pauses = &pauses};
        const Timing timing = Timeline().schedule(shift, visits).timing;
        const bool isLawful = timing.faults == Seconds() && timing.end <= shift.latestEnd &&
                              timing.end - timing.start <= shift.maxDuration;

        const std::optional<GridResult> best = GridSearch(vehicle, visits).best();
        ASSERT_EQ(isLawful, best.has_value()) << "seed " << seed;
        if (best) {
            ++lawful;
            ASSERT_EQ(timing.missed, best->first) << "seed " << seed;
            ASSERT_LE(timing.end - timing.start - timing.paused, best->second) << "seed " << seed;
        }
    }
    EXPECT_GT(lawful, 700);
}

} // namespace
} // namespace tourwright
