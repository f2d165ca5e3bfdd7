#include "exporting/paper/printed_map.h"

#include "common/format.h"
#include "map/base_map_painter.h"

#include <QPainter>
#include <QtMath>

#include <cmath>

namespace tourwright::ui::paper {
namespace {

/// The base map is styled for a screen's pixels, of which this many look like a point.
constexpr double mapPixelsPerPoint = 1.6;
constexpr double signRadius = 5.6 * mapPixelsPerPoint;
constexpr Type mapNoteType{6 * mapPixelsPerPoint, QFont::Normal, greyInk};

class MapPrinter {
public:
    MapPrinter(const PrintedMap& map, QPainter& painter) : map_(map), painter_(painter) {
        QPolygonF points;
        for (const PrintedMap::Mark& mark : map.marks) {
            points << mark.at;
        }
        for (const PrintedMap::Course& course : map.courses) {
            for (const QPolygonF& leg : course.legs) {
                points << leg;
            }
        }
        view_.size = map.area.size() * mapPixelsPerPoint;
        view_.fit(points.boundingRect(), 2.8 * signRadius);
    }

    void print() {
        // The foot is for the scale and the credit.
        taken_.take(view_.rect().adjusted(0, view_.size.height() - 1.5 * mapNoteType.size, 0, 0));
        std::vector<std::optional<QPointF>> spots;
        spots.reserve(map_.marks.size());
        for (const PrintedMap::Mark& mark : map_.marks) {
            spots.push_back(spotFor(mark));
        }
        printGround();
        for (const PrintedMap::Course& course : map_.courses) {
            printCourse(course);
        }
        for (std::size_t at = 0; at < spots.size(); ++at) {
            printDot(map_.marks[at], spots[at]);
        }
        for (std::size_t at = spots.size(); at-- > 0;) {
            if (const PrintedMap::Mark& mark = map_.marks[at]; spots[at]) {
                paintSign(painter_, mark.sign, *spots[at], signRadius, mark.label, mark.colour);
            }
        }
        printFoot();
    }

private:
    /// On its place, or else as near as there is room. Nothing if it is to be only a dot.
    std::optional<QPointF> spotFor(const PrintedMap::Mark& mark) {
        constexpr int rings = 3;
        constexpr int spotsOnRing = 10;
        const QPointF place = view_.toScreen(mark.at);
        if (mark.sign == Sign::Depot) {
            taken_.take(areaOfSign(place, signRadius, {}));
            return place;
        }
        const QRectF sign = areaOfSign({}, signRadius, mark.label).adjusted(-1, -1, 1, 1);
        for (int step = 0; !mark.label.isEmpty() && step <= rings * spotsOnRing; ++step) {
            const int ring = (step + spotsOnRing - 1) / spotsOnRing;
            const QPointF spot = place + QLineF::fromPolar(ring == 0 ? 0 : (0.5 + 1.2 * ring) * signRadius,
                                                           step * 360.0 / spotsOnRing)
                                             .p2();
            if (view_.rect().contains(sign.translated(spot)) && taken_.claim(sign.translated(spot))) {
                return spot;
            }
        }
        return std::nullopt;
    }

    void printGround() {
        if (map_.base) {
            paintBaseMap(painter_, *map_.base, view_, MapLook::Paper, taken_);
            return;
        }
        constexpr Type townType{6.5 * mapPixelsPerPoint, QFont::Normal, QColor(0x70, 0x70, 0x70)};
        for (const auto& [world, name] : map_.towns) {
            const QSizeF size(townType.widthOf(name), townType.lineHeight());
            for (const double lift : {0.5, -0.8, 1.8}) {
                const QRectF area(view_.toScreen(world) - QPointF(size.width() / 2, lift * size.height()),
                                  size);
                if (view_.rect().contains(area) && taken_.claim(area.adjusted(-3, 0, 3, 0))) {
                    paintText(painter_, area.topLeft(), name, townType);
                    break;
                }
            }
        }
    }

    void printCourse(const PrintedMap::Course& course) {
        for (QPolygonF leg : course.legs) {
            std::ranges::transform(leg, leg.begin(), [this](QPointF world) { return view_.toScreen(world); });
            painter_.setPen(
                QPen(course.colour, map_.base ? 2.2 : 1.5, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
            painter_.drawPolyline(leg);
            if (map_.hasArrows) {
                printArrow(leg, course.colour);
            }
        }
    }

    /// Half-way along a leg that has room for one.
    void printArrow(const QPolygonF& leg, const QColor& colour) {
        double length = 0;
        for (qsizetype end = 1; end < leg.size(); ++end) {
            length += QLineF(leg[end - 1], leg[end]).length();
        }
        double toGo = length / 2;
        for (qsizetype end = 1; length > 4 * signRadius && end < leg.size(); ++end) {
            const QLineF piece(leg[end - 1], leg[end]);
            if (piece.length() > toGo) {
                const QPointF at = piece.pointAt(toGo / piece.length());
                painter_.setPen(Qt::NoPen);
                painter_.setBrush(colour);
                painter_.drawPolygon(QTransform()
                                         .translate(at.x(), at.y())
                                         .rotate(-piece.angle())
                                         .map(QPolygonF({{5.5, 0}, {-4.5, 4.2}, {-2.5, 0}, {-4.5, -4.2}})));
                return;
            }
            toGo -= piece.length();
        }
    }

    void printDot(const PrintedMap::Mark& mark, std::optional<QPointF> spot) {
        const QPointF place = view_.toScreen(mark.at);
        painter_.setPen(QPen(mark.colour, 0.7));
        painter_.setBrush(mark.colour);
        painter_.drawEllipse(place, 2.0, 2.0);
        if (spot) {
            painter_.drawLine(place, *spot);
        }
    }

    void printNote(const QString& words, Qt::Alignment side, double indent = 0) {
        const QSizeF size(mapNoteType.widthOf(words) + indent + 8, mapNoteType.lineHeight() + 2);
        const QPointF corner(side == Qt::AlignRight ? view_.size.width() - size.width() : 0,
                             view_.size.height() - size.height());
        painter_.fillRect(QRectF(corner, size), Qt::white);
        paintText(painter_, corner + QPointF(4 + indent, 1), words, mapNoteType);
    }

    void printFoot() {
        constexpr double equator = 40'075'017;
        if (!map_.credit.isEmpty()) {
            printNote(map_.credit, Qt::AlignRight);
        }
        if (!map_.isGeographic) {
            return;
        }
        const double metresPerPixel =
            equator * std::cos(qDegreesToRadians(latLonOf(view_.centre).lat)) / view_.worldPixels();
        const double metres = roundBelow(80 * metresPerPixel);
        const double width = metres / metresPerPixel;
        printNote(Format::distance(Metres(std::llround(metres))), Qt::AlignLeft, width + 6);
        const double y = view_.size.height() - 5;
        painter_.setPen(QPen(greyInk, 1));
        painter_.drawPolyline(QPolygonF({{6, y - 4}, {6, y}, {6 + width, y}, {6 + width, y - 4}}));
    }

    const PrintedMap& map_;
    QPainter& painter_;
    Viewport view_;
    Occupancy taken_;
};

} // namespace

void PrintedMap::operator()(QPainter& painter) const {
    painter.save();
    painter.setClipRect(area, Qt::IntersectClip);
    painter.translate(area.topLeft());
    painter.scale(1 / mapPixelsPerPoint, 1 / mapPixelsPerPoint);
    MapPrinter(*this, painter).print();
    painter.restore();
    painter.setPen(QPen(greyInk, 0.5));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(area);
}

} // namespace tourwright::ui::paper
