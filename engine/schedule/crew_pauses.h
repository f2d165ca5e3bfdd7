#pragma once

#include "schedule/instance.h"

namespace tourwright {

/// One bit for each of a crew's pause duties.
using DutySet = std::uint64_t;

/// A pause that a tour can take, and the duties that it settles.
struct PauseChoice {
    DutySet duties = 0;
    Window start;
    Seconds duration;
    /// The pause is owed, and so lawful, only on a tour that ends after this.
    Seconds owedAfter;
};

/// The pauses of a vehicle and its drivers, who all pause together.
class CrewPauses {
public:
    struct Duty : PauseDuty {
        /// One bit for each of the vehicle, the first driver and the second who owes it.
        unsigned owners = 0;
        /// The pause taken for an earlier duty may settle this one as well.
        bool shareable = false;
    };

    /// `owners` has up to three lists. Duties that are over when the start window opens are left out.
    void assign(std::span<const std::span<const PauseDuty>> owners, Seconds earliestStart);

    bool empty() const { return duties_.empty(); }
    /// Whether every pause has its own fixed time, clear of the others.
    bool fixed() const { return fixed_; }

    /// In order of their latest start.
    std::span<const Duty> duties() const { return duties_; }
    /// In order of their earliest start.
    std::span<const PauseChoice> choices() const { return choices_; }

    /// By when the next pause must start, if the tour lasts beyond then.
    Seconds due(DutySet settled) const;
    /// The earliest moment at which a pause could settle one of the other duties.
    Seconds nextOpening(DutySet settled) const;
    /// The duties that a tour escapes by starting at `start`.
    DutySet escapedAt(Seconds start) const;
    /// `settled` and the duties that the given pause settles.
    DutySet afterPause(DutySet settled, Seconds start, Seconds duration) const;

private:
    void addDuty(const PauseDuty& duty, unsigned owner);
    void addChoices(PauseChoice choice, unsigned owners, std::size_t last);

    std::vector<Duty> duties_;
    std::vector<PauseChoice> choices_;
    bool fixed_ = true;
};

} // namespace tourwright
