#include "services/server_router.h"

#include <nlohmann/json.hpp>

#include <format>

namespace tourwright {
namespace {

std::string coordinatesOf(Router::Places places) {
    std::string text;
    for (const GeoPoint& place : places) {
        text += std::format("{}{:.6f},{:.6f}", text.empty() ? "" : ";", place.lon, place.lat);
    }
    return text;
}

std::string indicesOf(std::size_t first, std::size_t count) {
    std::string text = std::to_string(first);
    for (std::size_t index = first + 1; index < first + count; ++index) {
        text += ';' + std::to_string(index);
    }
    return text;
}

GeoPoint pointOfWaypoint(const nlohmann::json& waypoint) {
    return {waypoint.at("location").at(1), waypoint.at("location").at(0)};
}

/// A route comes as one line, and may pass a waypoint more than once. The leg ends at the point that is
/// nearest to the waypoint and to the leg's length together.
std::size_t endOfLeg(const Polyline& route, std::size_t start, GeoPoint waypoint, double legMetres) {
    std::pair best{std::numeric_limits<double>::infinity(), start};
    double metres = 0;
    for (std::size_t at = start; at < route.size() && metres <= 2 * legMetres + 100; ++at) {
        metres += at > start ? metresBetween(route[at - 1], route[at]) : 0;
        best = std::min(best, {metresBetween(route[at], waypoint) + std::abs(metres - legMetres) / 100, at});
    }
    return best.second;
}

class Osrm : public ServerRouter {
public:
    // The two hundred coordinates of a full table, with their indices, stay well below 8 KB.
    Osrm(const std::string& url, Patience patience)
        : ServerRouter("OSRM", url, patience, {.tableSide = 100, .routePlaces = 200}) {}

private:
    Reply<LegBlock> askForLegs(Places from, Places to, const std::stop_token& stop) override {
        const Reply<nlohmann::json> reply =
            ask("/table/v1/driving/" + coordinatesOf(from) + ';' + coordinatesOf(to) +
                    "?sources=" + indicesOf(0, from.size()) +
                    "&destinations=" + indicesOf(from.size(), to.size()) + "&annotations=duration,distance",
                stop);
        if (const auto* refusal = std::get_if<Refusal>(&reply)) {
            return *refusal;
        }
        const auto& table = std::get<nlohmann::json>(reply);
        LegBlock block{approachesOf(from, table.at("sources")), approachesOf(to, table.at("destinations"))};
        for (std::size_t row = 0; row < from.size(); ++row) {
            const nlohmann::json& metres = table.at("distances").at(row);
            const nlohmann::json& seconds = table.at("durations").at(row);
            expect(metres.size() == to.size());
            for (std::size_t column = 0; column < to.size(); ++column) {
                const bool found = !metres.at(column).is_null() && !seconds.at(column).is_null();
                block.legs.push_back(found ? legOf(metres[column], seconds[column]) : Leg::noRoad());
            }
        }
        return block;
    }

    Reply<std::vector<Polyline>> askForLines(Places places, const std::stop_token& stop) override {
        // As in a table, a leg may set off in either direction.
        const Reply<nlohmann::json> reply =
            ask("/route/v1/driving/" + coordinatesOf(places) +
                    "?overview=full&geometries=polyline6&continue_straight=false",
                stop);
        if (const auto* refusal = std::get_if<Refusal>(&reply)) {
            return *refusal;
        }
        const auto& answer = std::get<nlohmann::json>(reply);
        const nlohmann::json& legs = answer.at("routes").at(0).at("legs");
        const Polyline route = lineOf(answer.at("routes").at(0).at("geometry"));
        std::vector<Polyline> lines;
        for (std::size_t leg = 0, start = 0; leg < legs.size(); ++leg) {
            const std::size_t end =
                leg + 1 == legs.size()
                    ? route.size() - 1
                    : endOfLeg(route, start, pointOfWaypoint(answer.at("waypoints").at(leg + 1)),
                               legs.at(leg).at("distance"));
            lines.emplace_back(route.data() + start, route.data() + end + 1);
            start = end;
        }
        return lines;
    }

    Reply<nlohmann::json> ask(const std::string& target, const std::stop_token& stop) {
        const HttpReply reply = http().get(target + "&generate_hints=false", stop);
        nlohmann::json answer = nlohmann::json::parse(reply.body, nullptr, false);
        const std::string code = answer.is_object() ? answer.value("code", "") : "";
        if (code == "Ok") {
            return Reply<nlohmann::json>(std::in_place_index<0>, std::move(answer));
        }
        if (code == "TooBig" || reply.status == 414) {
            return Refusal::TooLarge;
        }
        if (code == "NoSegment") {
            return Refusal::OffRoad;
        }
        if (code == "NoRoute" || code == "NoTable") {
            return Refusal::NoWay;
        }
        fail(reply, answer.is_object() ? answer.value("message", code) : "");
    }

    std::vector<Approach> approachesOf(Places places, const nlohmann::json& waypoints) const {
        expect(waypoints.size() == places.size());
        std::vector<Approach> approaches;
        for (const nlohmann::json& waypoint : waypoints) {
            const GeoPoint place = places[approaches.size()];
            const GeoPoint road = pointOfWaypoint(waypoint);
            approaches.push_back({place, road, waypoint.value("distance", metresBetween(place, road))});
        }
        return approaches;
    }
};

} // namespace

std::unique_ptr<Router> osrmRouter(const std::string& url, Patience patience) {
    return std::make_unique<Osrm>(url, patience);
}

} // namespace tourwright
