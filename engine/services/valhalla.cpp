#include "services/server_router.h"

#include <nlohmann/json.hpp>

namespace tourwright {
namespace {

using Json = nlohmann::json;

/// Valhalla's error codes.
enum Code {
    NoError = 0,
    TooManyPlaces = 150,
    TooFarApart = 154,
    UnconnectedRegions = 170,
    NoRoadNearby = 171,
    NoPath = 442,
};

Json locationsOf(Router::Places places) {
    Json locations = Json::array();
    for (const GeoPoint& place : places) {
        locations.push_back({{"lat", place.lat}, {"lon", place.lon}});
    }
    return locations;
}

/// What is left out would be taken from an American truck.
Json costingOf(const RoadVehicle& vehicle) {
    constexpr int vanTopKmh = 130;
    if (vehicle == RoadVehicle()) {
        return {{"costing", "auto"}};
    }
    const Json truck{{"height", vehicle.heightCm / 100.0},
                     {"width", vehicle.widthCm / 100.0},
                     {"length", vehicle.lengthCm / 100.0},
                     {"weight", vehicle.weightKg / 1000.0},
                     {"axle_load", std::min(vehicle.weightKg * 0.6 / 1000, 10.0)},
                     {"hazmat", vehicle.hazmat},
                     {"top_speed", vehicle.lorry ? RoadVehicle::lorryTopKmh : vanTopKmh}};
    return {{"costing", "truck"}, {"costing_options", {{"truck", truck}}}};
}

/// Newer servers say where they met the roads. Older ones repeat the places, in a list within a list.
std::vector<Approach> approachesIn(const Json& answer, const char* key, Router::Places places) {
    const auto told = answer.find(key);
    const bool usable = told != answer.end() && told->is_array() && told->size() == places.size();
    std::vector<Approach> approaches;
    for (const GeoPoint& place : places) {
        const Json* point = usable ? &told->at(approaches.size()) : nullptr;
        const GeoPoint road =
            point != nullptr && point->is_object() ? GeoPoint{point->at("lat"), point->at("lon")} : place;
        approaches.push_back({place, road, metresBetween(place, road)});
    }
    return approaches;
}

class Valhalla : public ServerRouter {
public:
    Valhalla(const std::string& url, const RoadVehicle& vehicle, Patience patience)
        : ServerRouter("Valhalla", url, patience, {.tableSide = 50, .routePlaces = 20}), vehicle_(vehicle) {}

private:
    struct Answer {
        int code = NoError;
        Json body;
    };

    Reply<LegBlock> askForLegs(Places from, Places to, const std::stop_token& stop) override {
        const auto [code, body] =
            ask("/sources_to_targets",
                {{"sources", locationsOf(from)}, {"targets", locationsOf(to)}, {"verbose", true}}, stop);
        if (code == TooFarApart && from.size() * to.size() == 1) {
            return askForLongLeg(from.front(), to.front(), stop);
        }
        LegBlock block{approachesIn(body, "sources", from), approachesIn(body, "targets", to)};
        if (code == NoPath) {
            block.legs.assign(from.size() * to.size(), Leg::noRoad());
            return block;
        }
        if (code != NoError) {
            return refusalFor(code);
        }
        for (const Json& row : body.at("sources_to_targets")) {
            expect(row.size() == to.size());
            for (const Json& cell : row) {
                const bool found = !cell.at("distance").is_null() && !cell.at("time").is_null();
                block.legs.push_back(found ? legOf(1000 * cell["distance"].get<double>(), cell["time"])
                                           : Leg::noRoad());
            }
        }
        return block;
    }

    /// A route may be far longer than a leg of a table.
    Reply<LegBlock> askForLongLeg(GeoPoint from, GeoPoint to, const std::stop_token& stop) {
        const auto [code, body] = askForRoute(std::array{from, to}, stop);
        if (code != NoError) {
            return code == TooFarApart ? Refusal::TooLarge : refusalFor(code);
        }
        const Json& summary = body.at("trip").at("summary");
        return LegBlock{{{from, from}},
                        {{to, to}},
                        {legOf(1000 * summary.at("length").get<double>(), summary.at("time"))}};
    }

    Reply<std::vector<Polyline>> askForLines(Places places, const std::stop_token& stop) override {
        const auto [code, body] = askForRoute(places, stop);
        if (code != NoError) {
            return refusalFor(code);
        }
        std::vector<Polyline> lines;
        for (const Json& leg : body.at("trip").at("legs")) {
            lines.push_back(lineOf(leg.at("shape")));
        }
        return lines;
    }

    Answer askForRoute(Places places, const std::stop_token& stop) {
        return ask("/route", {{"locations", locationsOf(places)}, {"directions_type", "none"}}, stop);
    }

    /// Fails on any error but those of Code.
    Answer ask(const char* action, Json request, const std::stop_token& stop) {
        request.update(costingOf(vehicle_));
        request["units"] = "kilometers";
        const HttpReply reply = http().postJson(action, request.dump(), stop);
        Json body = Json::parse(reply.body, nullptr, false);
        const int code = body.is_object() ? body.value("error_code", int{NoError}) : -1;
        if ((code == NoError && reply.status == 200) || code == TooManyPlaces || code == TooFarApart ||
            code == UnconnectedRegions || code == NoRoadNearby || code == NoPath) {
            return {code, std::move(body)};
        }
        fail(reply, body.is_object() ? body.value("error", "") : "");
    }

    static Refusal refusalFor(int code) {
        return code == TooManyPlaces  ? Refusal::TooLarge
               : code == NoRoadNearby ? Refusal::OffRoad
                                      : Refusal::NoWay;
    }

    RoadVehicle vehicle_;
};

} // namespace

std::unique_ptr<Router> valhallaRouter(const std::string& url, const RoadVehicle& vehicle,
                                       Patience patience) {
    return std::make_unique<Valhalla>(url, vehicle, patience);
}

} // namespace tourwright
