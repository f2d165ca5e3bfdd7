#pragma once

#include "model/plan.h"

#include <algorithm>
#include <span>

namespace tourwright {

/// The limits for one day of Regulation (EC) 561/2006, articles 6 to 8, and Directive 2002/15/EC, article 5.
namespace eu {

inline constexpr Seconds drivingAtAStretch = minutes(270);
inline constexpr Seconds workAtAStretch = hours(6);
inline constexpr Seconds dailyDriving = hours(9);
inline constexpr Seconds longestDutyAlone = hours(13);
inline constexpr Seconds longestDutyOfTwo = hours(21);

/// Anything shorter is no break.
inline constexpr Seconds shortBreak = minutes(15);
/// Completes a break from driving that a short one has begun.
inline constexpr Seconds secondPart = minutes(30);
inline constexpr Seconds fullBreak = minutes(45);

/// What the breaks of a day with this much work, driving included, must add up to.
constexpr Seconds breaksForWork(Seconds work) {
    return work > hours(9) ? fullBreak : work > workAtAStretch ? secondPart : Seconds();
}

/// The least that the breaks of any such day add up to.
constexpr Seconds leastBreaks(Seconds driving, Seconds work) {
    const std::int64_t stretches = std::max<std::int64_t>(0, driving.count() - 1) / drivingAtAStretch.count();
    return std::max(fullBreak * stretches, breaksForWork(work));
}

} // namespace eu

/// A lone driver's day so far, as the EU rules count it.
class DutyLog {
public:
    void drive(Seconds duration) { act(duration, duration); }
    void work(Seconds duration) { act(Seconds(), duration); }
    /// Pauses with nothing between them are one break, which counts once the driver goes on.
    void pause(Seconds duration) { pause_ += duration; }

    /// Adds the way from the stop before to this one, the wait there, and the work.
    void visit(Seconds departure, const StopTimes& times, std::span<const Pause> pauses);
    /// Counts the pause that is under way, as if the driver went on now.
    void resume();

    /// Since the last break that counts against each.
    Seconds driven() const { return driven_; }
    Seconds worked() const { return worked_; }
    bool hasFirstPart() const { return hasFirstPart_; }
    /// The break that would let the driver drive a full stretch again.
    Seconds breakFromDriving() const { return hasFirstPart_ ? eu::secondPart : eu::fullBreak; }
    Seconds pauseUnderWay() const { return pause_; }
    Seconds totalWork() const { return totalWork_; }
    Seconds totalBreaks() const { return totalBreaks_; }

    /// The seconds of driving and work that a break should have come before.
    Seconds overrun() const { return overrun_; }
    /// For a day that ends here.
    bool lawful() const { return overrun_ == Seconds() && totalBreaks_ >= eu::breaksForWork(totalWork_); }

private:
    void act(Seconds driving, Seconds work);

    Seconds driven_;
    Seconds worked_;
    Seconds pause_;
    Seconds totalWork_;
    Seconds totalBreaks_;
    Seconds overrun_;
    bool hasFirstPart_ = false;
};

/// The log of a tour, or of its first stops.
DutyLog dutyLogOf(std::span<const StopTimes> stops, std::span<const Pause> pauses);

/// Declares the waiting at the stops from `firstStop` on a legal pause, and joins legal pauses that adjoin.
/// Waits too short to be a break are left alone, unless the day is lawful only with them.
void declareWaiting(std::span<const StopTimes> stops, std::size_t firstStop, std::vector<Pause>& pauses);

} // namespace tourwright
