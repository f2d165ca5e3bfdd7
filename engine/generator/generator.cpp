#include "generator/generator.h"

#include "generator/rich_features.h"
#include "travel/coordinates.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <utility>

namespace tourwright {
namespace {

using generator::TourSketch;

constexpr double centreLat = 48.775;
constexpr double centreLon = 9.18;
constexpr double kmPerDegreeLat = 111.2;
constexpr double kmPerDegreeLon = 73.3;
constexpr Seconds dayBegins = hours(6);
constexpr Seconds pauseLength = minutes(30);
constexpr std::array pauseStarts{minutes(570), minutes(690), minutes(870)};

enum class OrderKind { Delivery, Collection, Shipment };

std::string numbered(char letter, std::size_t number) {
    const std::string digits = std::to_string(number);
    return letter + std::string(digits.size() < 3 ? 3 - digits.size() : 0, '0') + digits;
}

Seconds roundedDown(Seconds time) {
    return Seconds(time.count() - time.count() % minutes(30).count());
}

/// Invents the tours first, and then the orders, windows and capacities that they fulfil.
class DayInventor {
public:
    DayInventor(const DayShape& shape, std::uint64_t seed) : shape_(shape), random_(seed) {}

    GeneratedDay day() && {
        const std::vector<OrderKind> kinds = drawKinds();
        const std::size_t stops = kinds.size() + std::ranges::count(kinds, OrderKind::Shipment);
        const std::size_t fleet = shape_.vehicles.value_or(static_cast<int>((stops + 11) / 12));
        scatterPlaces(stops, fleet == 1 ? 10 : 22);
        const std::size_t tours = std::min(fleet, kinds.size());
        std::vector<TourSketch> sketches;
        for (std::size_t tour = 0; tour < tours; ++tour) {
            const std::size_t first = tour * kinds.size() / tours;
            const std::size_t last = (tour + 1) * kinds.size() / tours;
            sketches.push_back(sketch(tour, std::span(kinds).subspan(first, last - first)));
        }
        for (std::size_t tour = 0; shape_.rich && tour < tours; ++tour) {
            relate(sketches[tour], sketches[(tour + 1) % tours], random_);
        }
        std::ranges::for_each(sketches, [this](TourSketch& each) { adopt(std::move(each)); });
        addSpareVehicles(fleet);
        shuffleOrders();
        return std::move(day_);
    }

private:
    std::vector<OrderKind> drawKinds() {
        std::vector<OrderKind> kinds(shape_.orders);
        std::ranges::generate(kinds, [this] {
            const double draw = shape_.rich ? random_.fraction() : 1;
            if (shape_.shipments || draw < 0.2) {
                return OrderKind::Shipment;
            }
            return draw < 0.3 ? OrderKind::Collection : OrderKind::Delivery;
        });
        return kinds;
    }

    /// The depots come first, and then the customers in the order of a sweep round the centre.
    void scatterPlaces(std::size_t count, double radiusKm) {
        std::vector<std::pair<double, double>> points;
        while (points.size() < count) {
            const double east = 2 * random_.fraction() - 1;
            const double north = 2 * random_.fraction() - 1;
            if (east * east + north * north <= 1) {
                points.emplace_back(east * radiusKm, north * radiusKm);
            }
        }
        std::ranges::stable_sort(points, {},
                                 [](auto point) { return std::atan2(point.second, point.first); });
        addPlace("depot-north", 0, 4);
        if (shape_.rich) {
            addPlace("depot-east", 12, -6);
            addPlace("depot-west", -12, -6);
        }
        depots_ = nextPlace_ = places().size();
        for (const auto& [east, north] : points) {
            addPlace(numbered('p', places().size() - depots_ + 1), east, north);
        }
        legs_ = fromCoordinates(EstimatedTravel(), places()).formula;
    }

    void addPlace(std::string id, double eastKm, double northKm) {
        const auto rounded = [](double degrees) { return std::round(degrees * 1e5) / 1e5; };
        places().push_back({.id = LocationId(std::move(id)),
                            .lat = rounded(centreLat + northKm / kmPerDegreeLat),
                            .lon = rounded(centreLon + eastKm / kmPerDegreeLon)});
    }

    std::vector<Location>& places() { return day_.problem.locations; }
    Leg leg(std::size_t from, std::size_t to) const { return legs_(LocationIndex(from), LocationIndex(to)); }

    /// From the depot nearest to them through the next `count` places, always on to the nearest, and back.
    std::vector<std::size_t> walk(std::size_t count) {
        std::vector<std::size_t> path(count + 1);
        std::iota(path.begin() + 1, path.end(), std::exchange(nextPlace_, nextPlace_ + count));
        for (std::size_t depot = 1; depot < depots_; ++depot) {
            path[0] = leg(depot, path[1]).distance() < leg(path[0], path[1]).distance() ? depot : path[0];
        }
        for (auto next = path.begin() + 1; next != path.end(); ++next) {
            const auto away = [&](std::size_t place) { return leg(next[-1], place).distance(); };
            std::iter_swap(next, std::ranges::min_element(next, path.end(), {}, away));
        }
        path.push_back(path.front());
        return path;
    }

    TourSketch sketch(std::size_t number, std::span<const OrderKind> kinds) {
        const std::vector<std::size_t> path =
            walk(kinds.size() + std::ranges::count(kinds, OrderKind::Shipment));
        const LocationId depot = places()[path.front()].id;
        TourSketch result{.vehicle = vehicleAt(depot, number)};
        result.tour = {.vehicle = result.vehicle.id, .stops = std::vector<Stop>(path.size())};
        result.tour.stops.front() = {.kind = StopKind::Start, .location = depot};
        result.tour.stops.back() = {.kind = StopKind::End, .location = depot};
        inventOrders(result, kinds, path);
        setWindows(result, path);
        setCapacity(result);
        if (shape_.rich) {
            enrich(result, number, std::span(places()).first(depots_), random_);
        }
        return result;
    }

    Vehicle vehicleAt(const LocationId& depot, std::size_t number) const {
        Vehicle vehicle{.id = VehicleId(numbered('v', number + 1)),
                        .cost = CostRates{.perKm = Money(1000 * thousand), .perHour = Money(3600 * thousand)},
                        .starts = {depot},
                        .startWindow = {dayBegins, hours(9)},
                        .loadTime = shape_.rich ? minutes(20) : Seconds(),
                        .mayWait = !shape_.rich || number % 8 != 5};
        for (const Seconds start : pauseStarts) {
            if (shape_.pauses) {
                vehicle.pauses.push_back({{start, start}, pauseLength});
            }
        }
        if (shape_.rich && !shape_.pauses) {
            vehicle.pauses = {
                {{pauseStarts[1], pauseStarts[1] + minutes(number % 2 == 0 ? 90 : 0)}, pauseLength}};
        }
        return vehicle;
    }

    void inventOrders(TourSketch& sketch, std::span<const OrderKind> kinds,
                      std::span<const std::size_t> path) {
        std::vector<std::size_t> free(path.size() - 2);
        std::iota(free.begin(), free.end(), 1);
        random_.shuffle(free);
        const auto draw = [this](std::size_t least, std::size_t most) {
            return static_cast<std::int64_t>(random_.between(least, most));
        };
        for (const OrderKind kind : kinds) {
            Order order{.id = OrderId(numbered('o', ++orderCount_))};
            order.products = {{.name = "goods",
                               .load = {{"pieces", Quantity(draw(1, 12) * thousand)},
                                        {"weight_kg", Quantity(draw(30, 400) * thousand)},
                                        {"volume_m3", Quantity(draw(2, 20) * 100)}}}};
            const auto addStop = [&](StopKind side, std::vector<StopOption>& options) {
                const LocationId& place = places()[path[free.back()]].id;
                options = {{.location = place, .service = minutes(draw(4, 14)), .setup = minutes(2)}};
                sketch.tour.stops[free.back()] = {.kind = side, .location = place, .order = order.id};
                free.pop_back();
            };
            if (kind == OrderKind::Shipment) {
                std::sort(free.end() - 2, free.end(), std::greater());
            }
            if (kind != OrderKind::Delivery) {
                addStop(StopKind::Pickup, order.pickup);
            }
            if (kind != OrderKind::Collection) {
                addStop(StopKind::Delivery, order.delivery);
            }
            sketch.orders.push_back(std::move(order));
        }
    }

    /// When something that takes `length` and could begin at `time` is over, with each pause at its opening.
    static Seconds after(Seconds time, Seconds length, bool interruptible, const Vehicle& vehicle) {
        for (const PauseRule& pause : vehicle.pauses) {
            if (time <= pause.start.open && time + length >= pause.start.open) {
                length -= interruptible ? pause.start.open - time : Seconds();
                time = pause.start.open + pause.duration;
            }
        }
        return time + length;
    }

    void setWindows(TourSketch& sketch, std::span<const std::size_t> path) {
        Vehicle& vehicle = sketch.vehicle;
        const auto margin = [this] { return minutes(static_cast<std::int64_t>(random_.between(30, 120))); };
        Seconds time = dayBegins + vehicle.loadTime;
        Metres distance;
        for (std::size_t stop = 1; stop < path.size(); ++stop) {
            const Leg way = leg(path[stop - 1], path[stop]);
            distance += way.distance();
            time = after(time, way.duration(), true, vehicle);
            if (stop + 1 == path.size()) {
                break;
            }
            StopOption& option = sketch.optionAt(sketch.tour.stops[stop]);
            time = after(time, option.setup + option.service, false, vehicle);
            if (const Seconds start = time - option.setup - option.service; random_.chance(0.6)) {
                const Seconds open = roundedDown(start - margin());
                option.windows = {{open, roundedDown(start + margin()) + minutes(30)}};
            }
        }
        vehicle.latestEnd = std::max(hours(20), roundedDown(time) + hours(2));
        if (shape_.rich) {
            vehicle.maxDuration = *vehicle.latestEnd - dayBegins - hours(1);
            vehicle.maxDistance = Metres((distance.count() / 100'000 + 3) * 100'000);
        }
    }

    /// A fifth above the tour's peak load, and never too small for a few of the largest orders.
    static void setCapacity(TourSketch& sketch) {
        for (const auto& [name, least] : {std::pair("pieces", 24), {"weight_kg", 800}, {"volume_m3", 4}}) {
            Quantity loaded;
            Quantity change;
            Quantity peak;
            for (const Stop& stop : std::span(sketch.tour.stops).subspan(1, sketch.tour.stops.size() - 2)) {
                const Order& order = *std::ranges::find(sketch.orders, *stop.order, &Order::id);
                const Quantity load = order.products.front().load.at(name);
                loaded += order.pickup.empty() ? load : Quantity();
                change += stop.kind == StopKind::Pickup ? load : -load;
                peak = std::max(peak, change);
            }
            const std::int64_t units = (loaded + peak).count() * 6 / 5 / thousand + 1;
            sketch.vehicle.capacity[name] = Quantity(std::max<std::int64_t>(least, units) * thousand);
        }
    }

    void adopt(TourSketch sketch) {
        Problem& problem = day_.problem;
        if (sketch.trailer) {
            // Each lorry can pull its own trailer and that of the lorry before it.
            sketch.vehicle.trailers = {sketch.trailer->id};
            if (!problem.trailers.empty()) {
                sketch.vehicle.trailers.push_back(problem.trailers.back().id);
            }
            problem.trailers.push_back(*sketch.trailer);
        }
        problem.vehicles.push_back(std::move(sketch.vehicle));
        std::ranges::move(sketch.drivers, std::back_inserter(problem.drivers));
        std::ranges::move(sketch.orders, std::back_inserter(problem.orders));
        day_.witness.tours.push_back(std::move(sketch.tour));
    }

    void addSpareVehicles(std::size_t fleet) {
        for (std::vector<Vehicle>& vehicles = day_.problem.vehicles; vehicles.size() < fleet;) {
            Vehicle spare = vehicles.front();
            spare.id = VehicleId(numbered('v', vehicles.size() + 1));
            vehicles.push_back(std::move(spare));
        }
    }

    /// So that a solver which takes them as they come does not rebuild the witness.
    void shuffleOrders() { random_.shuffle(day_.problem.orders); }

    DayShape shape_;
    Random random_;
    GeneratedDay day_;
    TravelTable::Formula legs_;
    std::size_t depots_ = 0;
    std::size_t nextPlace_ = 0;
    std::size_t orderCount_ = 0;
};

} // namespace

std::span<const NamedShape> paperShapes() {
    static constexpr auto shapes = std::to_array<NamedShape>({
        {"tsp-i", {.orders = 10, .vehicles = 1}},
        {"tsp-ii", {.orders = 30, .vehicles = 1}},
        {"tsp-ii-p", {.orders = 30, .vehicles = 1, .pauses = true}},
        {"vrp-i", {.orders = 53, .vehicles = 5}},
        {"vrp-i-p", {.orders = 53, .vehicles = 5, .pauses = true}},
        {"vrp-ii", {.orders = 100, .vehicles = 13}},
        {"tsp-pd", {.orders = 10, .vehicles = 1, .shipments = true}},
        {"vrp-pd-p", {.orders = 62, .vehicles = 7, .shipments = true, .pauses = true}},
    });
    return shapes;
}

GeneratedDay generateDay(const DayShape& shape, std::uint64_t seed) {
    GeneratedDay day = DayInventor(shape, seed).day();
    day.problem.name = Text("Invented day of %1 orders, seed %2", shape.orders, seed).english();
    return day;
}

} // namespace tourwright
