#include "travel/answer_coding.h"

#include "roads/extract.h"

namespace tourwright {
namespace {

constexpr std::uint64_t hasRoadFlag = 1;
constexpr std::uint64_t outsideFlag = 2;

class AnswerWriter {
public:
    void number(std::uint64_t value) {
        for (; value >= 128; value >>= 7) {
            bytes += static_cast<char>(value | 128);
        }
        bytes += static_cast<char>(value);
    }

    /// As its difference from the point before.
    void point(GeoPoint degrees) {
        const osm::Position position = osm::Position::of(degrees);
        for (const std::int64_t step :
             {std::int64_t{position.lat} - last_.lat, std::int64_t{position.lon} - last_.lon}) {
            number(step < 0 ? -2 * step - 1 : 2 * step);
        }
        last_ = position;
    }

    void approaches(const std::vector<Approach>& all) {
        number(all.size());
        for (const Approach& approach : all) {
            point(approach.place);
            point(approach.road.value_or(approach.place));
            number(std::llround(approach.metres));
            number((approach.road ? hasRoadFlag : 0) | (approach.outsideExtract ? outsideFlag : 0));
        }
    }

    std::string bytes;

private:
    osm::Position last_;
};

/// After a fault it gives zeros.
class AnswerReader {
public:
    explicit AnswerReader(std::string_view bytes) : bytes_(bytes) {}

    std::uint64_t number(std::uint64_t most) {
        std::uint64_t value = 0;
        for (int shift = 0; shift < 63 && !bytes_.empty(); shift += 7) {
            const auto byte = static_cast<std::uint8_t>(bytes_.front());
            bytes_.remove_prefix(1);
            value |= std::uint64_t{byte & 127U} << shift;
            if (byte < 128) {
                return checked(value, most);
            }
        }
        return checked(1, 0);
    }

    /// A number of things that take at least a byte each.
    std::size_t count(std::uint64_t claimed) { return checked(claimed, bytes_.size()); }
    std::size_t count() { return number(bytes_.size()); }

    GeoPoint point() {
        for (double* coordinate : {&last_.lat, &last_.lon}) {
            const auto bits = static_cast<std::int64_t>(number(std::uint64_t{1} << 34));
            *coordinate += static_cast<double>(bits % 2 == 0 ? bits / 2 : ~(bits / 2));
        }
        const GeoPoint degrees{last_.lat / 1e7, last_.lon / 1e7};
        sound_ &= isOnEarth(degrees);
        return degrees;
    }

    std::vector<Approach> approaches() {
        std::vector<Approach> all(count());
        for (Approach& approach : all) {
            approach = {point(), point(), static_cast<double>(number(Leg::longest))};
            const std::uint64_t flags = number(hasRoadFlag | outsideFlag);
            approach.road = (flags & hasRoadFlag) != 0 ? approach.road : std::nullopt;
            approach.outsideExtract = (flags & outsideFlag) != 0;
        }
        return all;
    }

    bool endedWell() const { return sound_ && bytes_.empty(); }

private:
    std::uint64_t checked(std::uint64_t value, std::uint64_t most) {
        sound_ &= value <= most;
        return sound_ ? value : 0;
    }

    std::string_view bytes_;
    /// In the units of an osm::Position.
    GeoPoint last_;
    bool sound_ = true;
};

} // namespace

std::string toAnswer(const LegBlock& block) {
    AnswerWriter writer;
    writer.approaches(block.from);
    writer.approaches(block.to);
    for (const Leg leg : block.legs) {
        writer.number(leg.hasRoad() ? leg.distance().count() + 1 : 0);
        writer.number(leg.hasRoad() ? leg.duration().count() : 0);
    }
    return std::move(writer.bytes);
}

std::optional<LegBlock> blockInAnswer(std::string_view answer) {
    AnswerReader reader(answer);
    LegBlock block{reader.approaches(), reader.approaches()};
    block.legs.resize(reader.count(block.from.size() * block.to.size()));
    for (Leg& leg : block.legs) {
        const auto metres = static_cast<std::int32_t>(reader.number(Leg::longest + 1)) - 1;
        const auto seconds = static_cast<std::int32_t>(reader.number(Leg::longest));
        leg = metres < 0 ? Leg::noRoad() : Leg(metres, seconds);
    }
    return reader.endedWell() ? std::optional(std::move(block)) : std::nullopt;
}

std::string toAnswer(const Polyline& line) {
    AnswerWriter writer;
    writer.number(line.size());
    for (const GeoPoint point : line) {
        writer.point(point);
    }
    return std::move(writer.bytes);
}

std::optional<Polyline> lineInAnswer(std::string_view answer) {
    AnswerReader reader(answer);
    Polyline line(reader.count());
    std::ranges::generate(line, [&] { return reader.point(); });
    return reader.endedWell() ? std::optional(std::move(line)) : std::nullopt;
}

} // namespace tourwright
