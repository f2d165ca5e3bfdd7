#include "places/nominatim.h"

#include "places/gazetteer.h"

#include <nlohmann/json.hpp>

#include <charconv>
#include <condition_variable>

namespace tourwright {
namespace {

constexpr std::chrono::seconds requestInterval(1);

/// The right to ask. The next turn begins no sooner than a second after this one ends.
class Turn {
public:
    /// Throws Cancelled.
    explicit Turn(const std::stop_token& stop) {
        std::unique_lock lock(queue().mutex);
        while (!stop.stop_requested() && (queue().taken || Clock::now() < queue().nextTurn)) {
            queue().changed.wait(lock, stop, [] { return !queue().taken; });
            queue().changed.wait_until(lock, stop, Clock::time_point(queue().nextTurn), [] { return false; });
        }
        Watch{stop}.check();
        queue().taken = true;
    }

    Turn(const Turn&) = delete;
    Turn& operator=(const Turn&) = delete;

    ~Turn() {
        const std::scoped_lock lock(queue().mutex);
        queue().taken = false;
        queue().nextTurn = Clock::now() + requestInterval;
        queue().changed.notify_all();
    }

private:
    using Clock = std::chrono::steady_clock;

    struct Queue {
        std::mutex mutex;
        std::condition_variable_any changed;
        bool taken = false;
        Clock::time_point nextTurn;
    };

    static Queue& queue() {
        static Queue theQueue;
        return theQueue;
    }
};

/// Nominatim writes degrees as text.
std::optional<double> degreesIn(const nlohmann::json& value, double limit) {
    const std::string text = value.is_string() ? value.get<std::string>() : value.dump();
    double degrees = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), degrees);
    return error == std::errc() && std::abs(degrees) <= limit ? std::optional(degrees) : std::nullopt;
}

std::optional<AddressMatch> matchOf(const nlohmann::json& place) {
    constexpr int streetRank = 26;
    constexpr int houseRank = 28;
    const auto lat = degreesIn(place.at("lat"), 90);
    const auto lon = degreesIn(place.at("lon"), 180);
    if (!lat || !lon) {
        return std::nullopt;
    }
    AddressMatch match{place.at("display_name").get<std::string>(), {*lat, *lon}};
    if (const int rank = place.value("place_rank", 0); rank < houseRank) {
        match.quality = rank >= streetRank ? MatchQuality::Street : MatchQuality::Town;
        match.doubt = rank >= streetRank ? Doubt::NoHouse : Doubt::NoStreet;
    }
    return match;
}

void noteRivals(AddressMatches& matches) {
    for (AddressMatch& match : matches) {
        const auto isRival = [&](const AddressMatch& other) {
            return metresBetween(match.point, other.point) > places::samePlace;
        };
        if (match.doubt == Doubt::None && std::ranges::any_of(matches, isRival)) {
            match.doubt = Doubt::Several;
        }
    }
}

/// Nothing if this is not an answer of Nominatim.
std::optional<AddressMatches> matchesIn(const std::string& answer) {
    AddressMatches matches;
    try {
        for (const nlohmann::json& place : nlohmann::json::parse(answer).get<nlohmann::json::array_t>()) {
            const auto match = matchOf(place);
            if (!match) {
                return std::nullopt;
            }
            matches.push_back(*match);
        }
    } catch (const nlohmann::json::exception&) {
        return std::nullopt;
    }
    noteRivals(matches);
    return matches;
}

} // namespace

Nominatim::Nominatim(const std::string& url, std::shared_ptr<AnswerCache> answers)
    : client_(url, {.toAnswer = std::chrono::seconds(30), .attempts = 3, .firstPause = 2 * requestInterval}),
      answers_(std::move(answers)) {}

AddressMatches Nominatim::find(const std::string& address, const std::stop_token& stop) {
    const std::string topic = "nominatim " + client_.name();
    if (const auto known = answers_->find(topic, address)) {
        if (auto matches = matchesIn(*known)) {
            return std::move(*matches);
        }
    }
    std::string answer = ask(address, stop);
    auto matches = matchesIn(answer);
    if (!matches) {
        throw ServiceError(
            Text("%1 does not answer as a Nominatim server does. Check its address.", client_.name()));
    }
    answers_->keep(topic, address, std::move(answer));
    return std::move(*matches);
}

std::string Nominatim::ask(const std::string& address, const std::stop_token& stop) {
    constexpr int ok = 200;
    constexpr int forbidden = 403;
    const Turn turn(stop);
    HttpReply reply = client_.get("/search?format=jsonv2&limit=5&q=" + percentEncoded(address), stop);
    if (reply.status == forbidden) {
        throw ServiceError(
            Text("%1 refuses to look up addresses for you. See its usage policy.", client_.name()));
    }
    if (reply.status != ok) {
        throw ServiceError(Text("%1 answered a search with HTTP status %2. Check its address.",
                                client_.name(), reply.status));
    }
    return std::move(reply.body);
}

} // namespace tourwright
