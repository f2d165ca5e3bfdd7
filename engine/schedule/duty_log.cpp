#include "schedule/duty_log.h"

namespace tourwright {
namespace {

/// Calls `active` and `paused` for the consecutive parts of an interval.
void walkInterval(Seconds from, Seconds until, std::span<const Pause> pauses, const auto& active,
                  const auto& paused) {
    for (const Pause& pause : pauses) {
        const Seconds first = std::max(pause.start, from);
        const Seconds last = std::min(pause.finish, until);
        if (first < last) {
            active(from, first);
            paused(first, last);
            from = last;
        }
    }
    active(from, std::max(from, until));
}

std::vector<Pause> withWaiting(std::span<const StopTimes> stops, std::size_t firstStop,
                               const std::vector<Pause>& pauses) {
    std::vector<Pause> all = pauses;
    const auto declare = [&](Seconds from, Seconds until) {
        if (from < until) {
            all.push_back({from, until, PauseKind::Legal});
        }
    };
    for (const StopTimes& stop : stops.subspan(firstStop)) {
        walkInterval(stop.arrival, stop.start, pauses, declare, [](Seconds, Seconds) {});
    }
    std::ranges::sort(all, {}, &Pause::start);
    // Work never starts during a pause, even if it takes no time.
    const auto workStartsAt = [&](Seconds time) {
        return std::ranges::count(stops, time, &StopTimes::start) > 0;
    };
    std::vector<Pause> joined;
    for (const Pause& pause : all) {
        if (!joined.empty() && joined.back().finish == pause.start &&
            joined.back().kind == PauseKind::Legal && pause.kind == PauseKind::Legal &&
            !workStartsAt(pause.start)) {
            joined.back().finish = pause.finish;
        } else {
            joined.push_back(pause);
        }
    }
    return joined;
}

} // namespace

void DutyLog::resume() {
    if (pause_ >= eu::shortBreak) {
        totalBreaks_ += totalWork_ > Seconds() ? pause_ : Seconds();
        worked_ = {};
        driven_ = pause_ >= breakFromDriving() ? Seconds() : driven_;
        hasFirstPart_ = driven_ > Seconds();
    }
    pause_ = {};
}

void DutyLog::act(Seconds driving, Seconds work) {
    if (work == Seconds()) {
        return;
    }
    resume();
    driven_ += driving;
    worked_ += work;
    totalWork_ += work;
    overrun_ += std::max(std::min(driving, excess(driven_, eu::drivingAtAStretch)),
                         std::min(work, excess(worked_, eu::workAtAStretch)));
}

void DutyLog::visit(Seconds departure, const StopTimes& times, std::span<const Pause> pauses) {
    const auto paused = [this](Seconds from, Seconds until) { pause(until - from); };
    walkInterval(
        departure, times.arrival, pauses, [this](Seconds from, Seconds until) { drive(until - from); },
        paused);
    walkInterval(
        times.arrival, times.finish, pauses, [this](Seconds from, Seconds until) { work(until - from); },
        paused);
}

DutyLog dutyLogOf(std::span<const StopTimes> stops, std::span<const Pause> pauses) {
    DutyLog log;
    log.work(stops.front().finish - stops.front().start);
    for (std::size_t stop = 1; stop < stops.size(); ++stop) {
        log.visit(stops[stop - 1].finish, stops[stop], pauses);
    }
    return log;
}

void declareWaiting(std::span<const StopTimes> stops, std::size_t firstStop, std::vector<Pause>& pauses) {
    const std::vector<Pause> all = withWaiting(stops, firstStop, pauses);
    std::vector<Pause> fewer;
    for (std::size_t index = 0; index < all.size(); ++index) {
        const Pause& pause = all[index];
        const bool adjoins = (index > 0 && all[index - 1].finish == pause.start) ||
                             (index + 1 < all.size() && all[index + 1].start == pause.finish);
        if (adjoins || pause.finish - pause.start >= eu::shortBreak ||
            std::ranges::count(pauses, pause) > 0) {
            fewer.push_back(pause);
        }
    }
    const bool coversAll = std::ranges::all_of(pauses, [&](const Pause& taken) {
        return std::ranges::any_of(fewer, [&](const Pause& kept) {
            return kept.start <= taken.start && taken.finish <= kept.finish;
        });
    });
    pauses = coversAll && dutyLogOf(stops, fewer).lawful() ? fewer : all;
}

} // namespace tourwright
