#pragma once

#include "solver/stages/judge.h"
#include "solver/stages/tour_bound.h"

namespace tourwright::stages {

/// One loose stop of a tour, with the option that is chosen for it.
struct Gene {
    /// Numbers the puzzle's stops from 0.
    std::uint32_t stop = 0;
    TaskIndex task;
    bool operator==(const Gene&) const = default;
};

/// Each of a puzzle's stops once.
using Sequence = std::vector<Gene>;

/// Moves the gene at `from` so that it ends up at `to`.
void moveGene(Sequence& sequence, std::size_t from, std::size_t to);

/// What a TSP stage gets: the loose stops of one chain, to be put in order and given their options. A reload
/// is a stop whose options are the vehicle's depots.
class TourPuzzle {
public:
    /// Needs the judge to itself for as long as it lives.
    TourPuzzle(Judge& judge, const Route& route);

    const Setting& setting() const { return judge_.setting(); }
    const Rig& rig() const { return rig_; }
    std::size_t size() const { return given_.size(); }
    /// The sequence in which the VRP stage handed the stops over.
    const Sequence& given() const { return given_; }
    std::span<const TaskIndex> options(std::uint32_t stop) const {
        return std::span(options_).subspan(firstOption_[stop], firstOption_[stop + 1] - firstOption_[stop]);
    }
    /// The stop that must come before this one: the pickup of a delivery.
    std::optional<std::uint32_t> pickupOf(std::uint32_t stop) const { return pickups_[stop]; }

    /// The last fixed stop before the sequence, and the end after it.
    TaskIndex origin() const { return tasks_[head_ - 1]; }
    TaskIndex end() const { return tasks_.back(); }
    /// The stop in front of `position` in the sequence, and the one at it, with the origin and the end
    /// beyond.
    TaskIndex before(const Sequence& sequence, std::size_t position) const {
        return position == 0 ? origin() : sequence[position - 1].task;
    }
    TaskIndex at(const Sequence& sequence, std::size_t position) const {
        return position == sequence.size() ? end() : sequence[position].task;
    }
    Metres distance(TaskIndex from, TaskIndex to) const {
        return rig_.vehicle->travel->leg(instance_[from].location, instance_[to].location).distance();
    }

    /// Whether each pickup comes before its delivery.
    bool keepsPairs(const Sequence& sequence);
    /// Lets each delivery that comes before its pickup change places with it.
    void mendPairs(Sequence& sequence);

    Score score(const Sequence& sequence) { return judge_.score(rig_, tasksOf(sequence)); }
    /// Nothing if the score is not below `limit`, which the TourBound often shows without the Timeline.
    std::optional<Score> scoreBelow(const Sequence& sequence, const Score& limit);
    /// The bound on leaving the origin.
    const TourBound& headBound() const { return headBound_; }

    /// The whole tour. Valid until the next call of this or of a score.
    const std::vector<TaskIndex>& tasksOf(const Sequence& sequence);

    /// Whether the run must end. Reads the clock more often the longer the tour is.
    bool interrupted();

private:
    void locate(const Sequence& sequence);

    Judge& judge_;
    const Instance& instance_;
    const Rig& rig_;
    std::size_t head_;
    std::vector<TaskIndex> tasks_;
    TourBound headBound_;
    Sequence given_;
    std::vector<TaskIndex> options_;
    std::vector<std::size_t> firstOption_{0};
    std::vector<std::optional<std::uint32_t>> pickups_;
    std::vector<std::pair<std::uint32_t, std::uint32_t>> pairs_;
    std::vector<std::size_t> positions_;
    std::size_t workSinceClock_ = 0;
    bool interrupted_ = false;
};

} // namespace tourwright::stages
