#include "store/project_tables.h"

#include <unordered_map>

namespace tourwright::store {
namespace {

const std::string& keyText(const Described auto& record) {
    return record.id.text();
}

const std::string& keyText(const NamedPlan& named) {
    return named.name;
}

void putRecord(RowWriter& row, const Described auto& record) {
    row.put("", record);
}

void putRecord(RowWriter& row, const NamedPlan& named) {
    row.put("name", named.name);
    row.put("", named.plan);
}

// A changed record is deleted, which takes its lists with it, and inserted again. References to it hold
// meanwhile, since they are checked only at the commit.
template <class Record>
void writeRecords(Tables& tables, const RecordTable& table, const std::vector<Record>& before,
                  const std::vector<Record>& after) {
    const auto keyed = [&](const Record& record) { return Row{{table.keyColumn, keyText(record)}}; };
    std::unordered_map<std::string_view, std::int64_t> unseen;
    for (std::int64_t position = 0; const Record& record : before) {
        unseen.emplace(keyText(record), position++);
    }
    for (std::int64_t position = 0; position < std::ssize(after); ++position) {
        const Record& record = after[position];
        const auto earlier = unseen.extract(keyText(record));
        if (earlier && before[earlier.mapped()] == record) {
            if (earlier.mapped() != position) {
                tables.update(table.name, keyed(record), {"position", position});
            }
            continue;
        }
        if (earlier) {
            tables.remove(table.name, keyed(record));
        }
        RowWriter row(table.name, {{"position", position}}, table.owner(keyText(record)));
        putRecord(row, record);
        row.insertInto(tables);
    }
    for (const auto& [key, position] : unseen) {
        tables.remove(table.name, keyed(before[position]));
    }
}

void insertMatrix(Tables& tables, const std::string& profile, const TravelMatrix& matrix) {
    for (std::size_t from = 0; from < matrix.size; ++from) {
        RowWriter row("travel_rows", {{"profile", profile}, {"position", static_cast<std::int64_t>(from)}});
        row.put("metres", std::span(matrix.metres).subspan(from * matrix.size, matrix.size));
        row.put("seconds", std::span(matrix.seconds).subspan(from * matrix.size, matrix.size));
        row.insertInto(tables);
    }
}

void insertSource(Tables& tables, const std::string& profile, const TravelSource& source) {
    RowWriter row("travel", {{"profile", profile}, {"kind", std::string(spelling(source))}});
    std::visit(
        [&]<class Kind>(const Kind& settings) {
            if constexpr (Described<Kind>) {
                row.put("", settings);
            }
        },
        source);
    row.insertInto(tables);
    if (const auto* given = std::get_if<MatrixTravel>(&source)) {
        insertMatrix(tables, profile, *given->matrix);
    }
}

using Sources = std::map<std::string, TravelSource>;

/// The standard source is the profile with no name.
Sources sourcesOf(const Travel& travel) {
    Sources sources = travel.profiles;
    sources.emplace("", travel.standard);
    return sources;
}

bool holds(const Sources& sources, const Sources::value_type& entry) {
    const auto found = sources.find(entry.first);
    return found != sources.end() && found->second == entry.second;
}

void writeTravel(Tables& tables, const Sources& before, const Sources& after) {
    for (const auto& entry : before) {
        if (!holds(after, entry)) {
            tables.remove("travel", {{"profile", entry.first}});
        }
    }
    for (const auto& entry : after) {
        if (!holds(before, entry)) {
            insertSource(tables, entry.first, entry.second);
        }
    }
}

auto headOf(const Project& project) {
    return std::tie(project.problem.name, project.problem.date, project.problem.settings,
                    project.currentPlan);
}

void writeHead(Tables& tables, const Project& project) {
    tables.remove("project", {});
    RowWriter row("project", {{"id", 1}});
    row.put("name", project.problem.name);
    row.put("date", project.problem.date);
    row.put("", project.problem.settings);
    row.put("current_plan", project.currentPlan);
    row.insertInto(tables);
}

} // namespace

void writeProject(Tables& tables, const Project* before, const Project& after) {
    const Project nothing;
    const Project& old = before != nullptr ? *before : nothing;
    writeTravel(tables, before != nullptr ? sourcesOf(old.problem.travel) : Sources(),
                sourcesOf(after.problem.travel));
    writeRecords(tables, locationsTable, old.problem.locations, after.problem.locations);
    writeRecords(tables, trailersTable, old.problem.trailers, after.problem.trailers);
    writeRecords(tables, vehiclesTable, old.problem.vehicles, after.problem.vehicles);
    writeRecords(tables, driversTable, old.problem.drivers, after.problem.drivers);
    writeRecords(tables, ordersTable, old.problem.orders, after.problem.orders);
    writeRecords(tables, plansTable, old.plans, after.plans);
    if (before == nullptr || headOf(old) != headOf(after)) {
        writeHead(tables, after);
    }
}

} // namespace tourwright::store
