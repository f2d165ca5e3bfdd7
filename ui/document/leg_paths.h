#pragma once

#include "model/plan.h"
#include "model/problem.h"
#include "places/world_point.h"

#include <mutex>
#include <stop_token>

namespace tourwright {
class Planner;
struct LegLine;
} // namespace tourwright

namespace tourwright::ui {

/// The course of a leg along the roads.
struct LegPath {
    std::vector<WorldPoint> points;
    /// See significanceOf().
    std::vector<float> significance;
    WorldBox box;
};

/// The legs that have been traced so far under one travel and one fleet, for the map to draw. Safe to use
/// from several threads.
class LegPaths {
public:
    enum class Servers { Spared, Asked };

    /// Whether legs traced for one problem hold for the other.
    static bool carryOver(const Problem& one, const Problem& other);

    /// Traces those legs of a scheduled plan that are not known yet. Not for the GUI thread. With servers
    /// spared it throws only Cancelled, and otherwise as Planner::linesOf() does.
    void trace(const Planner& planner, const Plan& plan, Servers servers, const std::stop_token& stop);

    /// Null for a leg that is not known, or follows no road.
    std::shared_ptr<const LegPath> find(const VehicleId& vehicle, const Location& from,
                                        const Location& to) const;

private:
    /// By position, so that what is known outlasts most edits.
    using Key = std::tuple<std::string, double, double, double, double>;
    using Keys = std::vector<std::optional<Key>>;

    static std::optional<Key> keyOf(const VehicleId& vehicle, const Location* from, const Location* to);
    /// The begin and the end of the next run of unknown legs, from `from` on. Empty if there is none.
    std::pair<std::size_t, std::size_t> nextGap(const Keys& legs, std::size_t from) const;
    void keep(const Key& key, const LegLine& line);

    mutable std::mutex mutex_;
    std::map<Key, std::shared_ptr<const LegPath>> paths_;
};

} // namespace tourwright::ui
