#include "exporting/writers.h"

namespace tourwright {
namespace {

/// XML has no way at all to write most control characters, or U+FFFE and U+FFFF.
std::string escaped(std::string_view text) {
    constexpr std::string_view replacement = "\xEF\xBF\xBD";
    std::string xml;
    for (const char letter : text) {
        switch (letter) {
        case '&': xml += "&amp;"; break;
        case '<': xml += "&lt;"; break;
        case '>': xml += "&gt;"; break;
        case '\r': xml += "&#13;"; break;
        case '\t':
        case '\n': xml += letter; break;
        default: xml += static_cast<unsigned char>(letter) < ' ' ? replacement : std::string_view(&letter, 1);
        }
        if (xml.ends_with("\xEF\xBF\xBE") || xml.ends_with("\xEF\xBF\xBF")) {
            xml.back() = replacement.back();
        }
    }
    return xml;
}

/// Nothing for an empty text.
std::string element(const std::string& tag, std::string_view text) {
    return text.empty() ? "" : '<' + tag + '>' + escaped(text) + "</" + tag + '>';
}

std::string pointElement(const std::string& tag, GeoPoint point, const std::string& content) {
    // GPX's longitudes stop short of 180.
    const std::string lon = degreesText(point.lon) == "180" ? "-180" : degreesText(point.lon);
    const std::string opening = '<' + tag + " lat=\"" + degreesText(point.lat) + "\" lon=\"" + lon + '"';
    return opening + (content.empty() ? "/>" : '>' + content + "</" + tag + '>') + '\n';
}

std::string joinedLines(std::initializer_list<std::string> lines) {
    std::string text;
    for (const std::string& line : lines) {
        text.append(text.empty() || line.empty() ? "" : "\n").append(line);
    }
    return text;
}

/// Empty for a visit that is nowhere on Earth. Times are text, since GPX's own need a time zone.
std::string visitElement(const std::string& tag, const Itinerary& tour, const DispatchStop& visit,
                         const Translation& translate) {
    if (visit.place == nullptr || !visit.place->lat) {
        return {};
    }
    const std::string number = visit.number > 0 ? std::to_string(visit.number) + ". " : "";
    const std::string kind = translate(nameOf(visit.stop.kind));
    const std::string summary = translate(Text::clock(visit.times().start)) + ' ' + kind +
                                (visit.order != nullptr ? ": " + labelOf(*visit.order) : "");
    return pointElement(
        tag, {*visit.place->lat, *visit.place->lon},
        element("name", number + labelOf(*visit.place)) + element("cmt", visit.place->address) +
            element("desc", joinedLines({tour.title(), summary, notesOf(visit.order, visit.place)})) +
            element("type", kind));
}

std::string routeOf(const Itinerary& tour, const Translation& translate) {
    std::string xml = "<rte>" + element("name", tour.title()) + element("desc", tour.crewNames()) + '\n';
    for (const DispatchStop& visit : tour.visits) {
        xml += visitElement("rtept", tour, visit, translate);
    }
    return xml + "</rte>\n";
}

std::string trackOf(const Itinerary& tour) {
    std::string xml = "<trk>" + element("name", tour.title()) + "<trkseg>\n";
    for (const GeoPoint point : courseOf(tour)) {
        xml += pointElement("trkpt", point, {});
    }
    return xml + "</trkseg></trk>\n";
}

} // namespace

std::string toGpx(const Dispatch& dispatch, const Translation& translate) {
    std::string waypoints;
    std::string routes;
    std::string tracks;
    for (const Itinerary& tour : dispatch.itineraries()) {
        for (const DispatchStop& visit : tour.visits) {
            waypoints += visit.order != nullptr ? visitElement("wpt", tour, visit, translate) : "";
        }
        routes += routeOf(tour, translate);
        tracks += tour.followsRoads() ? trackOf(tour) : "";
    }
    const std::string credit = dispatch.followsRoads()
                                   ? "<copyright author=\"OpenStreetMap contributors\">" +
                                         element("license", "https://www.openstreetmap.org/copyright") +
                                         "</copyright>"
                                   : "";
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
           "<gpx version=\"1.1\" creator=\"Tourwright\" "
           "xmlns=\"http://www.topografix.com/GPX/1/1\">\n<metadata>" +
           element("name", dispatch.problem().name) +
           element("desc", joinedLines({dispatch.problem().date, dispatch.planName()})) + credit +
           "</metadata>\n" + waypoints + routes + tracks + "</gpx>\n";
}

} // namespace tourwright
