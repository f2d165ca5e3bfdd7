#include "store/tables.h"

#include <SQLiteCpp/SQLiteCpp.h>

namespace tourwright::store {
namespace {

// Unlike double quotes, brackets never let SQLite take a missing column for a string.
std::string identifier(const std::string& name) {
    return '[' + name + ']';
}

std::string whereClause(const Row& key) {
    std::string sql;
    for (const Column& column : key) {
        sql.append(sql.empty() ? " WHERE " : " AND ").append(identifier(column.name)).append(" = ?");
    }
    return sql;
}

struct Binder {
    SQLite::Statement& statement;
    int index;

    void operator()(std::monostate /*null*/) const { statement.bind(index); }
    void operator()(const Bytes& bytes) const {
        statement.bind(index, bytes.data(), static_cast<int>(bytes.size()));
    }
    void operator()(const auto& value) const { statement.bind(index, value); }
};

Cell cellOf(const SQLite::Column& column) {
    if (column.isInteger()) {
        return column.getInt64();
    }
    if (column.isFloat()) {
        return column.getDouble();
    }
    if (column.isText()) {
        return column.getString();
    }
    if (column.isBlob()) {
        const auto* first = static_cast<const std::uint8_t*>(column.getBlob());
        return Bytes(first, first + column.getBytes());
    }
    return {};
}

} // namespace

InputError damaged(const Text& cause) {
    return InputError(
        Text("The project is damaged (%1). Use a backup, or make it again from its JSON.", cause));
}

Tables::Tables(SQLite::Database& database) : database_(database) {}

Tables::~Tables() = default;

void Tables::insert(const std::string& table, const Row& row) {
    std::string names;
    std::string marks;
    for (const Column& column : row) {
        names.append(names.empty() ? "" : ", ").append(identifier(column.name));
        marks.append(marks.empty() ? "?" : ", ?");
    }
    prepared("INSERT INTO " + identifier(table) + " (" + names + ") VALUES (" + marks + ')', row).exec();
}

void Tables::update(const std::string& table, const Row& key, const Column& change) {
    Row parameters{change};
    parameters.insert(parameters.end(), key.begin(), key.end());
    prepared("UPDATE " + identifier(table) + " SET " + identifier(change.name) + " = ?" + whereClause(key),
             parameters)
        .exec();
}

void Tables::remove(const std::string& table, const Row& key) {
    prepared("DELETE FROM " + identifier(table) + whereClause(key), key).exec();
}

std::vector<Row> Tables::select(const std::string& table, const Row& key, const std::string& orderBy) {
    SQLite::Statement& query = prepared(
        "SELECT * FROM " + identifier(table) + whereClause(key) + " ORDER BY " + identifier(orderBy), key);
    std::vector<Row> rows;
    while (query.executeStep()) {
        Row& row = rows.emplace_back();
        row.reserve(query.getColumnCount());
        for (int at = 0; at < query.getColumnCount(); ++at) {
            row.push_back({query.getColumnName(at), cellOf(query.getColumn(at))});
        }
    }
    return rows;
}

SQLite::Statement& Tables::prepared(const std::string& sql, const Row& parameters) {
    std::unique_ptr<SQLite::Statement>& statement = statements_[sql];
    if (!statement) {
        statement = std::make_unique<SQLite::Statement>(database_, sql);
    }
    statement->reset();
    int index = 0;
    for (const Column& parameter : parameters) {
        std::visit(Binder{*statement, ++index}, parameter.cell);
    }
    return *statement;
}

} // namespace tourwright::store
