#include "store/project_tables.h"

namespace tourwright::store {
namespace {

void getRecord(const RowReader& row, Described auto& record) {
    row.get("", record);
}

void getRecord(const RowReader& row, NamedPlan& named) {
    row.get("name", named.name);
    row.get("", named.plan);
}

template <class Record>
void readRecords(Tables& tables, const RecordTable& table, std::vector<Record>& records) {
    for (const Row& row : tables.select(table.name, {}, "position")) {
        const Owner owner = table.owner(RowReader(tables, row).text(table.keyColumn));
        getRecord(RowReader(tables, row, owner), records.emplace_back());
    }
}

TravelMatrix readMatrix(Tables& tables, const std::string& profile) {
    const std::vector<Row> rows = tables.select("travel_rows", {{"profile", profile}}, "position");
    TravelMatrix matrix{.size = rows.size()};
    for (const Row& row : rows) {
        const RowReader reader(tables, row);
        reader.appendMatrixRow("metres", matrix.size, matrix.metres);
        reader.appendMatrixRow("seconds", matrix.size, matrix.seconds);
    }
    return matrix;
}

Travel readTravel(Tables& tables) {
    Travel travel;
    for (const Row& row : tables.select("travel", {}, "profile")) {
        const RowReader reader(tables, row);
        const std::string& profile = reader.text("profile");
        TravelSource& source = profile.empty() ? travel.standard : travel.profiles[profile];
        source = travelOfKind(reader.choice("kind", Keys<TravelSource>::all));
        std::visit(
            [&]<class Kind>(Kind& settings) {
                if constexpr (Described<Kind>) {
                    reader.get("", settings);
                } else {
                    settings.matrix = std::make_shared<const TravelMatrix>(readMatrix(tables, profile));
                }
            },
            source);
    }
    return travel;
}

} // namespace

Project readProject(Tables& tables) {
    const std::vector<Row> heads = tables.select("project", {}, "id");
    if (heads.empty()) {
        throw damaged(Text("table %1 is empty", "project"));
    }
    Project project;
    Problem& problem = project.problem;
    const RowReader head(tables, heads.front());
    head.get("name", problem.name);
    head.get("date", problem.date);
    head.get("", problem.settings);
    head.get("current_plan", project.currentPlan);
    problem.travel = readTravel(tables);
    readRecords(tables, locationsTable, problem.locations);
    readRecords(tables, vehiclesTable, problem.vehicles);
    readRecords(tables, trailersTable, problem.trailers);
    readRecords(tables, driversTable, problem.drivers);
    readRecords(tables, ordersTable, problem.orders);
    readRecords(tables, plansTable, project.plans);
    return project;
}

} // namespace tourwright::store
