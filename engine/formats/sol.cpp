#include "formats/sol.h"

#include "formats/benchmark/lines.h"
#include "formats/foreign.h"
#include "model/validation.h"

#include <algorithm>
#include <tuple>
#include <unordered_map>

namespace tourwright {
namespace {

using benchmark::Line;

/// What each number of a solution stands for.
class Numbering {
public:
    explicit Numbering(const Problem& problem) : stops_(problem.locations.size()) {
        for (const Location& location : problem.locations) {
            places_.emplace(location.id, places_.size());
        }
        for (const Vehicle& vehicle : problem.vehicles) {
            for (const auto* depots : {&vehicle.starts, &endsOf(vehicle), &vehicle.reloadAt}) {
                for (const LocationId& depot : *depots) {
                    stops_[places_.at(depot)] = {{.kind = StopKind::Reload, .location = depot}};
                }
            }
        }
        for (std::size_t at = 0; at < problem.orders.size(); ++at) {
            const Order& order = problem.orders[at];
            const bool isBeside = at > 0 && foreign::isPickupBeside(order, problem.orders[at - 1]);
            add(order, StopKind::Pickup, isBeside ? &problem.orders[at - 1] : nullptr);
            add(order, StopKind::Delivery, nullptr);
        }
    }

    std::size_t numberOf(const Stop& stop) const {
        return stop.order ? numbers_.at({*stop.order, stop.kind, stop.option}) : places_.at(*stop.location);
    }

    /// One stop, or a delivery and the pickup beside it.
    const std::vector<Stop>& stopsOf(std::int64_t number, const Line& line) const {
        if (number < 0 || number >= std::ssize(stops_) || stops_[number].empty()) {
            line.refuse(
                Text("The problem has no stop with the number %1. Check that the solution is for this "
                     "problem, and counts its nodes from 0.",
                     number));
        }
        return stops_[number];
    }

private:
    void add(const Order& order, StopKind kind, const Order* beside) {
        const std::vector<StopOption>& options = kind == StopKind::Pickup ? order.pickup : order.delivery;
        for (int option = 0; option < std::ssize(options); ++option) {
            std::size_t number = places_.at(options[option].location);
            if (beside != nullptr) {
                number = numbers_.at({beside->id, StopKind::Delivery, option});
            } else if (!stops_[number].empty()) {
                number = stops_.size();
                stops_.emplace_back();
            }
            stops_[number].push_back({kind, options[option].location, order.id, option});
            numbers_[{order.id, kind, option}] = number;
        }
    }

    std::unordered_map<LocationId, std::size_t> places_;
    std::vector<std::vector<Stop>> stops_;
    std::map<std::tuple<OrderId, StopKind, int>, std::size_t> numbers_;
};

struct SolRoute {
    Line line;
    std::int64_t label = 0;
};

/// "Route #1: ..." or "Route 1 : ...". The route's line is what follows the colon.
std::optional<SolRoute> routeIn(const Line& line) {
    constexpr std::string_view word = "ROUTE";
    const std::string_view text = line.text();
    const std::size_t colon = text.find(':');
    const std::size_t digit = text.find_first_not_of(" \t#", word.size());
    if (benchmark::upperCase(text.substr(0, word.size())) != word || colon == std::string_view::npos ||
        digit >= colon) {
        return std::nullopt;
    }
    const auto label = benchmark::parseNumber(Line(0, text.substr(digit, colon - digit)).text());
    return label ? std::optional(SolRoute{line.after(colon + 1), line.whole(*label)}) : std::nullopt;
}

std::vector<SolRoute> routesIn(std::string_view text) {
    std::vector<SolRoute> routes;
    for (const Line& line : benchmark::linesOf(text)) {
        if (const auto route = routeIn(line)) {
            routes.push_back(*route);
        } else if (!routes.empty() && line.isNumeric()) {
            line.refuse(Text("These numbers belong to no route. Keep each route on one line."));
        }
    }
    return routes;
}

/// A number with two stops stands for both if it comes once, and else for one after the other.
std::vector<Stop> stopsOf(const Line& line, const Numbering& numbering) {
    const std::vector<double> numbers = line.numbers();
    std::vector<Stop> stops;
    for (auto at = numbers.begin(); at != numbers.end(); ++at) {
        const std::vector<Stop>& here = numbering.stopsOf(line.whole(*at), line);
        if (here.size() == 1 || std::ranges::count(numbers, *at) == 1) {
            stops.insert(stops.end(), here.begin(), here.end());
        } else {
            stops.push_back(std::find(numbers.begin(), at, *at) == at ? here.front() : here.back());
        }
    }
    return stops;
}

/// Some solvers list the depot at both ends of a route.
Tour tourOf(const Vehicle& vehicle, std::vector<Stop> stops) {
    Tour tour = foreign::tourOf(vehicle, {});
    if (stops.front().kind == StopKind::Reload) {
        tour.stops.front().location = stops.front().location;
        stops.erase(stops.begin());
    }
    if (stops.back().kind == StopKind::Reload) {
        tour.stops.back().location = stops.back().location;
        stops.pop_back();
    }
    tour.stops.insert(tour.stops.begin() + 1, stops.begin(), stops.end());
    return tour;
}

bool areVehiclesAlike(const Problem& problem) {
    const auto isLikeFirst = [&](Vehicle vehicle) {
        vehicle.id = problem.vehicles.front().id;
        return vehicle == problem.vehicles.front();
    };
    return problem.drivers.empty() && std::ranges::all_of(problem.vehicles, isLikeFirst) &&
           std::ranges::none_of(problem.orders,
                                [](const Order& order) { return order.vehicles.has_value(); });
}

std::string numbersOf(const Tour& tour, const Numbering& numbering) {
    std::vector<std::size_t> numbers;
    for (const Stop& stop : std::span(tour.stops).subspan(1, tour.stops.size() - 2)) {
        numbers.push_back(numbering.numberOf(stop));
    }
    numbers.erase(std::ranges::unique(numbers).begin(), numbers.end());
    std::string text;
    for (const std::size_t number : numbers) {
        text += ' ' + std::to_string(number);
    }
    return text;
}

} // namespace

bool looksLikeSol(std::string_view text) {
    return std::ranges::any_of(benchmark::linesOf(text), [](const Line& line) {
        return routeIn(line) || (line.text().starts_with("Cost") && line.words().size() == 2);
    });
}

Plan planFromSol(std::string_view text, const Problem& problem) {
    const Numbering numbering(problem);
    const std::vector<SolRoute> routes = routesIn(text);
    const std::int64_t firstLabel = !routes.empty() && routes.front().label == 0 ? 0 : 1;
    Plan plan;
    for (const SolRoute& route : routes) {
        std::vector<Stop> stops = stopsOf(route.line, numbering);
        if (std::ranges::none_of(stops, servesOrder, &Stop::kind)) {
            continue;
        }
        const std::int64_t row = route.label - firstLabel;
        if (row < 0 || row >= std::ssize(problem.vehicles)) {
            route.line.refuse(Text("There is no vehicle for route %1, since the problem has %2. Add "
                                   "vehicles, or check that the solution is for this problem.",
                                   route.label, problem.vehicles.size()));
        }
        plan.tours.push_back(tourOf(problem.vehicles[row], std::move(stops)));
    }
    validate(plan, problem);
    return plan;
}

std::string toSol(const Plan& plan, const Problem& problem) {
    const Numbering numbering(problem);
    // An empty route keeps the place of an unused vehicle, unless any vehicle will do.
    const bool keepsPlaces = !areVehiclesAlike(problem);
    std::string text;
    int label = 0;
    for (const Vehicle& vehicle : problem.vehicles) {
        const auto tour = std::ranges::find(plan.tours, vehicle.id, &Tour::vehicle);
        const bool isUsed = tour != plan.tours.end() && servesOrders(*tour);
        if (isUsed || keepsPlaces) {
            text += "Route #" + std::to_string(++label) + ':' + (isUsed ? numbersOf(*tour, numbering) : "") +
                    '\n';
        }
    }
    return plan.score ? text + "Cost " + decimalText(plan.score->cost) + '\n' : text;
}

} // namespace tourwright
