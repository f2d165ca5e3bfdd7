#include "model/router.h"
#include "roads/loopback_server.h"
#include "roads/tag_values.h"

#include <nlohmann/json.hpp>

namespace tourwright {
namespace {

using nlohmann::json;
using Reply = LoopbackServer::Reply;

bool isCutOff(GeoPoint place) {
    return place.lat >= 60;
}

bool isRoadless(GeoPoint place) {
    return place.lat < -60;
}

/// Null where there is no way.
json mockLeg(GeoPoint from, GeoPoint to, double unit) {
    return isCutOff(from) != isCutOff(to) ? json() : json(metresBetween(from, to) / unit);
}

/// Each leg has a bend, 0.001° north of its middle.
std::string encodedRoute(Router::Places places) {
    std::string text;
    std::array<long, 2> last{};
    const auto add = [&](GeoPoint point) {
        const std::array next{std::lround(point.lat * 1e6), std::lround(point.lon * 1e6)};
        for (const long step : {next[0] - last[0], next[1] - last[1]}) {
            long bits = step < 0 ? -2 * step - 1 : 2 * step;
            for (; bits >= 32; bits /= 32) {
                text += static_cast<char>(95 + bits % 32);
            }
            text += static_cast<char>(63 + bits);
        }
        last = next;
    };
    add(places.front());
    for (std::size_t at = 1; at < places.size(); ++at) {
        add({(places[at - 1].lat + places[at].lat) / 2 + 0.001, (places[at - 1].lon + places[at].lon) / 2});
        add(places[at]);
    }
    return text;
}

json waypointOf(GeoPoint place) {
    return {{"location", {place.lon, place.lat}}, {"distance", 0}};
}

Reply osrmError(const char* code) {
    return {400, json{{"code", code}, {"message", code}}.dump()};
}

Reply osrmTable(const std::vector<GeoPoint>& places, const LoopbackServer::Request& request,
                std::size_t tableSide) {
    json answer{{"code", "Ok"}};
    std::map<std::string, std::vector<GeoPoint>> chosen;
    for (const char* key : {"sources", "destinations"}) {
        for (const std::string_view index : roads::partsOf(request.query.at(key))) {
            answer[key].push_back(
                waypointOf(chosen[key].emplace_back(places.at(std::stoul(std::string(index))))));
        }
    }
    if (chosen["sources"].size() * chosen["destinations"].size() > tableSide * tableSide) {
        return osrmError("TooBig");
    }
    for (std::size_t row = 0; row < chosen["sources"].size(); ++row) {
        for (const GeoPoint to : chosen["destinations"]) {
            answer["distances"][row].push_back(mockLeg(chosen["sources"][row], to, 1));
            answer["durations"][row].push_back(mockLeg(chosen["sources"][row], to, 10));
        }
    }
    return {200, answer.dump()};
}

Reply osrmRoute(const std::vector<GeoPoint>& places) {
    json answer{{"code", "Ok"}, {"waypoints", json::array({waypointOf(places.front())})}};
    answer["routes"][0]["geometry"] = encodedRoute(places);
    for (std::size_t at = 1; at < places.size(); ++at) {
        if (mockLeg(places[at - 1], places[at], 1).is_null()) {
            return osrmError("NoRoute");
        }
        answer["waypoints"].push_back(waypointOf(places[at]));
        answer["routes"][0]["legs"].push_back({{"distance", mockLeg(places[at - 1], places[at], 1)}});
    }
    return {200, answer.dump()};
}

Reply valhallaError(int code) {
    return {400, json{{"error_code", code}, {"error", "Refused"}, {"status_code", 400}}.dump()};
}

std::vector<GeoPoint> placesIn(const json& locations) {
    std::vector<GeoPoint> places;
    for (const json& location : locations) {
        places.push_back({location.at("lat"), location.at("lon")});
    }
    return places;
}

Reply valhallaTable(const json& request, std::size_t mostPairs) {
    const std::vector<GeoPoint> sources = placesIn(request.at("sources"));
    const std::vector<GeoPoint> targets = placesIn(request.at("targets"));
    if (sources.size() * targets.size() > mostPairs) {
        return valhallaError(150);
    }
    json answer{{"sources", request["sources"]}, {"targets", request["targets"]}, {"units", "kilometers"}};
    for (std::size_t row = 0; row < sources.size(); ++row) {
        for (const GeoPoint to : targets) {
            if (metresBetween(sources[row], to) > 400'000) {
                return valhallaError(154);
            }
            answer["sources_to_targets"][row].push_back(
                {{"distance", mockLeg(sources[row], to, 1000)}, {"time", mockLeg(sources[row], to, 10)}});
        }
    }
    if (std::ranges::any_of(sources, isRoadless) || std::ranges::any_of(targets, isRoadless)) {
        return valhallaError(171);
    }
    return {200, answer.dump()};
}

Reply valhallaRoute(const std::vector<GeoPoint>& places) {
    if (places.size() > 20) {
        return valhallaError(150);
    }
    json trip;
    for (std::size_t at = 1; at < places.size(); ++at) {
        if (mockLeg(places[at - 1], places[at], 1).is_null()) {
            return valhallaError(170);
        }
        trip["legs"].push_back({{"shape", encodedRoute(std::span(places).subspan(at - 1, 2))}});
    }
    trip["summary"] = {{"length", mockLeg(places[0], places[1], 1000)},
                       {"time", mockLeg(places[0], places[1], 10)}};
    return {200, json{{"trip", trip}}.dump()};
}

} // namespace

LoopbackServer::Handler mockOsrm(std::size_t tableSide) {
    return [tableSide](const LoopbackServer::Request& request) {
        std::vector<GeoPoint> places;
        for (const std::string_view pair :
             roads::partsOf(std::string_view(request.path).substr(request.path.rfind('/') + 1))) {
            places.push_back(
                {std::stod(std::string(pair.substr(pair.find(',') + 1))), std::stod(std::string(pair))});
        }
        if (places.size() < 2) {
            return osrmError("InvalidOptions");
        }
        if (std::ranges::any_of(places, isRoadless)) {
            return osrmError("NoSegment");
        }
        return request.path.starts_with("/table/v1/driving/") ? osrmTable(places, request, tableSide)
                                                              : osrmRoute(places);
    };
}

LoopbackServer::Handler mockValhalla(std::size_t mostPairs) {
    return [mostPairs](const LoopbackServer::Request& request) {
        const json body = json::parse(request.body);
        return request.path == "/route" ? valhallaRoute(placesIn(body.at("locations")))
                                        : valhallaTable(body, mostPairs);
    };
}

} // namespace tourwright
