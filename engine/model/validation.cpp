#include "model/validation.h"

#include "model/field_checks.h"
#include "model/limits.h"

#include <algorithm>

namespace tourwright {
namespace {

void checkPauses(const std::vector<PauseRule>& pauses, const Where& where) {
    if (std::ssize(pauses) > mostPausesEach) {
        where.refuse(Text("There are %1 pauses. Keep at most %2.", pauses.size(), mostPausesEach));
    }
    for (std::size_t at = 0; at < pauses.size(); ++at) {
        if (!pauses[at].start.close) {
            where.item(at).refuse(Text("A pause with no latest start is never owed. Give it one."));
        }
    }
}

Text onlyOneOf(const Text& one, const Text& other) {
    return Text("It has only one of \"%1\" and \"%2\". Give both.", one, other);
}

void checkRules(const Location& location, const Where& where) {
    if (location.lat.has_value() != location.lon.has_value()) {
        where.refuse(onlyOneOf(Text::field("lat", "Latitude"), Text::field("lon", "Longitude")));
    }
    if (location.x.has_value() != location.y.has_value()) {
        where.refuse(onlyOneOf(Text::field("x", "X"), Text::field("y", "Y")));
    }
}

void checkRules(const Vehicle& vehicle, const Where& where) {
    checkPauses(vehicle.pauses, where.key("pauses", "Pauses"));
}

void checkRules(const Trailer& /*trailer*/, const Where& /*where*/) {}

void checkRules(const Driver& driver, const Where& where) {
    checkPauses(driver.pauses, where.key("pauses", "Pauses"));
}

void checkRelation(const Order& order, const std::vector<OrderId>& others, const Where& where) {
    if (std::ranges::find(others, order.id) != others.end()) {
        where.refuse(Text("The order names itself. List only other orders."));
    }
}

void checkRules(const Order& order, const Where& where) {
    if (order.pickup.empty() && order.delivery.empty()) {
        where.refuse(Text("It has no stop. Give it a \"%1\", a \"%2\" or both.",
                          Text::field("pickup", "Pickup"), Text::field("delivery", "Delivery")));
    }
    if (!order.pickup.empty() && !order.delivery.empty()) {
        if (order.depots) {
            where.key("depots", "Depots")
                .refuse(Text("Goods that go from a pickup to a delivery pass through no depot. Remove it."));
        }
        if (order.readyAt != Seconds()) {
            where.key("ready_at", "Ready at")
                .refuse(Text("An order with both a pickup and a delivery cannot have this. Give its "
                             "pickup a window instead."));
        }
    }
    checkRelation(order, order.sameTourAs, where.key("same_tour_as", "Same tour as"));
    checkRelation(order, order.notWith, where.key("not_with", "Not with"));
}

template <class Record>
void checkRecords(const std::vector<Record>& records, const FieldChecker& checker) {
    for (const Record& record : records) {
        const Where where = Where::record<Record>(record.id.text());
        checker.checkFields(record, where);
        checkRules(record, where);
    }
}

void checkMatrix(const TravelMatrix& matrix, std::size_t locations, const Where& where) {
    if (matrix.size != locations) {
        where.refuse(Text("The matrices have %1 rows, but there are %2 locations. Give each location a row "
                          "and a column.",
                          matrix.size, locations));
    }
    for (const auto* table : {&matrix.metres, &matrix.seconds}) {
        if (table->size() != locations * locations) {
            where.refuse(Text("A matrix is not square. Give each location a row and a column."));
        }
        if (std::ranges::any_of(*table, [](std::int32_t entry) { return entry < TravelMatrix::noRoad; })) {
            where.refuse(Text("A matrix has a negative entry. Use 0 or more."));
        }
    }
}

Text kindOfTravel(const TravelSource& source) {
    return std::holds_alternative<PlanarTravel>(source)      ? Text::field(spelling(source), "Straight lines")
           : std::holds_alternative<EstimatedTravel>(source) ? Text::field(spelling(source), "Estimate")
                                                             : Text::field(spelling(source), "Road map");
}

void checkCoordinates(const std::vector<Location>& locations, const TravelSource& source) {
    const bool isPlanar = std::holds_alternative<PlanarTravel>(source);
    for (const Location& location : locations) {
        const bool canBePlacedLater = needsPlace(location, source) && !location.address.empty();
        if (!(isPlanar ? location.x : location.lat) && !canBePlacedLater) {
            Where::record<Location>(location.id.text())
                .refuse(Text("Travel of kind \"%1\" needs its \"%2\" and \"%3\". Add them, or choose "
                             "another kind of travel.",
                             kindOfTravel(source),
                             isPlanar ? Text::field("x", "X") : Text::field("lat", "Latitude"),
                             isPlanar ? Text::field("y", "Y") : Text::field("lon", "Longitude")));
        }
    }
}

void checkSource(const TravelSource& source, const Problem& problem, const FieldChecker& checker,
                 const Where& where) {
    std::visit(
        [&]<class Kind>(const Kind& settings) {
            if constexpr (Described<Kind>) {
                checker.checkFields(settings, where);
                checkCoordinates(problem.locations, source);
            } else {
                checkMatrix(*settings.matrix, problem.locations.size(), where);
            }
        },
        source);
}

void checkTravel(const Problem& problem, const FieldChecker& checker, const Where& where) {
    checkSource(problem.travel.standard, problem, checker, where);
    std::vector<std::string_view> names;
    for (const auto& [name, source] : problem.travel.profiles) {
        if (name.empty()) {
            where.key("profiles", "Profiles").refuse(Text("A profile has no name. Give it one."));
        }
        checkSource(source, problem, checker, where.key("profiles", "Profiles").key(name));
        names.push_back(name);
    }
    for (const Vehicle& vehicle : problem.vehicles) {
        if (!vehicle.profile.empty() && !problem.travel.profiles.contains(vehicle.profile)) {
            refuseUnknown(Text("travel profile \"%1\"", vehicle.profile), vehicle.profile, names,
                          Where::record<Vehicle>(vehicle.id.text()).key("profile", "Travel profile"));
        }
    }
}

} // namespace

void validate(const Problem& problem) {
    checkCounts(problem);
    const FieldChecker checker(problem);
    checker.checkFields(problem.settings, Where().key("settings", "Settings"));
    checkRecords(problem.locations, checker);
    checkRecords(problem.vehicles, checker);
    checkRecords(problem.trailers, checker);
    checkRecords(problem.drivers, checker);
    checkRecords(problem.orders, checker);
    checkLoadTotals(problem);
    checkTravel(problem, checker, Where().key("travel", "Travel"));
}

} // namespace tourwright
