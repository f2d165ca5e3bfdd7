#pragma once

#include "importing/record_kind.h"

#include <unordered_map>
#include <unordered_set>

namespace tourwright::importing {

/// The ids of one kind of record, found by what a cell may call them.
class Directory {
public:
    Directory() = default;
    Directory(const Problem& problem, RecordKind kind);

    void add(const std::string& id, const std::string& name, std::size_t position);
    /// For a record that others may name before its own row is read. It has no position yet.
    void expect(const std::string& id) { expected_.insert(id); }

    std::optional<std::size_t> positionOf(const std::string& id) const;
    /// The record with this id, or else the only one with this id or name in any case.
    std::optional<std::string> idOf(const std::string& idOrName) const;

private:
    std::unordered_map<std::string, std::size_t> positions_;
    std::unordered_set<std::string> expected_;
    /// Empty where several records go by a name.
    std::unordered_map<std::string, std::string> idsByName_;
};

/// A Directory for each kind of record, made when it is first needed. The problem must outlive it.
class Directories {
public:
    explicit Directories(const Problem& problem) : problem_(problem) {}

    Directory& of(RecordKind kind);

private:
    const Problem& problem_;
    std::array<std::optional<Directory>, recordKinds.size()> directories_;
};

/// "A7 (2)" for 2, and `id` itself for 1.
std::string numbered(const std::string& id, std::size_t number);

} // namespace tourwright::importing
