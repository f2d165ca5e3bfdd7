#pragma once

#include "model/error.h"

#include <map>
#include <memory>
#include <variant>

namespace SQLite {
class Database;
class Statement;
} // namespace SQLite

namespace tourwright::store {

using Bytes = std::vector<std::uint8_t>;
using Cell = std::variant<std::monostate, std::int64_t, double, std::string, Bytes>;

struct Column {
    std::string name;
    Cell cell;
};
using Row = std::vector<Column>;

/// The file is not as Tourwright left it. `cause` is a clause.
InputError damaged(const Text& cause);

/// Whole rows into and out of the tables of a database, which must outlive it. A key selects the rows that
/// agree with it in all its columns. Names of tables and columns are the program's own, never a user's.
class Tables {
public:
    explicit Tables(SQLite::Database& database);
    ~Tables();

    void insert(const std::string& table, const Row& row);
    void update(const std::string& table, const Row& key, const Column& change);
    void remove(const std::string& table, const Row& key);
    std::vector<Row> select(const std::string& table, const Row& key, const std::string& orderBy);

private:
    SQLite::Statement& prepared(const std::string& sql, const Row& parameters);

    SQLite::Database& database_;
    std::map<std::string, std::unique_ptr<SQLite::Statement>> statements_;
};

} // namespace tourwright::store
