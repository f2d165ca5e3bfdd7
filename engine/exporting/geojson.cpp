#include "exporting/writers.h"
#include "formats/json/writing.h"

namespace tourwright {
namespace {

using json::Entries;
using json::written;

/// A literal would go to the overload for flags.
std::string jsonText(std::string_view text) {
    return written(text);
}

std::string positionOf(GeoPoint point) {
    return Entries::list().add(degreesText(point.lon)).add(degreesText(point.lat)).onOneLine();
}

std::string geometry(std::string_view type, const std::string& coordinates) {
    return Entries::object().add("type", written(type)).add("coordinates", coordinates).onOneLine();
}

std::string pointAt(const Location& place) {
    return place.lat ? geometry("Point", positionOf({*place.lat, *place.lon})) : "null";
}

std::string lineAlong(const std::vector<GeoPoint>& course) {
    Entries positions = Entries::list();
    for (const GeoPoint point : course) {
        positions.add(positionOf(point));
    }
    return course.size() > 1 ? geometry("LineString", positions.onOneLine()) : "null";
}

std::string feature(const Entries& properties, const std::string& shape) {
    return Entries::object()
        .add("type", jsonText("Feature"))
        .add("properties", properties.onOneLine())
        .add("geometry", shape)
        .onOneLine();
}

std::string tourFeature(const Itinerary& tour) {
    Entries properties = Entries::object();
    properties.add("kind", jsonText("tour"))
        .add("name", jsonText(tour.title()))
        .add("vehicle", written(tour.vehicle.id))
        .add("trailer", written(tour.tour.trailer))
        .add("drivers", written(tour.tour.drivers))
        .add("start", jsonText(clockText(tour.start())))
        .add("finish", jsonText(clockText(tour.end())))
        .add("stops", written(tour.orderStopCount()))
        .add("km", written(tour.figures.distance))
        .add("follows_roads", written(tour.followsRoads()));
    return feature(properties, lineAlong(courseOf(tour)));
}

Entries propertiesAt(std::string_view kind, const Location& place, const Order* order) {
    Entries properties = Entries::object();
    properties.add("kind", written(kind))
        .add("name", jsonText(labelOf(place)))
        .add("location", written(place.id))
        .add("address", jsonText(place.address))
        .add("notes", jsonText(notesOf(order, &place)));
    if (order != nullptr) {
        properties.add("order", written(order->id))
            .add("order_name", jsonText(order->name))
            .add("load", written(totalLoad(*order)));
    }
    return properties;
}

std::string visitFeature(const Itinerary& tour, const DispatchStop& visit) {
    Entries properties = propertiesAt(keyOf(visit.stop.kind), *visit.place, visit.order);
    properties.add("vehicle", written(tour.vehicle.id))
        .add("stop", visit.number > 0 ? written(visit.number) : "null")
        .add("arrival", jsonText(clockText(visit.times().arrival)))
        .add("start", jsonText(clockText(visit.times().start)))
        .add("finish", jsonText(clockText(visit.times().finish)))
        .add("late_seconds", written(visit.figures.late));
    return feature(properties, pointAt(*visit.place));
}

} // namespace

std::string toGeoJson(const Dispatch& dispatch) {
    Entries features = Entries::list();
    for (const Itinerary& tour : dispatch.itineraries()) {
        features.add(tourFeature(tour));
        for (const DispatchStop& visit : tour.visits) {
            if (visit.place != nullptr) {
                features.add(visitFeature(tour, visit));
            }
        }
    }
    for (const LeftOver& left : dispatch.leftOvers()) {
        features.add(feature(
            propertiesAt("unassigned", left.place, &left.order).add("reason", written(left.entry.detail)),
            pointAt(left.place)));
    }
    Entries collection = Entries::object();
    collection.add("type", jsonText("FeatureCollection"));
    if (dispatch.followsRoads()) {
        collection.add("attribution", jsonText("© OpenStreetMap contributors, ODbL"));
    }
    return collection.add("features", features.onLines(1)).onLines(0) + '\n';
}

} // namespace tourwright
