#include "document/record_edits.h"

#include "common/format.h"
#include "model/fields.h"

#include <QLocale>

#include <algorithm>

namespace tourwright::ui {
namespace {

template <class Value>
concept OptionalValue = std::is_same_v<Value, std::optional<typename Value::value_type>>;
template <class Value>
concept ListValue = std::is_same_v<Value, std::vector<typename Value::value_type>>;

/// Calls `visit` for each part of `value`, however deep, that has the type `Wanted`.
template <class Wanted, class Value>
void forEachPart(Value& value, const std::function<void(Wanted&)>& visit) {
    if constexpr (std::is_same_v<Value, Wanted>) {
        visit(value);
    } else if constexpr (OptionalValue<Value>) {
        if (value) {
            forEachPart(*value, visit);
        }
    } else if constexpr (ListValue<Value>) {
        for (auto& item : value) {
            forEachPart(item, visit);
        }
    } else if constexpr (Described<Value>) {
        forEachField<Value>([&](const auto& field) { forEachPart(value.*field.member, visit); });
    } else if constexpr (std::is_same_v<Value, Problem>) {
        for (const RecordKind kind : recordKinds) {
            withRecordType(kind, [&]<class Record> { forEachPart(listOf<Record>(value), visit); });
        }
    }
}

template <class Wanted>
void forEachInPlan(Plan& plan, const std::function<void(Wanted&)>& visit) {
    for (Tour& tour : plan.tours) {
        forEachPart(tour.vehicle, visit);
        forEachPart(tour.trailer, visit);
        forEachPart(tour.drivers, visit);
        for (Stop& stop : tour.stops) {
            forEachPart(stop.location, visit);
            forEachPart(stop.order, visit);
        }
    }
    for (UnassignedOrder& unassigned : plan.unassigned) {
        forEachPart(unassigned.order, visit);
    }
    for (StrandedGoods& goods : plan.stranded) {
        forEachPart(goods.order, visit);
        forEachPart(goods.vehicle, visit);
    }
}

template <class Record>
bool hasId(const Problem& problem, const std::string& id) {
    return std::ranges::count(listOf<Record>(problem), Id<Record>(id), &Record::id) > 0;
}

void forEachMatrix(Travel& travel, const std::function<void(MatrixTravel&)>& visit) {
    const auto visitSource = [&](TravelSource& source) {
        if (auto* matrix = std::get_if<MatrixTravel>(&source)) {
            visit(*matrix);
        }
    };
    visitSource(travel.standard);
    for (auto& [name, source] : travel.profiles) {
        visitSource(source);
    }
}

void dropFromMatrices(Problem& problem, const Selection::Ids& ids) {
    std::vector<std::size_t> kept;
    for (std::size_t row = 0; row < problem.locations.size(); ++row) {
        if (!ids.contains(problem.locations[row].id.text())) {
            kept.push_back(row);
        }
    }
    forEachMatrix(problem.travel, [&](MatrixTravel& travel) {
        TravelMatrix smaller{.size = kept.size()};
        for (const std::size_t from : kept) {
            for (const std::size_t to : kept) {
                smaller.metres.push_back(travel.matrix->metres[from * travel.matrix->size + to]);
                smaller.seconds.push_back(travel.matrix->seconds[from * travel.matrix->size + to]);
            }
        }
        travel.matrix = std::make_shared<const TravelMatrix>(std::move(smaller));
    });
}

/// The names of the orders and vehicles that still refer to one of `ids`.
template <class Record>
QStringList usersOf(Problem& problem, const Selection::Ids& ids) {
    QStringList users;
    const auto search = [&](auto& list) {
        for (auto& user : list) {
            bool uses = false;
            forEachPart<Id<Record>>(user, [&](const Id<Record>& id) { uses |= ids.contains(id.text()); });
            if (uses) {
                users << QString::fromStdString(user.name.empty() ? user.id.text() : user.name);
            }
        }
    };
    search(problem.vehicles);
    search(problem.orders);
    return users;
}

void prepareNew(Location& location, Problem& problem) {
    forEachMatrix(problem.travel, [](MatrixTravel&) {
        refuse(RecordEdits::tr("This project takes its travel times from a table, which has none for a new "
                               "location. Add the location to the problem file, and open that."));
    });
    // Somewhere valid, until the planner types the real position.
    const Location model =
        problem.locations.empty() ? Location{.lat = 0, .lon = 0} : problem.locations.back();
    location = {.id = location.id, .lat = model.lat, .lon = model.lon, .x = model.x, .y = model.y};
    if (std::holds_alternative<PlanarTravel>(problem.travel.standard) && !location.x) {
        location = {.id = location.id, .x = 0, .y = 0};
    }
}

void prepareNew(Order& order, Problem& problem) {
    if (problem.locations.empty()) {
        refuse(RecordEdits::tr("An order needs a place to go to. Add a location first."));
    }
    order.delivery.push_back({.location = problem.locations.back().id});
}

void prepareNew(Vehicle& vehicle, Problem& problem) {
    vehicle.startWindow.open = hours(6);
    if (!problem.vehicles.empty()) {
        vehicle.starts = problem.vehicles.back().starts;
        vehicle.startWindow = problem.vehicles.back().startWindow;
    } else if (!problem.locations.empty()) {
        vehicle.starts = {problem.locations.front().id};
    }
}

void prepareNew(auto& /*record*/, Problem& /*problem*/) {}

} // namespace

std::string RecordEdits::add(Project& project, RecordKind kind) {
    const std::array prefixes{tr("Order %1"), tr("Vehicle %1"), tr("Driver %1"), tr("Trailer %1"),
                              tr("Location %1")};
    return withRecordType(kind, [&]<class Record> {
        auto& list = listOf<Record>(project.problem);
        std::string id;
        for (auto number = list.size() + 1; id.empty() || hasId<Record>(project.problem, id); ++number) {
            id = prefixes[static_cast<std::size_t>(kind)].arg(number).toStdString();
        }
        Record record{.id = Id<Record>(id)};
        prepareNew(record, project.problem);
        list.push_back(std::move(record));
        return id;
    });
}

void RecordEdits::remove(Project& project, RecordKind kind, const Selection::Ids& ids) {
    Problem& problem = project.problem;
    if (kind == RecordKind::Location) {
        dropFromMatrices(problem, ids);
    }
    QStringList users = withRecordType(kind, [&]<class Record> {
        using IdList = std::vector<Id<Record>>;
        const auto isRemoved = [&](const Id<Record>& id) { return ids.contains(id.text()); };
        std::erase_if(listOf<Record>(problem), [&](const Record& record) { return isRemoved(record.id); });
        // A vehicle that lost its depot would silently get an open end.
        if (kind != RecordKind::Location) {
            forEachPart<IdList>(problem, [&](IdList& list) { std::erase_if(list, isRemoved); });
        }
        return usersOf<Record>(problem, ids);
    });
    if (constexpr int named = 3; users.size() > named + 1) {
        users = users.first(named) << tr("%n other(s)", nullptr, static_cast<int>(users.size()) - named);
    }
    if (!users.isEmpty()) {
        refuse(
            tr("Still needed by %1. Change or remove that first.").arg(QLocale().createSeparatedList(users)));
    }
}

void RecordEdits::rename(Project& project, RecordKind kind, const std::string& from, const std::string& to) {
    withRecordType(kind, [&]<class Record> {
        if (to != from && hasId<Record>(project.problem, to)) {
            refuse(tr("The ID “%1” is taken. Choose another.").arg(QString::fromStdString(to)));
        }
        const std::function<void(Id<Record>&)> replace = [&](Id<Record>& id) {
            if (id.text() == from) {
                id = Id<Record>(to);
            }
        };
        forEachPart(project.problem, replace);
        for (NamedPlan& named : project.plans) {
            forEachInPlan(named.plan, replace);
        }
    });
}

} // namespace tourwright::ui
