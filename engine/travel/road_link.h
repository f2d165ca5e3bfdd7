#pragma once

#include "travel/known_legs.h"
#include "travel/surroundings.h"

#include <set>

namespace tourwright {

/// Whether the legs come from an extract or a server.
bool isOnRoads(const TravelSource& source);

/// An extract or a server, as one kind of vehicle meets it. It answers from what is known, and loads the
/// extract or asks the server only for the rest. Safe to use from several threads.
class RoadLink {
public:
    /// Finds out whether an extract is there and which it is, but does not load it.
    RoadLink(TravelSource source, const RoadVehicle& vehicle, Surroundings surroundings,
             const std::stop_token& stop);
    RoadLink(const RoadLink&) = delete;
    RoadLink& operator=(const RoadLink&) = delete;

    /// Links of one name give the same answers.
    std::string name() const;
    /// Whether `other` can take its place, with all that it has loaded.
    bool isSameAs(const RoadLink& other) const;
    /// Before first use: if `other` has the same extract or server, the two load its roads only once.
    void shareWith(const RoadLink& other);

    /// OsmTravel::file, if the extract is gone.
    std::optional<std::string> missingExtract() const;

    KnownLegs legsBetween(Router::Places places, const std::stop_token& stop);

    /// The line from `from` to `to`, if it is known. It is empty where there is no way.
    std::optional<Polyline> knownLine(GeoPoint from, GeoPoint to);
    /// Makes the line from each place to the next known.
    void learnLines(Router::Places places, const std::stop_token& stop);

    /// Drops the answers of extracts, which are cheap to get again, but for those of the links named.
    static void forgetOtherExtracts(AnswerCache& answers, const std::set<std::string>& names);

private:
    struct Origin;

    void useRouter(const std::stop_token& stop, const std::function<void(Router&, const Watch&)>& work);
    std::shared_ptr<Router> loadExtract(const Watch& watch);
    void dropUnusedLines();

    TravelSource source_;
    RoadVehicle vehicle_;
    Surroundings surroundings_;
    /// Of an extract: the one that is there, or else the one that was.
    std::string fingerprint_;
    bool missing_ = false;
    std::shared_ptr<Origin> origin_;
    /// Guarded by the origin's mutex.
    std::shared_ptr<Router> router_;

    std::mutex linesMutex_;
    std::set<std::string> linesUsed_;
    std::size_t mostLines_;
};

} // namespace tourwright
