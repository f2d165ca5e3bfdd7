#include "places/neighbourhood.h"

#include <nanoflann.hpp>

#include <array>
#include <map>
#include <optional>

namespace tourwright::places {
namespace {

class NearestPoints {
public:
    explicit NearestPoints(std::vector<WorldPoint> points) : cloud_{std::move(points)}, tree_(2, cloud_) {}

    /// Positions in the list of points, the nearest first.
    template <std::size_t Count>
    std::span<const std::uint32_t> around(WorldPoint point, std::array<std::uint32_t, Count>& found) const {
        const std::array query{static_cast<double>(point.x), static_cast<double>(point.y)};
        std::array<double, Count> distances{};
        return {found.data(), cloud_.points.empty()
                                  ? 0
                                  : tree_.knnSearch(query.data(), Count, found.data(), distances.data())};
    }

private:
    // NOLINTBEGIN(readability-identifier-naming): nanoflann calls these by name.
    struct Cloud {
        std::vector<WorldPoint> points;

        std::size_t kdtree_get_point_count() const { return points.size(); }
        double kdtree_get_pt(std::size_t at, std::size_t axis) const {
            return axis == 0 ? points[at].x : points[at].y;
        }
        bool kdtree_get_bbox(auto& /*box*/) const { return false; }
    };
    // NOLINTEND(readability-identifier-naming)

    Cloud cloud_;
    nanoflann::KDTreeSingleIndexAdaptor<nanoflann::L2_Simple_Adaptor<double, Cloud>, Cloud, 2> tree_;
};

/// Calls `fill(sighting, value, metres)` for each sighting that lacks the field, with the nearest house's.
void fillFromHouses(Survey& survey, StringId Sighting::* field, const Watch& watch,
                    const std::function<void(Sighting&, StringId, double)>& fill) {
    std::vector<WorldPoint> points;
    std::vector<StringId> values;
    for (const Sighting& house : survey.streets) {
        if (house.*field != StringId::Empty) {
            points.push_back(house.at);
            values.push_back(house.*field);
        }
    }
    const NearestPoints houses(points);
    for (std::vector<Sighting>* list : {&survey.streets, &survey.sites}) {
        for (Sighting& sighting : *list) {
            watch.check();
            if (sighting.*field != StringId::Empty) {
                continue;
            }
            if (std::array<std::uint32_t, 1> nearest{}; houses.around(sighting.at, nearest).empty()) {
                fill(sighting, StringId::Empty, HUGE_VAL);
            } else {
                fill(sighting, values[nearest[0]], metresBetween(sighting.at, points[nearest[0]]));
            }
        }
    }
}

class TownGuesser {
public:
    explicit TownGuesser(const std::vector<Settlement>& settlements)
        : towns_(settlements), nearest_(pointsOfTowns()) {}

    /// The one that is nearest for its size, if any is in reach.
    std::optional<StringId> townAt(WorldPoint point) const {
        std::optional<StringId> best;
        double leastShare = 1.5;
        std::array<std::uint32_t, 8> found{};
        for (const std::uint32_t town : nearest_.around(point, found)) {
            if (const double share = metresBetween(point, towns_[town].at) / towns_[town].reach;
                share < leastShare) {
                leastShare = share;
                best = towns_[town].name;
            }
        }
        return best;
    }

private:
    std::vector<WorldPoint> pointsOfTowns() {
        std::erase_if(towns_, [](const Settlement& each) { return !each.standsAlone; });
        std::vector<WorldPoint> points(towns_.size());
        std::ranges::transform(towns_, points.begin(), &Settlement::at);
        return points;
    }

    std::vector<Settlement> towns_;
    NearestPoints nearest_;
};

using Cell = std::pair<std::int64_t, std::int64_t>;

/// Numbers the groups of cells that touch each other, from 1.
void numberGroups(std::map<Cell, int>& groups) {
    int count = 0;
    for (auto& [seed, number] : groups) {
        if (number != 0) {
            continue;
        }
        number = ++count;
        for (std::vector open{seed}; !open.empty();) {
            const auto [x, y] = open.back();
            open.pop_back();
            for (int around = 0; around < 9; ++around) {
                const auto next = groups.find({x + around % 3 - 1, y + around / 3 - 1});
                if (next != groups.end() && next->second == 0) {
                    next->second = count;
                    open.push_back(next->first);
                }
            }
        }
    }
}

} // namespace

void completeFromNeighbours(Survey& survey, const Watch& watch) {
    constexpr double nearby = 500;
    constexpr double inSight = 3'000;
    const TownGuesser guesser(survey.settlements);
    fillFromHouses(survey, &Sighting::town, watch, [&](Sighting& sighting, StringId town, double metres) {
        sighting.townIsGuessed = metres > nearby;
        sighting.town = sighting.townIsGuessed
                            ? guesser.townAt(sighting.at).value_or(metres < inSight ? town : StringId::Empty)
                            : town;
    });
    fillFromHouses(survey, &Sighting::postcode, watch,
                   [](Sighting& sighting, StringId postcode, double metres) {
                       sighting.postcode = metres <= nearby ? postcode : StringId::Empty;
                   });
}

std::vector<std::span<Sighting>> clustersOf(std::span<Sighting> sightings, double gapMetres) {
    const auto side = static_cast<std::int64_t>(gapMetres / sightings.front().at.metresPerStep());
    const auto cellOf = [side](const Sighting& each) { return Cell(each.at.x / side, each.at.y / side); };
    std::map<Cell, int> groups;
    for (const Sighting& each : sightings) {
        groups.try_emplace(cellOf(each));
    }
    numberGroups(groups);
    std::vector<std::vector<Sighting>> members(groups.size());
    for (const Sighting& each : sightings) {
        members[groups[cellOf(each)] - 1].push_back(each);
    }
    std::vector<std::span<Sighting>> clusters;
    for (const std::vector<Sighting>& group : members) {
        if (!group.empty()) {
            std::ranges::copy(group, sightings.begin());
            clusters.push_back(sightings.first(group.size()));
            sightings = sightings.subspan(group.size());
        }
    }
    return clusters;
}

} // namespace tourwright::places
