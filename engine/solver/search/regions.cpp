#include "solver/search/regions.h"

namespace tourwright::search {
namespace {

/// Splits a region in two. Travel tables have no coordinates, so the line between the halves is where the
/// distances to two random stops differ by the same amount.
class Bisection {
public:
    Bisection(const SearchSpace& space, const Region& whole, double firstShare, Random& random)
        : space_(space),
          whole_(whole),
          firstShare_(firstShare),
          random_(random),
          vehicleSides_(space.instance.vehicles().size()),
          trailerSides_(space.instance.trailers().size()),
          driverSides_(space.instance.drivers().size()) {}

    std::array<Region, 2> halves() {
        dealRoutes();
        for (const VehicleIndex vehicle : whole_.vehicles) {
            if (const std::optional<FrozenPart>& part = space_.locks->tours[vehicle];
                part && !vehicleSides_[vehicle]) {
                claim(part->resources, randomSide());
            }
        }
        deal(whole_.vehicles, vehicleSides_, &Region::vehicles);
        deal(whole_.trailers, trailerSides_, &Region::trailers);
        deal(whole_.drivers, driverSides_, &Region::drivers);
        for (const JobIndex index : whole_.unassigned) {
            const Job& job = space_.jobs[index];
            const Task& first = space_.instance[space_.instance[job.orders.front()].firstStops()[0]];
            const std::size_t nearSide = leaning(first.location) < border_ ? 0 : 1;
            halves_[job.vehicle ? vehicleSides_[job.vehicle].value() : nearSide].unassigned.push_back(index);
        }
        return std::move(halves_);
    }

private:
    template <class IndexType>
    using Sides = IndexedVector<IndexType, std::optional<std::size_t>>;

    std::size_t randomSide() { return random_.chance(firstShare_) ? 0 : 1; }

    double leaning(LocationIndex location) const {
        const TravelTable& travel = *space_.instance.tables().at("");
        return (travel.leg(poles_[0], location).distance() - travel.leg(poles_[1], location).distance())
            .real();
    }

    void dealRoutes() {
        for (LocationIndex& pole : poles_) {
            pole = space_.instance[random_.pick(space_.instance.orderTasks())].location;
        }
        std::vector<std::pair<double, std::size_t>> ranking;
        double stops = 0;
        for (const Route& route : whole_.routes) {
            const std::span<const TaskIndex> inner =
                std::span(route.tasks).subspan(1, route.tasks.size() - 2);
            double sum = 0;
            for (const TaskIndex task : inner) {
                sum += leaning(space_.instance[task].location);
            }
            ranking.emplace_back(sum / static_cast<double>(inner.size()), ranking.size());
            stops += static_cast<double>(route.tasks.size());
        }
        std::ranges::sort(ranking);
        double stopsLeft = stops * firstShare_;
        for (const auto& [lean, index] : ranking) {
            const Route& route = whole_.routes[index];
            const std::size_t side =
                2 * stopsLeft > static_cast<double>(route.tasks.size()) && border_ == noBorder ? 0 : 1;
            border_ = side == 1 ? std::min(border_, lean) : border_;
            stopsLeft -= static_cast<double>(route.tasks.size());
            halves_[side].routes.push_back(route);
            claim(route.resources, side);
        }
    }

    void claim(const Resources& resources, std::size_t side) {
        vehicleSides_[resources.vehicle] = side;
        if (resources.trailer) {
            trailerSides_[resources.trailer] = side;
        }
        for (const DriverIndex driver : resources.crew()) {
            driverSides_[driver] = side;
        }
    }

    template <class IndexType>
    void deal(const std::vector<IndexType>& all, Sides<IndexType>& sides,
              std::vector<IndexType> Region::* list) {
        for (const IndexType each : all) {
            if (!sides[each]) {
                sides[each] = randomSide();
            }
            (halves_[*sides[each]].*list).push_back(each);
        }
    }

    static constexpr double noBorder = std::numeric_limits<double>::infinity();

    const SearchSpace& space_;
    const Region& whole_;
    double firstShare_;
    Random& random_;
    std::array<LocationIndex, 2> poles_;
    double border_ = noBorder;
    Sides<VehicleIndex> vehicleSides_;
    Sides<TrailerIndex> trailerSides_;
    Sides<DriverIndex> driverSides_;
    std::array<Region, 2> halves_;
};

template <class IndexType>
std::vector<IndexType> listOf(IndexRange<IndexType> range) {
    std::vector<IndexType> list;
    for (const IndexType index : range) {
        list.push_back(index);
    }
    return list;
}

} // namespace

Region wholeDay(const SearchSpace& space, std::vector<Route> routes) {
    const Instance& instance = space.instance;
    IndexedVector<JobIndex, bool> placed(space.jobs.all().size(), false);
    for (const Route& route : routes) {
        for (const TaskIndex index : route.tasks) {
            const Task& task = instance[index];
            const JobIndex job = task.order ? space.jobs.of(task.order) : JobIndex();
            if (job && !(space.jobs[job].deliveryOnly && task.picksUp())) {
                placed[job] = true;
            }
        }
    }
    Region day{.routes = std::move(routes),
               .unassigned = listOf(placed.indices()),
               .vehicles = listOf(instance.vehicles().indices()),
               .trailers = listOf(instance.trailers().indices()),
               .drivers = listOf(instance.drivers().indices())};
    std::erase_if(day.unassigned, [&](JobIndex job) { return placed[job]; });
    return day;
}

std::vector<Region> split(const SearchSpace& space, Region day, std::size_t count, Random& random) {
    if (count == 1) {
        return {std::move(day)};
    }
    const std::size_t firstCount = count / 2;
    auto [first, second] =
        Bisection(space, day, static_cast<double>(firstCount) / static_cast<double>(count), random).halves();
    std::vector<Region> regions = split(space, std::move(first), firstCount, random);
    std::ranges::move(split(space, std::move(second), count - firstCount, random),
                      std::back_inserter(regions));
    return regions;
}

} // namespace tourwright::search
