#pragma once

#include "model/project.h"
#include "store/rows.h"

namespace tourwright::store {

/// Call both within a transaction.
Project readProject(Tables& tables);
/// `before` is what the tables hold, or null if they are empty. Touches only the records that differ.
void writeProject(Tables& tables, const Project* before, const Project& after);

/// A table of records that have a name of their own, and a `position`.
struct RecordTable {
    const char* name;
    const char* stem;
    const char* keyColumn;

    Owner owner(const std::string& key) const { return {stem, {{columnName(stem, keyColumn), key}}}; }
};

inline constexpr RecordTable locationsTable{"locations", "location", "id"};
inline constexpr RecordTable vehiclesTable{"vehicles", "vehicle", "id"};
inline constexpr RecordTable trailersTable{"trailers", "trailer", "id"};
inline constexpr RecordTable driversTable{"drivers", "driver", "id"};
inline constexpr RecordTable ordersTable{"orders", "order", "id"};
inline constexpr RecordTable plansTable{"plans", "plan", "name"};

} // namespace tourwright::store
