#include "gantt/gantt_geometry.h"

#include <algorithm>
#include <cmath>

namespace tourwright::ui {
namespace {

/// Walks along a tour, and lays each activity around the pauses.
class BlockWriter {
public:
    explicit BlockWriter(const Tour& tour) : pauses_(tour.pauses), now_(tour.stops.front().times->start) {
        std::ranges::sort(pauses_, {}, &Pause::start);
    }

    /// Fills the time up to `end`, or until the activity has had `length` of it.
    void fill(Activity activity, int stop, Seconds end, Seconds length = Seconds::unlimited()) {
        while (now_ < end && length > Seconds()) {
            const Seconds from = now_;
            const auto pause =
                std::ranges::find_if(pauses_, [&](const Pause& each) { return each.finish > from; });
            const bool pausing = pause != pauses_.end() && pause->start <= from;
            if (pausing) {
                now_ = std::min(end, pause->finish);
            } else {
                now_ = std::min({end, from + length, pause == pauses_.end() ? end : pause->start});
                length -= now_ - from;
            }
            append({!pausing                          ? activity
                    : pause->kind == PauseKind::Legal ? Activity::Break
                                                      : Activity::Pause,
                    {from, now_},
                    stop});
        }
    }

    void fillService(int stop, Seconds end) {
        if (now_ >= end) {
            append({Activity::Service, {end, end}, stop});
        }
        fill(Activity::Service, stop, end);
    }

    std::vector<GanttBlock> take() { return std::move(blocks_); }

private:
    void append(const GanttBlock& block) {
        // One pause may reach over the arrival at a stop.
        const bool resting = block.activity == Activity::Pause || block.activity == Activity::Break;
        if (resting && !blocks_.empty() && blocks_.back().activity == block.activity) {
            blocks_.back().span.to = block.span.to;
        } else {
            blocks_.push_back(block);
        }
    }

    std::vector<Pause> pauses_;
    Seconds now_;
    std::vector<GanttBlock> blocks_;
};

} // namespace

std::vector<GanttBlock> blocksOf(const Tour& tour, const TourFigures& figures) {
    BlockWriter writer(tour);
    for (int index = 0; index < std::ssize(tour.stops); ++index) {
        const Stop& stop = tour.stops[index];
        writer.fill(Activity::Driving, index, stop.times->arrival);
        writer.fill(Activity::Waiting, index, stop.times->start);
        if (servesOrder(stop.kind)) {
            writer.fill(Activity::Setup, index, stop.times->finish, figures.stops[index].setup);
            writer.fillService(index, stop.times->finish);
        } else {
            writer.fill(Activity::Loading, index, stop.times->finish);
        }
    }
    return writer.take();
}

std::vector<WindowBracket> bracketsOf(const ShownPlan& shown, int tour, TimeSpan day) {
    std::vector<WindowBracket> brackets;
    for (StopRef at{tour, 0}; at.stop < std::ssize(shown.tour(tour).stops); ++at.stop) {
        const StopOption* option = shown.optionOf(at);
        for (const TimeWindow& window : option != nullptr ? option->windows : std::span<const TimeWindow>()) {
            const TimeSpan span{std::max(window.open, day.from), std::min(window.closeOrNever(), day.to)};
            if (const auto same = std::ranges::find(brackets, span, &WindowBracket::span);
                same != brackets.end()) {
                same->stops.push_back(at.stop);
            } else if (span.from <= span.to) {
                brackets.push_back({span, {at.stop}});
            }
        }
    }
    std::ranges::stable_sort(brackets, {}, [](const WindowBracket& bracket) { return bracket.span.from; });
    std::vector<Seconds> laneEnds;
    for (WindowBracket& bracket : brackets) {
        const auto free =
            std::ranges::find_if(laneEnds, [&](Seconds end) { return end < bracket.span.from; });
        bracket.lane = static_cast<int>(free - laneEnds.begin());
        (free == laneEnds.end() ? laneEnds.emplace_back() : *free) = bracket.span.to;
    }
    return brackets;
}

TimeSpan dayOf(const Plan& plan) {
    if (plan.tours.empty()) {
        return {hours(6), hours(18)};
    }
    TimeSpan day{Seconds::unlimited(), Seconds()};
    for (const Tour& tour : plan.tours) {
        day.from = std::min(day.from, tour.stops.front().times->start);
        day.to = std::max(day.to, tour.stops.back().times->finish);
    }
    // In steps, so that the axis does not tremble with each new plan of a run.
    const std::int64_t step = (day.to - day.from > hours(3) ? minutes(30) : minutes(5)).count();
    return {Seconds((day.from.count() + step / 2) / step * step - step),
            Seconds((day.to.count() + step / 2) / step * step + step)};
}

void TimeAxis::zoom(double factor, double x, TimeSpan day) {
    constexpr double shortestView = 5 * 60;
    const double anchor = timeAt(x);
    const double length = std::min(std::max((to - from) / factor, shortestView), (day.to - day.from).real());
    from = anchor - (x - left) / width * length;
    to = from + length;
    keepWithin(day);
}

void TimeAxis::keepWithin(TimeSpan day) {
    const double length = std::min(to - from, (day.to - day.from).real());
    from = std::max(day.from.real(), std::min(from, day.to.real() - length));
    to = from + length;
}

std::vector<Seconds> TimeAxis::ticks(double spacing) const {
    const double least = spacing / std::max(width, 1.0) * (to - from);
    static constexpr auto steps =
        std::to_array<std::int64_t>({1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720, 1440});
    const auto* round =
        std::ranges::find_if(steps, [&](std::int64_t count) { return minutes(count).real() >= least; });
    const Seconds step = round != steps.end() ? minutes(*round)
                                              : hours(24) * std::llround(std::ceil(least / hours(24).real()));
    std::vector<Seconds> result;
    for (Seconds time = step * std::llround(std::ceil(std::max(from, 0.0) / step.real())); time.real() <= to;
         time += step) {
        result.push_back(time);
    }
    return result;
}

} // namespace tourwright::ui
