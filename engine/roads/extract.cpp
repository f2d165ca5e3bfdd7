#include "roads/extract.h"

#include "disk/file_errors.h"
#include "disk/whole_file.h"

#include <osmium/io/pbf_input.hpp>
#include <osmium/io/xml_input.hpp>
#include <osmium/osm.hpp>

#include <algorithm>
#include <cmath>

namespace tourwright::osm {
namespace {

namespace fs = std::filesystem;

/// libosmium's name for it.
const char* formatOf(const fs::path& path) {
    const std::string start = readBytes(path, 4096);
    if (start.substr(0, 32).find("OSMHeader") != std::string::npos) {
        return "pbf";
    }
    const bool isUtf16 = start.starts_with("\xFF\xFE<") || start.starts_with("\xFE\xFF");
    if (isUtf16 || start.find("<osm") != std::string::npos) {
        return "osm";
    }
    throw InputError(aboutFile(path, Text("This is no OpenStreetMap extract. Choose an .osm.pbf file, or an "
                                          ".osm file that is not compressed.")));
}

osmium::osm_entity_bits::type kindsFor(const Handlers& handlers) {
    namespace bits = osmium::osm_entity_bits;
    return (handlers.node ? bits::node : bits::nothing) | (handlers.way ? bits::way : bits::nothing) |
           (handlers.relation ? bits::relation : bits::nothing);
}

/// Runs `work` of libosmium's, and puts its failure into words for users.
decltype(auto) decoding(const fs::path& path, auto&& work) {
    try {
        return work();
    } catch (const std::bad_alloc&) {
        throw;
    } catch (const std::system_error& error) {
        throw cannotRead(path, error.code());
    } catch (const std::exception& error) {
        throw InputError(aboutFile(
            path, Text("The extract is damaged or incomplete (%1). Download it again.", error.what())));
    }
}

/// Hands libosmium's objects to the handlers, in types that need none of its headers.
class Relay {
public:
    explicit Relay(const Handlers& handlers) : handlers_(handlers) {}

    void pass(const osmium::OSMObject& object) {
        tags_.clear();
        for (const osmium::Tag& tag : object.tags()) {
            tags_.push_back({tag.key(), tag.value()});
        }
        switch (object.type()) {
        case osmium::item_type::node: passNode(static_cast<const osmium::Node&>(object)); break;
        case osmium::item_type::way: passWay(static_cast<const osmium::Way&>(object)); break;
        case osmium::item_type::relation: passRelation(static_cast<const osmium::Relation&>(object)); break;
        default: break;
        }
    }

private:
    void passNode(const osmium::Node& node) const {
        if (const osmium::Location location = node.location(); location.valid()) {
            handlers_.node({node.id(), {location.y(), location.x()}, {tags_}});
        }
    }

    void passWay(const osmium::Way& way) {
        nodes_.clear();
        for (const osmium::NodeRef& node : way.nodes()) {
            nodes_.push_back(node.ref());
        }
        handlers_.way({way.id(), nodes_, {tags_}});
    }

    void passRelation(const osmium::Relation& relation) {
        members_.clear();
        for (const osmium::RelationMember& member : relation.members()) {
            const Kind kind = member.type() == osmium::item_type::node  ? Kind::Node
                              : member.type() == osmium::item_type::way ? Kind::Way
                                                                        : Kind::Relation;
            members_.push_back({kind, member.ref(), member.role()});
        }
        handlers_.relation({relation.id(), members_, {tags_}});
    }

    const Handlers& handlers_;
    std::vector<Tag> tags_;
    std::vector<ObjectId> nodes_;
    std::vector<Member> members_;
};

} // namespace

Position Position::of(GeoPoint point) {
    return {static_cast<std::int32_t>(std::lround(point.lat * 1e7)),
            static_cast<std::int32_t>(std::lround(point.lon * 1e7))};
}

std::string_view Tags::operator[](std::string_view key) const {
    const auto found = std::ranges::find(all, key, &Tag::key);
    return found == all.end() ? std::string_view() : found->value;
}

void read(const fs::path& path, const Handlers& handlers, const Watch& watch) {
    // libosmium would take a relative name such as "http:x" for an address, and fetch it.
    const osmium::io::File file(displayName(fs::absolute(path)), formatOf(path));
    const Text activity("Reading %1", displayName(path.filename()));
    osmium::thread::Pool pool(static_cast<int>(std::thread::hardware_concurrency()));
    osmium::io::Reader reader = decoding(
        path, [&] { return osmium::io::Reader(file, kindsFor(handlers), osmium::io::read_meta::no, pool); });
    const auto size = static_cast<double>(std::max<std::size_t>(reader.file_size(), 1));
    Relay relay(handlers);
    while (const osmium::memory::Buffer buffer = decoding(path, [&] { return reader.read(); })) {
        watch.report(activity, static_cast<double>(reader.offset()) / size);
        for (const osmium::OSMObject& object : buffer.select<osmium::OSMObject>()) {
            if (object.visible()) {
                relay.pass(object);
            }
        }
    }
    decoding(path, [&] { reader.close(); });
}

} // namespace tourwright::osm
