#include "travel/road_link.h"

#include "disk/file_errors.h"
#include "roads/extract_router.h"
#include "services/routing_servers.h"
#include "travel/answer_coding.h"
#include "travel/road_vehicles.h"

namespace tourwright {
namespace {

/// By the name of an extract's file, the fingerprint that it last had.
constexpr const char* extractsTopic = "extracts";
/// A search tries many legs that no plan keeps. Their lines go when there are more than this.
constexpr std::size_t usualMostLines = 5000;

std::string urlOf(const TravelSource& source) {
    const auto* osrm = std::get_if<OsrmTravel>(&source);
    return osrm != nullptr ? osrm->url : std::get<ValhallaTravel>(source).url;
}

std::string questionFor(GeoPoint from, GeoPoint to) {
    const auto spelled = [](osm::Position place) {
        return std::to_string(place.lat) + ',' + std::to_string(place.lon);
    };
    return spelled(osm::Position::of(from)) + ' ' + spelled(osm::Position::of(to));
}

} // namespace

bool isOnRoads(const TravelSource& source) {
    return std::holds_alternative<OsmTravel>(source) || std::holds_alternative<OsrmTravel>(source) ||
           std::holds_alternative<ValhallaTravel>(source);
}

/// What the links to one extract or server share.
struct RoadLink::Origin {
    std::string name;
    std::timed_mutex mutex;
    std::shared_ptr<const roads::RoadMap> map;
    /// By the largest vehicle that each serves.
    std::map<RoadVehicle, std::weak_ptr<Router>> routers;
};

RoadLink::RoadLink(TravelSource source, const RoadVehicle& vehicle, Surroundings surroundings,
                   const std::stop_token& stop)
    : source_(std::move(source)),
      vehicle_(vehicle),
      surroundings_(std::move(surroundings)),
      origin_(std::make_shared<Origin>()),
      mostLines_(usualMostLines) {
    const auto* extract = std::get_if<OsmTravel>(&source_);
    if (extract == nullptr) {
        origin_->name = (std::holds_alternative<OsrmTravel>(source_) ? "osrm " : "valhalla ") +
                        serverName(urlOf(source_));
        return;
    }
    const std::filesystem::path path = extractPath(extract->file, surroundings_.folder);
    std::error_code ignored;
    missing_ = extract->file.empty() ||
               std::filesystem::status(path, ignored).type() == std::filesystem::file_type::not_found;
    fingerprint_ = missing_ ? "" : osm::fingerprintOf(path, {stop});
    // A copy of the project in another folder spells the path differently, but not the file's own name.
    for (const std::string& file : {extract->file, displayName(path.filename())}) {
        const AnswerCache::Answer last = surroundings_.answers->find(extractsTopic, file);
        if (missing_ && last && fingerprint_.empty()) {
            fingerprint_ = *last;
        } else if (!missing_ && (!last || *last != fingerprint_)) {
            surroundings_.answers->keep(extractsTopic, file, fingerprint_);
        }
    }
    origin_->name = "osm " + fingerprint_;
}

std::string RoadLink::name() const {
    return origin_->name + ' ' + nameOf(vehicle_);
}

bool RoadLink::isSameAs(const RoadLink& other) const {
    if (name() != other.name() || missing_ != other.missing_) {
        return false;
    }
    const auto* extract = std::get_if<OsmTravel>(&source_);
    return extract != nullptr ? extract->file == std::get<OsmTravel>(other.source_).file
                              : urlOf(source_) == urlOf(other.source_);
}

void RoadLink::shareWith(const RoadLink& other) {
    if (origin_->name == other.origin_->name) {
        origin_ = other.origin_;
    }
}

std::optional<std::string> RoadLink::missingExtract() const {
    return missing_ ? std::optional(std::get<OsmTravel>(source_).file) : std::nullopt;
}

KnownLegs RoadLink::legsBetween(Router::Places places, const std::stop_token& stop) {
    KnownLegs legs(places, *surroundings_.answers, "legs " + name(), {stop});
    if (!legs.isComplete()) {
        useRouter(stop, [&](Router& router, const Watch& watch) { legs.complete(router, watch); });
    }
    return legs;
}

std::optional<Polyline> RoadLink::knownLine(GeoPoint from, GeoPoint to) {
    const std::string question = questionFor(from, to);
    const AnswerCache::Answer answer = surroundings_.answers->find("lines " + name(), question);
    if (!answer) {
        return std::nullopt;
    }
    const std::scoped_lock lock(linesMutex_);
    linesUsed_.insert(question);
    return lineInAnswer(*answer);
}

void RoadLink::learnLines(Router::Places places, const std::stop_token& stop) {
    dropUnusedLines();
    useRouter(stop, [&](Router& router, const Watch& watch) {
        const std::vector<Polyline> lines = router.findLines(places, watch);
        const std::scoped_lock lock(linesMutex_);
        for (std::size_t leg = 0; leg < lines.size(); ++leg) {
            const std::string question = questionFor(places[leg], places[leg + 1]);
            surroundings_.answers->keep("lines " + name(), question, toAnswer(lines[leg]));
            linesUsed_.insert(question);
        }
    });
}

/// Each time that the lines have become too many, those go that were not used since the time before.
void RoadLink::dropUnusedLines() {
    const std::scoped_lock lock(linesMutex_);
    AnswerCache& answers = *surroundings_.answers;
    const std::string topic = "lines " + name();
    if (answers.count(topic) <= mostLines_) {
        return;
    }
    for (const auto& [question, answer] : answers.topic(topic)) {
        if (!linesUsed_.contains(question)) {
            answers.forget(topic, question);
        }
    }
    mostLines_ = linesUsed_.size() + usualMostLines;
    linesUsed_.clear();
}

void RoadLink::forgetOtherExtracts(AnswerCache& answers, const std::set<std::string>& names) {
    for (const auto& [topic, kept] : answers.topics()) {
        const bool ofExtract = topic.starts_with("legs osm ") || topic.starts_with("lines osm ");
        if (ofExtract && !names.contains(topic.substr(topic.find(' ') + 1))) {
            answers.forget(topic);
        }
    }
}

void RoadLink::useRouter(const std::stop_token& stop,
                         const std::function<void(Router&, const Watch&)>& work) {
    const Watch watch{stop, surroundings_.onProgress};
    const auto* extract = std::get_if<OsmTravel>(&source_);
    if (missing_) {
        throw MissingExtract(extract->file, extractPath(extract->file, surroundings_.folder));
    }
    std::unique_lock lock(origin_->mutex, std::defer_lock);
    while (!lock.try_lock_for(std::chrono::milliseconds(20))) {
        watch.check();
    }
    if (!router_) {
        router_ = extract != nullptr                            ? loadExtract(watch)
                  : std::holds_alternative<OsrmTravel>(source_) ? osrmRouter(urlOf(source_))
                                                                : valhallaRouter(urlOf(source_), vehicle_);
    }
    if (extract == nullptr && !(surroundings_.mayAsk && surroundings_.mayAsk(urlOf(source_)))) {
        throw ConsentNeeded(urlOf(source_));
    }
    work(*router_, watch);
}

std::shared_ptr<Router> RoadLink::loadExtract(const Watch& watch) {
    const DiskCache cache(surroundings_.cacheFolder);
    if (!origin_->map) {
        const std::filesystem::path path =
            extractPath(std::get<OsmTravel>(source_).file, surroundings_.folder);
        origin_->map =
            std::make_shared<const roads::RoadMap>(roads::loadRoadMap(path, fingerprint_, cache, watch));
    }
    std::weak_ptr<Router>& shared = origin_->routers[origin_->map->largestLike(vehicle_)];
    std::shared_ptr<Router> router = shared.lock();
    if (!router) {
        shared = router =
            std::make_shared<roads::ExtractRouter>(origin_->map, vehicle_, fingerprint_, cache, watch);
    }
    return router;
}

} // namespace tourwright
