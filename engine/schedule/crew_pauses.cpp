#include "schedule/crew_pauses.h"

#include <bit>

namespace tourwright {
namespace {

static_assert(3 * mostPausesEach < std::numeric_limits<DutySet>::digits);

constexpr DutySet dutyBit(std::size_t duty) {
    return DutySet{1} << duty;
}

} // namespace

void CrewPauses::assign(std::span<const std::span<const PauseDuty>> owners, Seconds earliestStart) {
    duties_.clear();
    choices_.clear();
    for (std::size_t owner = 0; owner < owners.size(); ++owner) {
        for (const PauseDuty& duty : owners[owner]) {
            if (duty.start.close >= earliestStart) {
                addDuty(duty, 1U << owner);
            }
        }
    }
    std::ranges::sort(duties_, {}, [](const Duty& duty) {
        return std::tuple(duty.start.close, duty.start.open, duty.duration);
    });

    fixed_ = true;
    Seconds busyUntil;
    for (std::size_t index = 0; index < duties_.size(); ++index) {
        const Duty& duty = duties_[index];
        fixed_ = fixed_ && duty.start.open == duty.start.close && duty.start.open >= busyUntil;
        busyUntil = duty.start.close + duty.duration;
        addChoices({dutyBit(index), duty.start, duty.duration, duty.start.close}, duty.owners, index);
    }
    std::ranges::sort(choices_, {},
                      [](const PauseChoice& choice) { return std::pair(choice.start.open, choice.duties); });
}

void CrewPauses::addDuty(const PauseDuty& duty, unsigned owner) {
    const auto equal = std::ranges::find_if(duties_, [&](const Duty& other) {
        return (other.owners & owner) == 0 && duty == static_cast<const PauseDuty&>(other);
    });
    if (equal == duties_.end()) {
        duties_.push_back({duty, owner});
    } else {
        equal->owners |= owner;
    }
}

/// Adds the choice, and each way to let it settle later duties of other owners too.
void CrewPauses::addChoices(PauseChoice choice, unsigned owners, std::size_t last) {
    choices_.push_back(choice);
    for (std::size_t index = last + 1; index < duties_.size(); ++index) {
        Duty& duty = duties_[index];
        if ((duty.owners & owners) == 0 && duty.duration == choice.duration &&
            duty.start.open <= choice.start.close) {
            duty.shareable = true;
            PauseChoice shared = choice;
            shared.duties |= dutyBit(index);
            shared.start.open = std::max(choice.start.open, duty.start.open);
            addChoices(shared, owners | duty.owners, index);
        }
    }
}

Seconds CrewPauses::due(DutySet settled) const {
    const auto first = static_cast<std::size_t>(std::countr_one(settled));
    return first < duties_.size() ? duties_[first].start.close : Seconds::unlimited();
}

Seconds CrewPauses::nextOpening(DutySet settled) const {
    for (const PauseChoice& choice : choices_) {
        if ((choice.duties & settled) == 0) {
            return choice.start.open;
        }
    }
    return Seconds::unlimited();
}

DutySet CrewPauses::escapedAt(Seconds start) const {
    DutySet escaped = 0;
    for (std::size_t index = 0; index < duties_.size(); ++index) {
        if (start >= duties_[index].start.open + duties_[index].duration) {
            escaped |= dutyBit(index);
        }
    }
    return escaped;
}

DutySet CrewPauses::afterPause(DutySet settled, Seconds start, Seconds duration) const {
    unsigned served = 0;
    for (std::size_t index = 0; index < duties_.size(); ++index) {
        const Duty& duty = duties_[index];
        const bool open = (settled & dutyBit(index)) == 0 && (duty.owners & served) == 0;
        if (open && duty.duration == duration && duty.start.contains(start)) {
            settled |= dutyBit(index);
            served |= duty.owners;
        }
    }
    return settled;
}

} // namespace tourwright
