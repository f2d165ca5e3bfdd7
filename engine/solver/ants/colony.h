#pragma once

#include "model/score.h"
#include "solver/parameters.h"
#include "solver/random.h"

#include <algorithm>
#include <array>

// What the two stages of the ants share.

namespace tourwright::ants {

/// Evaporation stops here, short of the numbers that processors are slow with.
inline constexpr float faintestTrail = 1e-9F;

/// The start value of a trail: 1 for the shortest way there is, and falling with the cube of the distance.
float closeness(Metres way, Metres shortest);

/// An index, with a probability in proportion to its weight. Each counts as at least `least` of their sum.
std::size_t pickByWeight(std::span<const double> weights, double least, Random& random);

/// The paper's measure of how much pheromone a solution lays.
class PheromoneScale {
public:
    explicit PheromoneScale(const Parameters& parameters)
        : goodBase_(parameters.goodBase), badBase_(parameters.badBase) {}

    /// Widens the best and the worst of each level.
    void note(const Score& score);

    /// The sum over the levels i of base × |(worst - score) / (worst - best)|³ / i. A level on which best and
    /// worst are equal adds nothing, and no factor is above 1.
    double amount(const Score& score) const;

private:
    using Levels = std::array<double, 7>;
    static Levels levelsOf(const Score& score);

    double goodBase_;
    double badBase_;
    std::optional<Score> worstScore_;
    Levels best_{};
    Levels worst_{};
};

/// The set of best solutions of a stage, and the judge of when it ends.
template <class Trail>
class Colony {
public:
    explicit Colony(const Parameters& parameters)
        : scale_(parameters), size_(static_cast<std::size_t>(parameters.bestSolutions)) {}

    /// Takes in an ant's solution. Calls `lay(trail, amount)` for it, for each of the set with its share, and
    /// once more for the very best, which is the paper's elitism.
    void welcome(const Trail& trail, const Score& score, auto lay) {
        const auto share = 1 / static_cast<double>(size_);
        lay(trail, share * scale_.amount(score));
        scale_.note(score);
        unimproved_ = best_.empty() || score < best_.front().score ? 0 : unimproved_ + 1;
        alike_ = alike_ > 0 && score == last_ ? alike_ + 1 : 1;
        last_ = score;
        const auto place = std::ranges::lower_bound(best_, score, {}, &Member::score);
        if (place == best_.end() ? best_.size() < size_ : place->score != score) {
            best_.insert(place, {trail, score});
            best_.erase(best_.begin() + static_cast<std::ptrdiff_t>(std::min(best_.size(), size_)),
                        best_.end());
        }
        for (const Member& member : best_) {
            lay(member.trail, share * scale_.amount(member.score));
        }
        lay(best(), scale_.amount(best_.front().score));
    }

    const Trail& best() const { return best_.front().trail; }
    int unimproved() const { return unimproved_; }
    /// So many ants in a row took the same path that the next will too.
    bool converged() const { return alike_ >= antsToConverge; }

private:
    static constexpr int antsToConverge = 50;

    struct Member {
        Trail trail;
        Score score;
    };

    PheromoneScale scale_;
    std::size_t size_;
    std::vector<Member> best_;
    Score last_;
    int alike_ = 0;
    int unimproved_ = 0;
};

} // namespace tourwright::ants
