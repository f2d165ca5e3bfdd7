#include "schedule/timeline_labels.h"

namespace tourwright::timeline {
namespace {

constexpr std::size_t mostLabels = 96;

/// Narrows a label to one start where the others can be no better.
void narrow(Label& label, Preference preference) {
    const bool worsens = label.missed.slope > 0 || label.faults.slope > 0;
    if (worsens && preference == Preference::Punctual) {
        label.starts.close = label.starts.open;
    } else if (!worsens && label.done.slope == 0) {
        label.starts.open = label.starts.close;
    }
}

bool asFresh(const Duty& one, Seconds start, const Duty& other, Seconds otherStart) {
    return one.driven.at(start) <= other.driven.at(otherStart) &&
           one.worked.at(start) <= other.worked.at(otherStart) &&
           one.restSince.at(start) <= other.restSince.at(otherStart);
}

/// Whether `one`, started at `start`, is as good from here on as `other` started at `otherStart`.
bool asGood(const Label& one, Seconds start, const Label& other, Seconds otherStart, Preference preference) {
    const Seconds lead = other.done.at(otherStart) - one.done.at(start);
    return (preference == Preference::Exact ? lead == Seconds() : lead >= Seconds()) &&
           one.faults.at(start) <= other.faults.at(otherStart) &&
           one.missed.at(start) <= other.missed.at(otherStart) && start >= otherStart &&
           start + one.paused >= otherStart + other.paused &&
           asFresh(one.duty, start, other.duty, otherStart);
}

bool morePunctual(const Label& one, const Label& other) {
    const auto misses = [](const Label& label) {
        return std::pair(label.faults.at(label.starts.open), label.missed.at(label.starts.open));
    };
    return one.done.at(one.starts.open) <= other.done.at(other.starts.open) && misses(one) < misses(other) &&
           asFresh(one.duty, one.starts.open, other.duty, other.starts.open);
}

bool dominates(const Label& one, const Label& other, Preference preference) {
    if (one.settled != other.settled || one.duty.resting != other.duty.resting ||
        one.duty.breaks < other.duty.breaks || (other.duty.hasFirstPart && !one.duty.hasFirstPart)) {
        return false;
    }
    if (preference == Preference::Punctual && morePunctual(one, other)) {
        return true;
    }
    if (one.starts.close < other.starts.close) {
        return false;
    }
    // All is linear, so what holds at both ends holds between them. Where `one` cannot start as early,
    // its first start stands in, and that adds a third point.
    const auto holdsAt = [&](Seconds start) {
        return asGood(one, std::max(start, one.starts.open), other, start, preference);
    };
    return holdsAt(other.starts.open) && holdsAt(other.starts.close) &&
           (!other.starts.contains(one.starts.open) || holdsAt(one.starts.open));
}

bool join(Label& one, const Label& other) {
    const bool touch = one.starts.open <= other.starts.close + Seconds(1) &&
                       other.starts.open <= one.starts.close + Seconds(1);
    if (!touch || one.done != other.done || one.settled != other.settled || one.missed != other.missed ||
        one.faults != other.faults || one.paused != other.paused || one.owedAfter != other.owedAfter ||
        one.duty != other.duty) {
        return false;
    }
    one.starts = {std::min(one.starts.open, other.starts.open),
                  std::max(one.starts.close, other.starts.close)};
    return true;
}

void keepMostPromising(std::vector<Label>& labels) {
    const auto promise = [](const Label& label) {
        const Line paid = label.done - Line{label.paused, 1};
        return std::tuple(label.least(label.faults), label.least(label.missed), label.least(paid),
                          label.starts.open, label.settled);
    };
    std::ranges::sort(labels, {}, promise);
    labels.resize(mostLabels);
}

} // namespace

void prune(std::vector<Label>& labels, Preference preference) {
    std::size_t kept = 0;
    for (std::size_t index = 0; index < labels.size(); ++index) {
        Label label = labels[index];
        narrow(label, preference);
        bool needed = true;
        for (std::size_t other = 0; needed && other < kept;) {
            if (dominates(labels[other], label, preference)) {
                needed = false;
            } else if (dominates(label, labels[other], preference) || join(label, labels[other])) {
                labels[other] = labels[--kept];
            } else {
                ++other;
            }
        }
        if (needed) {
            labels[kept++] = label;
        }
    }
    labels.resize(kept);
    if (labels.size() > mostLabels) {
        keepMostPromising(labels);
    }
}

} // namespace tourwright::timeline
