#include "services/polyline.h"

namespace tourwright {
namespace {

/// Five bits to a letter, the lowest first, and the sign in the lowest bit of all.
std::optional<std::int64_t> takeDifference(std::string_view& text) {
    std::int64_t bits = 0;
    for (int shift = 0; shift <= 30 && !text.empty() && text.front() >= '?'; shift += 5) {
        const std::int64_t chunk = text.front() - '?';
        text.remove_prefix(1);
        bits |= (chunk & 31) << shift;
        if (chunk < 32) {
            return bits % 2 == 0 ? bits / 2 : ~(bits / 2);
        }
    }
    return std::nullopt;
}

} // namespace

std::optional<Polyline> decodePolyline(std::string_view text) {
    Polyline line;
    std::int64_t lat = 0;
    std::int64_t lon = 0;
    while (!text.empty()) {
        const std::optional<std::int64_t> north = takeDifference(text);
        const std::optional<std::int64_t> east = takeDifference(text);
        if (!north || !east) {
            return std::nullopt;
        }
        lat += *north;
        lon += *east;
        line.push_back({static_cast<double>(lat) / 1e6, static_cast<double>(lon) / 1e6});
        if (!isOnEarth(line.back())) {
            return std::nullopt;
        }
    }
    return line;
}

} // namespace tourwright
