#include "solver/search/crossing.h"

#include "solver/lawful_start.h"

#include <numeric>

namespace tourwright::search {
namespace {

constexpr std::size_t onNoRoute = std::numeric_limits<std::size_t>::max();

/// For each order, the position of its route.
using RouteOfOrder = IndexedVector<OrderIndex, std::size_t>;

RouteOfOrder routesOfOrders(const Instance& instance, std::span<const Route> routes) {
    RouteOfOrder routeOf(instance.orders().size(), onNoRoute);
    for (std::size_t at = 0; at < routes.size(); ++at) {
        for (const TaskIndex task : routes[at].tasks) {
            if (const OrderIndex order = instance[task].order) {
                routeOf[order] = at;
            }
        }
    }
    return routeOf;
}

struct Graft {
    std::vector<Route> routes;
    /// For each of the host's routes, the share of its stops that these serve.
    std::vector<double> covered;
};

/// Grows from one route, always by the one that best completes the host's routes that are partly covered.
Graft graftOf(const Instance& instance, std::span<const Route> host, std::span<const Route> donor,
              Random& random) {
    const RouteOfOrder hostRouteOf = routesOfOrders(instance, host);
    const auto forEachHostRoute = [&](const Route& route, auto&& visit) {
        for (const TaskIndex task : route.tasks) {
            if (const OrderIndex order = instance[task].order; order && hostRouteOf[order] != onNoRoute) {
                visit(hostRouteOf[order]);
            }
        }
    };
    Graft graft{.covered = std::vector<double>(host.size())};
    const auto affinity = [&](const Route& route) {
        double sum = 0;
        forEachHostRoute(route, [&](std::size_t at) { sum += graft.covered[at]; });
        return sum / static_cast<double>(route.tasks.size());
    };
    std::vector<Route> left(donor.begin(), donor.end());
    random.shuffle(left);
    for (std::size_t count = random.between(1, std::max<std::size_t>(1, left.size() / 2)); count > 0;
         --count) {
        const auto next = std::ranges::max_element(left, {}, affinity);
        forEachHostRoute(*next, [&](std::size_t at) {
            graft.covered[at] += 1 / static_cast<double>(host[at].tasks.size() - 2);
        });
        graft.routes.push_back(std::move(*next));
        left.erase(next);
    }
    return graft;
}

void removeOrdersOf(const Instance& instance, std::span<const Route> keepers, std::span<Route> losers) {
    const RouteOfOrder keeperOf = routesOfOrders(instance, keepers);
    for (Route& route : losers) {
        std::erase_if(route.tasks, [&](TaskIndex task) {
            return instance[task].order && keeperOf[instance[task].order] != onNoRoute;
        });
    }
}

/// Gives each new route a free vehicle that is like its own. One that finds none is left out.
void adopt(const Instance& instance, std::vector<Route>& routes, std::span<Route> newcomers) {
    IndexedVector<VehicleIndex, bool> taken(instance.vehicles().size(), false);
    for (const Route& route : routes) {
        taken[route.resources.vehicle] = true;
    }
    for (Route& route : newcomers) {
        for (const VehicleIndex vehicle : taken.indices()) {
            if (!taken[vehicle] && instance.twinOf(vehicle) == instance.twinOf(route.resources.vehicle)) {
                taken[vehicle] = true;
                route.resources.vehicle = vehicle;
                routes.push_back(std::move(route));
                break;
            }
        }
    }
}

} // namespace

std::vector<Route> crossed(const SearchSpace& space, std::vector<Route> host, std::span<const Route> donor,
                           Random& random) {
    if (donor.empty()) {
        return host;
    }
    const Instance& instance = space.instance;
    Graft graft = graftOf(instance, host, donor, random);
    std::vector<std::size_t> mostCoveredFirst(host.size());
    std::iota(mostCoveredFirst.begin(), mostCoveredFirst.end(), 0);
    std::ranges::stable_sort(mostCoveredFirst, std::greater(),
                             [&](std::size_t at) { return graft.covered[at]; });
    std::vector<Route> child;
    for (std::size_t rank = graft.routes.size(); rank < host.size(); ++rank) {
        child.push_back(std::move(host[mostCoveredFirst[rank]]));
    }
    if (random.chance(0.5)) {
        removeOrdersOf(instance, graft.routes, child);
    } else {
        removeOrdersOf(instance, child, graft.routes);
    }
    adopt(instance, child, graft.routes);
    return lawfulStart(instance, space.jobs, {std::move(child), space.locks});
}

double unlikeness(std::span<const Route> one, std::span<const Route> other) {
    std::vector<std::pair<TaskIndex, TaskIndex>> legs;
    for (const Route& route : other) {
        for (std::size_t at = 1; at < route.tasks.size(); ++at) {
            legs.emplace_back(std::minmax(route.tasks[at - 1], route.tasks[at]));
        }
    }
    std::ranges::sort(legs);
    double all = 0;
    double own = 0;
    for (const Route& route : one) {
        for (std::size_t at = 1; at < route.tasks.size(); ++at, ++all) {
            own += std::ranges::binary_search(legs, std::pair<TaskIndex, TaskIndex>(
                                                        std::minmax(route.tasks[at - 1], route.tasks[at])))
                       ? 0
                       : 1;
        }
    }
    return own / std::max(1.0, all);
}

} // namespace tourwright::search
