#pragma once

#include "services/routing_servers.h"

#include <variant>

namespace tourwright {

/// Cuts the work into requests that a server accepts, and smaller ones when it refuses them.
class ServerRouter : public Router {
public:
    void findLegs(Places from, Places to, const OnBlock& onBlock, const Watch& watch) override;
    std::vector<Polyline> findLines(Places places, const Watch& watch) override;

protected:
    /// Why a server turned down a whole request.
    enum class Refusal {
        TooLarge,
        /// One of the places has no road near it.
        OffRoad,
        /// One of the legs has no way.
        NoWay,
    };
    template <class Answer>
    using Reply = std::variant<Answer, Refusal>;

    /// What the server takes by default: rows or columns of a table, and places of a route.
    struct Limits {
        std::size_t tableSide;
        std::size_t routePlaces;
    };

    /// `software` is a string literal.
    ServerRouter(const char* software, const std::string& url, Patience patience, Limits limits);

    /// Both may let the exceptions of nlohmann::json escape, where a reply is not as it should be.
    virtual Reply<LegBlock> askForLegs(Places from, Places to, const std::stop_token& stop) = 0;
    virtual Reply<std::vector<Polyline>> askForLines(Places places, const std::stop_token& stop) = 0;

    HttpClient& http() { return http_; }

    /// These throw unless what the server said makes sense.
    void expect(bool holds) const;
    Leg legOf(double metres, double seconds) const;
    Polyline lineOf(const std::string& encoded) const;

    /// For a reply that is neither an answer nor a Refusal. `reason` is in the server's words, if it gave
    /// any.
    [[noreturn]] void fail(const HttpReply& reply, const std::string& reason) const;

private:
    struct Request {
        std::vector<GeoPoint> from;
        std::vector<GeoPoint> to;
    };

    /// Hands over the request's legs, or returns the smaller requests that take its place.
    std::vector<Request> serve(const Request& request, const OnBlock& onBlock, const Watch& watch);
    Reply<LegBlock> checkedLegs(Places from, Places to, const Watch& watch);
    void findOffRoad(Places places, const Watch& watch);
    bool isOffRoad(GeoPoint place) const;
    LegBlock withoutWays(const Request& request) const;
    ServiceError senseless() const;
    ServiceError refusesEvenOneLeg() const;

    const char* software_;
    HttpClient http_;
    Limits limits_;
    std::vector<GeoPoint> offRoad_;
};

} // namespace tourwright
