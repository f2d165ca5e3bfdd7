#pragma once

#include "document/shown_plan.h"
#include "map/map_leg.h"
#include "travel/road_facts.h"

#include <QPolygonF>

namespace tourwright::ui {

struct MapPlace {
    QPointF world;
    const Location* location = nullptr;
    bool depot = false;
    /// Some marker stands here.
    bool visited = false;
};

/// A stop of a tour, or an order that is on none.
struct MapMarker {
    QPointF world;
    /// How many markers, or a depot, stand at its place before it.
    int rank = 0;
    const Order* order = nullptr;
    const Location* location = nullptr;
    std::optional<StopRef> stop;
    /// In pixels, to keep it off its neighbours.
    QPointF offset;

    QPointF screenIn(const Viewport& view) const { return view.toScreen(world) + offset; }
};

/// A place whose legs begin and end a good way off.
struct MapGap {
    QPointF place;
    QPointF road;
    OffRoadPlace facts;
};

struct MapTown {
    QPointF world;
    QString name;
};

/// What lies under the pointer. At most one of them is set.
struct MapHit {
    const MapMarker* marker = nullptr;
    const MapPlace* place = nullptr;
    std::optional<int> tour;
    /// With `tour`: the stop that the leg leads to.
    int legEnd = 0;
};

/// A shown plan in world coordinates. Locations with only x and y are laid out on a small patch of the
/// world, and those with no position are left out.
struct MapScene {
    /// Legs that `paths` does not know are straight.
    explicit MapScene(std::shared_ptr<const ShownPlan> plan, const LegPaths& paths = {},
                      std::span<const OffRoadPlace> offRoad = {});

    /// Metres across the whole world at this point. Zero if the coordinates have no known unit.
    double metresPerWorld(QPointF world) const;
    /// Gives the location the coordinates of this point, of the kind that the map shows.
    void moveTo(QPointF world, Location& location) const;
    /// Moves the stops of these tours and the unassigned orders apart where they would hide each other.
    void spreadMarkers(const Viewport& view, const std::set<int>& tours);
    /// `legReach` is how many pixels from a leg still count as on it.
    MapHit hitAt(const Viewport& view, QPointF screen, double legReach = 5) const;
    std::optional<QPointF> positionOf(const std::optional<LocationId>& location) const;

    std::shared_ptr<const ShownPlan> shown;
    bool geographic = true;
    QRectF bounds;
    std::vector<MapPlace> places;
    std::vector<MapMarker> markers;
    /// For each tour.
    std::vector<std::vector<MapLeg>> routes;
    std::vector<MapGap> gaps;
    /// Named by the locations' addresses, the most used first.
    std::vector<MapTown> towns;

private:
    void placeLocations();
    void placeTours(const LegPaths& paths);
    void placeTowns();

    std::unordered_map<LocationId, std::size_t> placeRows_;
    double unitsPerWorld_ = 0;
};

/// "Esslingen" of "Marktplatz 1, 73728 Esslingen". Empty if the address has no such part.
QString townOf(const std::string& address);

} // namespace tourwright::ui
