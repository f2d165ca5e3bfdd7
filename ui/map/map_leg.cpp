#include "map/map_leg.h"

#include <cmath>

namespace tourwright::ui {
namespace {

double lengthOf(QPointF way) {
    return std::sqrt(QPointF::dotProduct(way, way));
}

QPointF directionOf(QPointF way) {
    const double length = lengthOf(way);
    return length > 0 ? way / length : QPointF();
}

/// The ends stay on their stops.
QPolygonF shiftedRight(const QPolygonF& line, double pixels) {
    QPolygonF shifted = line;
    for (qsizetype at = 1; at + 1 < line.size(); ++at) {
        const QPointF ahead =
            directionOf(directionOf(line[at] - line[at - 1]) + directionOf(line[at + 1] - line[at]));
        shifted[at] += QPointF(-ahead.y(), ahead.x()) * pixels;
    }
    return shifted;
}

/// After Liang and Barsky.
std::optional<QLineF> clipped(const QLineF& piece, const QRectF& area) {
    double enters = 0;
    double leaves = 1;
    for (const auto& [start, way, least, most] :
         {std::array{piece.x1(), piece.dx(), area.left(), area.right()},
          std::array{piece.y1(), piece.dy(), area.top(), area.bottom()}}) {
        if (way != 0) {
            enters = std::max(enters, ((way > 0 ? least : most) - start) / way);
            leaves = std::min(leaves, ((way > 0 ? most : least) - start) / way);
        } else if (start < least || start > most) {
            return std::nullopt;
        }
    }
    return enters < leaves ? std::optional(QLineF(piece.pointAt(enters), piece.pointAt(leaves)))
                           : std::nullopt;
}

} // namespace

QRectF MapLeg::bounds() const {
    constexpr double step = 1 / WorldPoint::stepsAcross;
    return (path ? worldOfBox(path->box) : QRectF(from, to).normalized()).adjusted(-step, -step, step, step);
}

QPolygonF MapLeg::lineIn(const Viewport& view) const {
    if (!path) {
        return {view.toScreen(from), view.toScreen(to)};
    }
    constexpr double laneWidth = 1.9;
    const double pixelsPerStep = view.worldPixels() / WorldPoint::stepsAcross;
    const QPointF origin = view.toScreen({});
    QPolygonF line;
    for (std::size_t at = 0; at < path->points.size(); ++at) {
        if (path->significance[at] * pixelsPerStep >= 1) {
            line << origin + QPointF(path->points[at].x, path->points[at].y) * pixelsPerStep;
        }
    }
    // From afar, lanes would be wider than the blocks between the roads.
    const double room = std::clamp((view.zoom - 10) / 3, 0.0, 1.0);
    return shiftedRight(line, (widestShift - laneWidth * (2 - vehicleRow % 3)) * room);
}

double distanceToLine(QPointF point, const QPolygonF& line) {
    double nearest = HUGE_VAL;
    for (qsizetype end = 1; end < line.size(); ++end) {
        const QPointF along = line[end] - line[end - 1];
        const QPointF offset = point - line[end - 1];
        const double share =
            along.isNull() ? 0 : QPointF::dotProduct(offset, along) / QPointF::dotProduct(along, along);
        nearest = std::min(nearest, lengthOf(offset - along * std::clamp(share, 0.0, 1.0)));
    }
    return nearest;
}

void appendPiecesIn(const QRectF& area, const QPolygonF& line, QList<QLineF>& pieces) {
    for (qsizetype end = 1; end < line.size(); ++end) {
        if (const auto piece = clipped({line[end - 1], line[end]}, area)) {
            pieces << *piece;
        }
    }
}

QList<QLineF> arrowsAlong(const QPolygonF& line, const QRectF& area) {
    constexpr double shortestLine = 44;
    constexpr double spacing = 220;
    std::vector<double> distances{0};
    for (qsizetype end = 1; end < line.size(); ++end) {
        distances.push_back(distances.back() + lengthOf(line[end] - line[end - 1]));
    }
    const auto pointAt = [&](double distance) {
        const auto end = std::ranges::upper_bound(distances, distance) - distances.begin();
        return QLineF(line[end - 1], line[end])
            .pointAt((distance - distances[end - 1]) / (distances[end] - distances[end - 1]));
    };
    const int count =
        distances.back() > shortestLine ? std::max(1, static_cast<int>(distances.back() / spacing)) : 0;
    QList<QLineF> arrows;
    for (int arrow = 0; arrow < count; ++arrow) {
        // Off centre, or the arrows there and back would merge.
        const double middle = distances.back() * (arrow + 0.57) / count;
        if (const QLineF course(pointAt(middle - 5), pointAt(middle + 5));
            course.length() > 6 && area.contains(course.p1())) {
            arrows << course;
        }
    }
    return arrows;
}

} // namespace tourwright::ui
