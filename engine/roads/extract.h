#pragma once

#include "model/geo_point.h"
#include "model/progress.h"

#include <filesystem>
#include <span>
#include <vector>

// Reading OpenStreetMap files. What a handler is given lasts only for its call.

namespace tourwright::osm {

using ObjectId = std::int64_t;

/// In ten-millionths of a degree, as OpenStreetMap has it.
struct Position {
    std::int32_t lat = 0;
    std::int32_t lon = 0;

    static Position of(GeoPoint point);
    GeoPoint degrees() const { return {lat / 1e7, lon / 1e7}; }
    auto operator<=>(const Position&) const = default;
};

struct Tag {
    std::string_view key;
    std::string_view value;
};

struct Tags {
    std::span<const Tag> all;

    /// Empty if there is no such tag.
    std::string_view operator[](std::string_view key) const;
};

struct Node {
    ObjectId id = 0;
    Position position;
    Tags tags;
};

struct Way {
    ObjectId id = 0;
    std::span<const ObjectId> nodes;
    Tags tags;
};

enum class Kind { Node, Way, Relation };

struct Member {
    Kind kind = Kind::Node;
    ObjectId id = 0;
    std::string_view role;
};

struct Relation {
    ObjectId id = 0;
    std::span<const Member> members;
    Tags tags;
};

/// Objects of a kind that has no handler are skipped unread.
struct Handlers {
    std::function<void(const Node&)> node;
    std::function<void(const Way&)> way;
    std::function<void(const Relation&)> relation;
};

/// One pass over an .osm.pbf or .osm file, which is recognised by its content, in the file's order. Throws a
/// FileError or an InputError that names the file, or Cancelled.
void read(const std::filesystem::path& path, const Handlers& handlers, const Watch& watch = {});

/// 32 hexadecimal digits that depend on the file's content alone. The file is read again only if its size or
/// its time has changed since the last call. Throws a FileError, or Cancelled.
std::string fingerprintOf(const std::filesystem::path& path, const Watch& watch = {});

/// The same for bytes in memory.
std::string fingerprintOfBytes(std::string_view bytes);

} // namespace tourwright::osm
