#include "services/server_router.h"

#include "services/polyline.h"

#include <nlohmann/json.hpp>

namespace tourwright {

ServerRouter::ServerRouter(const char* software, const std::string& url, Patience patience, Limits limits)
    : software_(software), http_(url, patience), limits_(limits) {}

void ServerRouter::findLegs(Places from, Places to, const OnBlock& onBlock, const Watch& watch) {
    double done = 0;
    const OnBlock counting = [&](const LegBlock& block) {
        onBlock(block);
        done += static_cast<double>(block.legs.size()) / static_cast<double>(from.size() * to.size());
    };
    offRoad_.clear();
    std::vector<Request> waiting{{{from.begin(), from.end()}, {to.begin(), to.end()}}};
    while (!waiting.empty()) {
        const Request request = std::move(waiting.back());
        waiting.pop_back();
        if (!request.from.empty() && !request.to.empty()) {
            watch.report(Text("Asking %1 for the legs", http_.name()), done);
            const std::vector<Request> parts = serve(request, counting, watch);
            waiting.insert(waiting.end(), parts.rbegin(), parts.rend());
        }
    }
}

std::vector<ServerRouter::Request> ServerRouter::serve(const Request& request, const OnBlock& onBlock,
                                                       const Watch& watch) {
    const auto longer = request.from.size() >= request.to.size() ? &Request::from : &Request::to;
    const std::size_t side = (request.*longer).size();
    const auto cutAt = [&](std::size_t count) {
        std::vector parts{request, request};
        (parts[0].*longer).resize(count);
        (parts[1].*longer)
            .erase((parts[1].*longer).begin(),
                   (parts[1].*longer).begin() + static_cast<std::ptrdiff_t>(count));
        return parts;
    };
    if (side > limits_.tableSide) {
        return cutAt(limits_.tableSide);
    }
    for (const auto places : {&Request::from, &Request::to}) {
        Request stranded = request;
        std::erase_if(stranded.*places, [this](GeoPoint place) { return !isOffRoad(place); });
        if (!(stranded.*places).empty()) {
            onBlock(withoutWays(stranded));
            Request rest = request;
            std::erase_if(rest.*places, [this](GeoPoint place) { return isOffRoad(place); });
            return {rest};
        }
    }
    const Reply<LegBlock> reply = checkedLegs(request.from, request.to, watch);
    if (const auto* block = std::get_if<LegBlock>(&reply)) {
        onBlock(*block);
        return {};
    }
    if (std::get<Refusal>(reply) == Refusal::TooLarge) {
        if (side == 1) {
            throw refusesEvenOneLeg();
        }
        limits_.tableSide = side / 2;
        return {request};
    }
    if (std::get<Refusal>(reply) == Refusal::OffRoad) {
        const std::size_t known = offRoad_.size();
        findOffRoad(request.from, watch);
        findOffRoad(request.to, watch);
        expect(offRoad_.size() > known);
        return {request};
    }
    if (side > 1) {
        return cutAt(side / 2);
    }
    onBlock(withoutWays(request));
    return {};
}

ServerRouter::Reply<LegBlock> ServerRouter::checkedLegs(Places from, Places to, const Watch& watch) try {
    Reply<LegBlock> reply = askForLegs(from, to, watch.stop);
    if (const auto* block = std::get_if<LegBlock>(&reply)) {
        const auto isSound = [](const Approach& each) {
            return isOnEarth(each.road.value_or(GeoPoint())) && each.metres >= 0 &&
                   each.metres <= Leg::longest;
        };
        expect(block->from.size() == from.size() && block->to.size() == to.size() &&
               block->legs.size() == from.size() * to.size() && std::ranges::all_of(block->from, isSound) &&
               std::ranges::all_of(block->to, isSound));
    }
    return reply;
} catch (const nlohmann::json::exception&) {
    throw senseless();
}

/// Servers do not say which place they mean, so it is found by halving.
void ServerRouter::findOffRoad(Places places, const Watch& watch) {
    const Reply<LegBlock> reply = checkedLegs(places, places.first(1), watch);
    if (std::holds_alternative<LegBlock>(reply)) {
        return;
    }
    if (places.size() > 1) {
        findOffRoad(places.first(places.size() / 2), watch);
        findOffRoad(places.subspan(places.size() / 2), watch);
    } else if (std::get<Refusal>(reply) == Refusal::OffRoad) {
        offRoad_.push_back(places.front());
    }
}

bool ServerRouter::isOffRoad(GeoPoint place) const {
    return std::ranges::find(offRoad_, place) != offRoad_.end();
}

LegBlock ServerRouter::withoutWays(const Request& request) const {
    LegBlock block{.legs = std::vector(request.from.size() * request.to.size(), Leg::noRoad())};
    const auto approachOf = [this](GeoPoint place) {
        return Approach{place, isOffRoad(place) ? std::nullopt : std::optional(place)};
    };
    std::ranges::transform(request.from, std::back_inserter(block.from), approachOf);
    std::ranges::transform(request.to, std::back_inserter(block.to), approachOf);
    return block;
}

std::vector<Polyline> ServerRouter::findLines(Places places, const Watch& watch) try {
    std::vector<Polyline> lines;
    for (std::size_t most = limits_.routePlaces; places.size() > 1;) {
        const Places run = places.first(std::min(most, places.size()));
        Reply<std::vector<Polyline>> reply = askForLines(run, watch.stop);
        if (const auto* refusal = std::get_if<Refusal>(&reply)) {
            if (run.size() > 2) {
                most = run.size() / 2 + 1;
                limits_.routePlaces = *refusal == Refusal::TooLarge ? most : limits_.routePlaces;
                continue;
            }
            if (*refusal == Refusal::TooLarge) {
                throw refusesEvenOneLeg();
            }
            reply = std::vector<Polyline>(1);
        }
        auto& found = std::get<std::vector<Polyline>>(reply);
        expect(found.size() == run.size() - 1);
        std::ranges::move(found, std::back_inserter(lines));
        places = places.subspan(run.size() - 1);
        most = limits_.routePlaces;
    }
    return lines;
} catch (const nlohmann::json::exception&) {
    throw senseless();
}

void ServerRouter::expect(bool holds) const {
    if (!holds) {
        throw senseless();
    }
}

Leg ServerRouter::legOf(double metres, double seconds) const {
    // OSRM's rounding can leave a trifle below zero between near places.
    expect(std::min(metres, seconds) > -10 && std::max(metres, seconds) < Leg::longest);
    const auto whole = [](double amount) {
        return static_cast<std::int32_t>(std::lround(std::max(amount, 0.0)));
    };
    return {whole(metres), whole(seconds)};
}

Polyline ServerRouter::lineOf(const std::string& encoded) const {
    std::optional<Polyline> line = decodePolyline(encoded);
    expect(line && !line->empty());
    return std::move(*line);
}

void ServerRouter::fail(const HttpReply& reply, const std::string& reason) const {
    if (reply.status == 200 && reason.empty()) {
        throw senseless();
    }
    std::string words = std::to_string(reply.status) + (reason.empty() ? "" : ", " + reason.substr(0, 200));
    std::ranges::replace_if(words, [](unsigned char letter) { return letter < ' ' || letter > '~'; }, '?');
    throw ServiceError(
        Text("The server %1 turned the request down (status %2). Check its address, and that it runs %3.",
             http_.name(), words, software_));
}

ServiceError ServerRouter::senseless() const {
    return ServiceError(
        Text("The answer of the server %1 makes no sense. Check its address, and that it runs %2.",
             http_.name(), software_));
}

ServiceError ServerRouter::refusesEvenOneLeg() const {
    return ServiceError(Text("The server %1 finds even a single leg too large. Check where the locations "
                             "lie, or raise its limits.",
                             http_.name()));
}

} // namespace tourwright
