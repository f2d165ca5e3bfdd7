#include "roads/benchmark/invented_region.h"

#include <osmium/builder/attr.hpp>
#include <osmium/io/pbf_output.hpp>

#include <cmath>

namespace tourwright::roads {
namespace {

using namespace osmium::builder::attr;
using osmium::builder::add_node, osmium::builder::add_relation, osmium::builder::add_way;

/// The land is a grid of crossings, 100 m apart and shaken. Each square of this many has one settlement.
constexpr int parish = 30;
constexpr int bendsPerStreet = 3;

/// From 0 to 1, and always the same for the same arguments.
double chance(int x, int y, int purpose) {
    auto bits = static_cast<std::uint64_t>((std::int64_t{x} << 36) + (std::int64_t{y} << 8) + purpose);
    for (const std::uint64_t factor :
         {0x9E37'79B9'7F4A'7C15U, 0xBF58'476D'1CE4'E5B9U, 0x94D0'49BB'1331'11EBU}) {
        bits = (bits ^ bits >> 30) * factor;
    }
    return static_cast<double>(bits >> 11) / 0x1p53;
}

struct Crossing {
    int x = 0;
    int y = 0;

    bool isBuiltUp() const {
        const bool inCity = chance(x / (4 * parish), y / (4 * parish), 0) < 0.06;
        const double radius = inCity ? parish : 3 + 12 * std::pow(chance(x / parish, y / parish, 1), 2);
        return std::max(std::abs(x % parish - parish / 2), std::abs(y % parish - parish / 2)) <= radius;
    }

    osmium::Location location() const {
        return {7 + (x + 0.6 * chance(x, y, 2)) * 0.00135, 47 + (y + 0.6 * chance(x, y, 3)) * 0.0009};
    }
};

/// From a crossing to the next one east or north.
struct Street {
    Crossing from;
    bool north = false;

    Crossing to() const { return {from.x + (north ? 0 : 1), from.y + (north ? 1 : 0)}; }
    double luck(int purpose) const { return chance(from.x, from.y, 2 * purpose + (north ? 1 : 0)); }

    /// Null if there is none.
    const char* highway() const {
        const int line = north ? from.x : from.y;
        const bool builtUp = from.isBuiltUp() && to().isBuiltUp();
        if (line % parish == parish / 2) {
            const int number = line / parish;
            return number % 6 == 0 ? "primary" : number % 2 == 0 ? "secondary" : "tertiary";
        }
        if (builtUp && line % (parish / 3) == 0) {
            return "tertiary";
        }
        return !builtUp || luck(2) > 0.55 ? nullptr : luck(3) < 0.3 ? "service" : "residential";
    }
};

class RegionWriter {
public:
    RegionWriter(const std::filesystem::path& path, int side)
        : side_(side),
          writer_(osmium::io::File(path.string(), "pbf,add_metadata=false"), osmium::io::overwrite::allow) {}

    void write() {
        forEachCrossing(&RegionWriter::writeNodes);
        forEachCrossing(&RegionWriter::writeWays);
        forEachCrossing(&RegionWriter::writeBannedTurn);
        writer_(std::move(buffer_));
        writer_.close();
    }

private:
    static osmium::memory::Buffer newBuffer() { return osmium::memory::Buffer(1 << 20); }

    void forEachCrossing(void (RegionWriter::*visit)(Crossing)) {
        for (int y = 0; y < side_; ++y) {
            for (int x = 0; x < side_; ++x) {
                (this->*visit)({x, y});
            }
            writer_(std::exchange(buffer_, newBuffer()));
        }
    }

    /// Each crossing has sixteen ids, for what begins there.
    std::int64_t idOf(Crossing crossing, int part = 0) const {
        return (std::int64_t{crossing.y} * side_ + crossing.x) * 16 + part + 1;
    }
    std::int64_t bendOf(const Street& street, int bend) const {
        return idOf(street.from, 1 + bend + (street.north ? bendsPerStreet : 0));
    }
    std::int64_t wayOf(const Street& street) const { return idOf(street.from, street.north ? 1 : 0); }

    bool exists(const Street& street) const {
        return std::min(street.from.x, street.from.y) >= 0 &&
               std::max(street.to().x, street.to().y) < side_ && street.highway() != nullptr;
    }

    void writeNodes(Crossing at) {
        const std::array streets{Street{at, false}, Street{at, true}, Street{{at.x - 1, at.y}, false},
                                 Street{{at.x, at.y - 1}, true}};
        const auto count =
            std::ranges::count_if(streets, [&](const Street& street) { return exists(street); });
        if (count == 4 && chance(at.x, at.y, 20) < 0.1) {
            add_node(buffer_, _id(idOf(at)), _location(at.location()), _tag("highway", "traffic_signals"));
        } else if (count > 0) {
            add_node(buffer_, _id(idOf(at)), _location(at.location()));
        }
        for (const Street& street : {streets[0], streets[1]}) {
            for (int bend = 0; bend < bendsPerStreet && exists(street); ++bend) {
                const double share = (bend + 1.0) / (bendsPerStreet + 1);
                const double sway = 0.0001 * (street.luck(12 + bend) - 0.5);
                add_node(
                    buffer_, _id(bendOf(street, bend)),
                    _location(std::lerp(at.location().lon(), street.to().location().lon(), share) + sway,
                              std::lerp(at.location().lat(), street.to().location().lat(), share) + sway));
            }
        }
    }

    void writeWays(Crossing at) {
        for (const bool north : {false, true}) {
            if (const Street street{at, north}; exists(street) && !continues(street)) {
                writeStreet(street);
            }
        }
        // Every tenth country road has a motorway beside it, with an exit at every second settlement.
        constexpr int exits = 2 * parish;
        for (const bool north : {false, true}) {
            const Crossing next{at.x + (north ? 0 : exits), at.y + (north ? exits : 0)};
            if ((north ? at.x : at.y) % (10 * parish) == parish / 2 &&
                (north ? at.y : at.x) % exits == parish / 2 && std::max(next.x, next.y) < side_) {
                add_way(buffer_, _id(idOf(at, north ? 3 : 2)), _nodes({idOf(at), idOf(next)}),
                        _tag("highway", "motorway"), _tag("oneway", "no"), _tag("maxspeed", "120"));
            }
        }
    }

    /// Out in the country a way runs on from one settlement to the next.
    bool continues(const Street& street) const {
        return !street.from.isBuiltUp() && (street.north ? street.from.y : street.from.x) > 0;
    }

    void writeStreet(const Street& first) {
        std::vector<std::int64_t> nodes{idOf(first.from)};
        Street street = first;
        do {
            for (int bend = 0; bend < bendsPerStreet; ++bend) {
                nodes.push_back(bendOf(street, bend));
            }
            street.from = street.to();
            nodes.push_back(idOf(street.from));
        } while (exists(street) && continues(street));
        const std::string_view highway = first.highway();
        const bool minor = highway == "residential" || highway == "service";
        const char* oneway = !minor || first.luck(4) > 0.12 ? "no" : first.luck(5) < 0.5 ? "yes" : "-1";
        const char* limit = nodes.size() > bendsPerStreet + 2 ? (first.luck(6) < 0.5 ? "100" : "70")
                            : minor                           ? "30"
                                                              : "50";
        add_way(buffer_, _id(wayOf(first)), _nodes(nodes), _tag("highway", first.highway()),
                _tag("oneway", oneway), _tag("maxspeed", highway == "service" ? "" : limit),
                _tag("access", minor && first.luck(7) < 0.03 ? "destination" : ""));
    }

    void writeBannedTurn(Crossing at) {
        const Street from{{at.x - 1, at.y}, false};
        if (const Street to{at, true}; chance(at.x, at.y, 21) < 0.03 && exists(from) && exists(to)) {
            using osmium::item_type;
            add_relation(buffer_, _id(idOf(at)), _member(item_type::way, wayOf(from), "from"),
                         _member(item_type::node, idOf(at), "via"), _member(item_type::way, wayOf(to), "to"),
                         _tag("type", "restriction"), _tag("restriction", "no_left_turn"));
        }
    }

    int side_;
    osmium::io::Writer writer_;
    osmium::memory::Buffer buffer_ = newBuffer();
};

} // namespace

void writeInventedRegion(const std::filesystem::path& path, std::size_t junctions) {
    constexpr double junctionsPerCrossing = 0.29;
    RegionWriter(path, static_cast<int>(std::sqrt(static_cast<double>(junctions) / junctionsPerCrossing)))
        .write();
}

} // namespace tourwright::roads
