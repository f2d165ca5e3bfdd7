#include "document/record_edits.h"

#include "common/format.h"
#include "document/references.h"
#include "document/travel_edits.h"

#include <QDate>
#include <QLocale>

#include <algorithm>

namespace tourwright::ui {
namespace {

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

/// The rows of the locations that stay.
std::vector<std::optional<std::size_t>> locationRows(const Problem& problem,
                                                     const Selection::Ids& leaving = {}) {
    std::vector<std::optional<std::size_t>> rows;
    for (std::size_t row = 0; row < problem.locations.size(); ++row) {
        if (!leaving.contains(problem.locations[row].id.text())) {
            rows.emplace_back(row);
        }
    }
    return rows;
}

/// Such as "A, B, C and 4 others". Empty if no record refers to one of `ids`, other than these themselves.
template <class Record>
QString usersOf(Problem& problem, const Selection::Ids& ids) {
    QStringList users;
    const auto search = [&]<class User>(std::vector<User>& list) {
        for (User& user : list) {
            bool uses = false;
            forEachPart<Id<Record>>(user, [&](const Id<Record>& id) { uses |= ids.contains(id.text()); });
            if (uses && !(std::is_same_v<User, Record> && ids.contains(user.id.text()))) {
                users << QString::fromStdString(user.name.empty() ? user.id.text() : user.name);
            }
        }
    };
    search(problem.vehicles);
    search(problem.drivers);
    search(problem.orders);
    if (constexpr int named = 3; users.size() > named + 1) {
        users = users.first(named) << RecordEdits::tr("%n other(s)", nullptr,
                                                      static_cast<int>(users.size()) - named);
    }
    return QLocale().createSeparatedList(users);
}

/// `stem` with the first number, from `number` on, that makes an unused id.
template <class Record>
Id<Record> freeId(const Problem& problem, const QString& stem, std::size_t number) {
    std::string id;
    while (id.empty() || hasId<Record>(problem, id)) {
        id = stem.toStdString() + std::to_string(number++);
    }
    return Id<Record>(id);
}

void prepareNew(Location& location, Problem& problem) {
    auto rows = locationRows(problem);
    rows.emplace_back();
    TravelEdits::rearrangeMatrices(problem.travel, rows);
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

std::string RecordEdits::add(Project& project, RecordKind kind, const std::string& id) {
    const std::array stems{tr("Order"), tr("Vehicle"), tr("Driver"), tr("Trailer"), tr("Location")};
    return withRecordType(kind, [&]<class Record> {
        auto& list = listOf<Record>(project.problem);
        const QString stem = stems[static_cast<std::size_t>(kind)] + u' ';
        Record record{.id = id.empty() ? freeId<Record>(project.problem, stem, list.size() + 1)
                                       : Id<Record>(id)};
        prepareNew(record, project.problem);
        return list.emplace_back(std::move(record)).id.text();
    });
}

Selection::Ids RecordEdits::duplicate(Project& project, RecordKind kind, const Selection::Ids& ids) {
    Problem& problem = project.problem;
    Selection::Ids copies;
    auto rows = locationRows(problem);
    withRecordType(kind, [&]<class Record> {
        auto& list = listOf<Record>(problem);
        for (std::size_t row = 0, originals = list.size(); row < originals; ++row) {
            if (ids.contains(list[row].id.text())) {
                Record copy = list[row];
                copy.id = freeId<Record>(problem, QString::fromStdString(copy.id.text() + '-'), 2);
                if (!copy.name.empty()) {
                    copy.name = tr("%1 (copy)").arg(QString::fromStdString(copy.name)).toStdString();
                }
                copies.insert(list.emplace_back(std::move(copy)).id.text());
                rows.emplace_back(row);
            }
        }
    });
    if (kind == RecordKind::Location) {
        TravelEdits::rearrangeMatrices(problem.travel, rows);
    }
    return copies;
}

QStringList RecordEdits::consequencesOfRemoving(Project project, RecordKind kind, const Selection::Ids& ids) {
    QStringList consequences;
    withRecordType(kind, [&]<class Record> {
        if (const QString users = usersOf<Record>(project.problem, ids); !users.isEmpty()) {
            consequences << tr("It is named by %1, and will be taken off their lists.").arg(users);
        }
        // An order that leaves its tour takes nothing else with it.
        if constexpr (!std::is_same_v<Record, Order>) {
            for (NamedPlan& named : project.plans) {
                bool used = false;
                forEachInPlan<Id<Record>>(named.plan,
                                          [&](const Id<Record>& id) { used |= ids.contains(id.text()); });
                if (used) {
                    consequences << (kind == RecordKind::Vehicle
                                         ? tr("In the plan “%1”, the orders on its tour become unassigned.")
                                         : tr("In the plan “%1”, a tour has to do without it."))
                                        .arg(QString::fromStdString(named.name));
                }
            }
        }
    });
    remove(project, kind, ids);
    return consequences;
}

void RecordEdits::remove(Project& project, RecordKind kind, const Selection::Ids& ids) {
    Problem& problem = project.problem;
    if (kind == RecordKind::Location) {
        TravelEdits::rearrangeMatrices(problem.travel, locationRows(problem, ids));
    }
    const QString users = withRecordType(kind, [&]<class Record> {
        using IdList = std::vector<Id<Record>>;
        const auto isRemoved = [&](const Id<Record>& id) { return ids.contains(id.text()); };
        std::erase_if(listOf<Record>(problem), [&](const Record& record) { return isRemoved(record.id); });
        // A vehicle that lost its depot would silently get an open end.
        if (kind != RecordKind::Location) {
            forEachPart<IdList>(problem, [&](IdList& list) { std::erase_if(list, isRemoved); });
        }
        return usersOf<Record>(problem, ids);
    });
    if (!users.isEmpty()) {
        refuse(tr("Still needed by %1. Change or remove that first.").arg(users));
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

Project RecordEdits::nextDay(const Problem& today) {
    Problem day = today;
    day.orders.clear();
    const QDate date = QDate::fromString(QString::fromStdString(today.date), Qt::ISODate);
    const QDate next =
        date.isValid() ? std::max(date.addDays(1), QDate::currentDate()) : QDate::currentDate();
    day.date = next.toString(Qt::ISODate).toStdString();
    for (Vehicle& vehicle : day.vehicles) {
        vehicle.offDuty = false;
    }
    for (Driver& driver : day.drivers) {
        driver.offDuty = false;
    }
    return {.problem = std::move(day)};
}

} // namespace tourwright::ui
