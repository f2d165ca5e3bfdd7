#pragma once

#include "model/problem.h"
#include "solver/random.h"

namespace tourwright {

/// Makes small, awkward days in which all times are whole quarters of an hour, so that limits are often met
/// exactly and an exhaustive search over that grid finds the best timing.
class RandomDay {
public:
    struct Shape {
        std::size_t orders = 4;
        std::size_t vehicles = 1;
        /// Loads, trailers, drivers, restrictions, relations, options, reloads and gaps in the roads.
        bool rich = false;
        bool pauses = true;
        bool euRules = false;
    };

    static constexpr Seconds quarter = minutes(15);

    RandomDay(std::uint64_t seed, const Shape& shape) : random_(seed), shape_(shape) {}

    Problem make() {
        Problem problem{.travel = {PlanarTravel{.scale = quarter.real()}}};
        for (std::size_t index = 0; index < places; ++index) {
            problem.locations.push_back(
                {.id = LocationId(name("k", index)), .x = random_.below(shape_.euRules ? 15 : 6), .y = 0});
        }
        if (often(shape_.rich, 0.25)) {
            problem.travel.standard = patchyRoads();
        }
        if (random_.chance(0.4)) {
            problem.settings.maxLateness = Seconds();
        }
        for (std::size_t index = 0; index < shape_.vehicles; ++index) {
            problem.vehicles.push_back(vehicle(index));
        }
        if (shape_.rich) {
            problem.trailers = {{.id = TrailerId("t"),
                                 .capacity = pieces(1, 5),
                                 .cost = {.perTour = money(20)},
                                 .hazmat = random_.chance(0.5)}};
        }
        drivers_ = shape_.euRules || often(shape_.rich, 0.4) ? random_.between(1, shape_.vehicles + 1) : 0;
        for (std::size_t index = 0; index < drivers_; ++index) {
            problem.drivers.push_back(driver(index));
        }
        for (std::size_t index = 0; index < shape_.orders; ++index) {
            problem.orders.push_back(order(index));
        }
        return problem;
    }

private:
    static constexpr std::size_t places = 5;

    static std::string name(const char* prefix, std::size_t index) { return prefix + std::to_string(index); }
    bool often(bool possible, double probability) { return possible && random_.chance(probability); }
    std::int64_t number(std::size_t least, std::size_t most) {
        return static_cast<std::int64_t>(random_.between(least, most));
    }
    Seconds quarters(std::size_t least, std::size_t most) { return quarter * number(least, most); }
    Money money(std::size_t most) { return Money(number(0, most) * thousand); }
    Load pieces(std::size_t least, std::size_t most) {
        return {{"pieces", Quantity(number(least, most) * thousand)}};
    }
    LocationId place() { return LocationId(name("k", random_.below(places))); }

    TimeWindow window(std::size_t firstOpening, std::size_t lastOpening, std::size_t longest) {
        const Seconds open = quarters(firstOpening, lastOpening);
        return {open, open + quarters(0, longest)};
    }
    PauseRule pause() { return {window(33, 52, random_.chance(0.5) ? 0 : 5), quarters(1, 4)}; }

    MatrixTravel patchyRoads() {
        TravelMatrix matrix{.size = places};
        while (matrix.metres.size() < places * places) {
            matrix.metres.push_back(random_.chance(0.15) ? TravelMatrix::noRoad
                                                         : static_cast<std::int32_t>(quarters(1, 6).count()));
        }
        matrix.seconds = matrix.metres;
        return {std::make_shared<const TravelMatrix>(matrix)};
    }

    Vehicle vehicle(std::size_t index) {
        Vehicle made{.id = VehicleId(name("v", index)),
                     .starts = {LocationId("k0")},
                     .startWindow = window(28, 36, 6),
                     .loadTime = quarters(0, 1)};
        made.maxDuration = random_.chance(0.25) ? std::optional(quarters(8, 40)) : std::nullopt;
        made.latestEnd = random_.chance(0.2) ? std::optional(quarters(48, 76)) : std::nullopt;
        while (made.pauses.size() < 2 && often(shape_.pauses, 0.45)) {
            made.pauses.push_back(pause());
        }
        if (!shape_.rich) {
            return made;
        }
        made.capacity = pieces(3, 8);
        made.cost = {.perTour = money(100), .perKm = money(3), .perHour = money(30)};
        made.starts = random_.chance(0.2) ? std::vector{LocationId("k0"), LocationId("k1")} : made.starts;
        made.ends =
            random_.chance(0.2) ? std::optional(std::vector(random_.below(2), place())) : std::nullopt;
        made.reloadAt = std::vector(random_.chance(0.4) ? 1 : 0, place());
        made.maxReloads = 2;
        made.trailers = std::vector(random_.below(2), TrailerId("t"));
        made.hazmat = random_.chance(0.5);
        made.mayWait = random_.chance(0.85);
        made.mayReturn = random_.chance(0.8);
        return made;
    }

    Driver driver(std::size_t index) {
        Driver made{.id = DriverId(name("d", index)), .cost = {.perHour = money(20)}};
        made.rules = shape_.euRules ? std::optional(DrivingRules::Eu) : std::nullopt;
        made.certificates = std::vector<std::string>(random_.below(2), "crane");
        made.pauses = std::vector(often(shape_.pauses, 0.3) ? 1 : 0, pause());
        made.available = often(shape_.rich, 0.2) ? window(28, 38, 44) : TimeWindow();
        return made;
    }

    StopOption option() {
        StopOption made{.location = place(),
                        .service = quarters(0, shape_.euRules ? 10 : 3),
                        .setup = quarters(0, random_.below(2))};
        while (made.windows.size() < 2 && random_.chance(made.windows.empty() ? 0.6 : 0.3)) {
            made.windows.push_back(window(30, 60, 8));
        }
        made.finishInWindow = random_.chance(0.25);
        made.split = random_.chance(0.25);
        made.maxLateness = random_.chance(0.15) ? std::optional(quarters(0, 3)) : std::nullopt;
        return made;
    }

    Order order(std::size_t index) {
        Order made{.id = OrderId(name("o", index))};
        const bool shipment = often(shape_.rich, 0.2);
        std::vector<StopOption>& side = shipment || random_.chance(0.25) ? made.pickup : made.delivery;
        side = {option()};
        if (shipment) {
            made.delivery = {option()};
        } else if (random_.chance(0.15)) {
            made.readyAt = quarters(30, 46);
        }
        if (!shape_.rich) {
            return made;
        }
        if (random_.chance(0.2)) {
            side.push_back(option());
        }
        made.priority = static_cast<int>(number(1, 2));
        made.products = {{.load = pieces(0, 5), .hazardous = random_.chance(0.1)}};
        made.depots = often(!shipment, 0.15) ? std::optional(std::vector{place()}) : std::nullopt;
        made.lorryOnly = random_.chance(0.1);
        made.coDriver = often(drivers_ > 0, 0.1);
        made.certificates = std::vector<std::string>(often(drivers_ > 0, 0.1) ? 1 : 0, "crane");
        made.driver = often(drivers_ > 0, 0.1) ? std::optional(DriverId(name("d", random_.below(drivers_))))
                                               : std::nullopt;
        made.sameTourAs =
            std::vector(often(index > 0, 0.1) ? 1 : 0, OrderId(name("o", random_.below(index))));
        made.notWith = std::vector(often(index > 0 && made.sameTourAs.empty(), 0.1) ? 1 : 0,
                                   OrderId(name("o", random_.below(index))));
        return made;
    }

    Random random_;
    Shape shape_;
    std::size_t drivers_ = 0;
};

} // namespace tourwright
