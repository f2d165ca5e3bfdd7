#include "map/base_map_painter.h"

#include <QCoreApplication>
#include <QPainter>
#include <QPainterPath>

#include <ranges>

namespace tourwright::ui {
namespace {

/// For each MapLook.
using Shades = std::array<QRgb, 3>;

struct LayerStyle {
    Shades fill;
    /// A road's rim, and its colour while it is too thin to have one.
    Shades rim{};
    /// In pixels at zoom 14.
    double width = 0;
};

constexpr Shades landShades{0xf5f4ef, 0x1b2027, 0xffffff};
constexpr Shades townInk{0x6b7280, 0x939cab, 0x444444};
constexpr Shades streetInk{0x7d828a, 0x858e9c, 0x555555};

/// For each MapLayer. They are all pale, since colour belongs to the tours.
constexpr auto layerStyles = std::to_array<LayerStyle>({
    {{0xecebe5, 0x1f242c, 0xf5f5f3}},
    {{0xe2ebd9, 0x1d2828, 0xedf3e8}},
    {{0xdbe6d2, 0x1b2726, 0xe6efe0}},
    {{0xc2daea, 0x1a3247, 0xcfe3f1}},
    {{0xc2daea, 0x1e3a52, 0xbdd7ea}, {}, 0.9},
    {{0xc2daea, 0x1e3a52, 0xbdd7ea}, {}, 3.2},
    {{0xc4c3c0, 0x383e48, 0xb4b4b4}, {}, 0.8},
    {{0xfdfdfb, 0x2a303a, 0xffffff}, {0xdfddd5, 0x272d36, 0xd8d8d8}, 1.0},
    {{0xffffff, 0x303742, 0xffffff}, {0xd8d6cd, 0x2c333d, 0xcacaca}, 2.0},
    {{0xffffff, 0x373f4b, 0xffffff}, {0xcfccc2, 0x323945, 0xbababa}, 3.0},
    {{0xffffff, 0x3d4552, 0xffffff}, {0xc9c6bb, 0x373f4b, 0xb0b0b0}, 3.8},
    {{0xfffcf0, 0x454d5a, 0xfffcf0}, {0xcbc3ab, 0x3d4552, 0xaaa595}, 4.6},
    {{0xfaefd2, 0x525866, 0xf8efd6}, {0xd3c298, 0x484f5c, 0xb0a585}, 5.4},
});

class BaseMapPainter {
public:
    BaseMapPainter(QPainter& painter, const Viewport& view, MapLook look, Occupancy& taken)
        : painter_(painter),
          view_(view),
          look_(static_cast<std::size_t>(look)),
          taken_(taken),
          origin_(view.toScreen({})),
          pixelsPerStep_(view.worldPixels() / WorldPoint::stepsAcross) {}

    void paint(const BaseMap& map) {
        painter_.fillRect(view_.rect(), landShades[look_]);
        const std::vector<MapShape> shapes = map.shapesIn(view_.box(12), view_.zoom);
        const auto roads = std::ranges::lower_bound(shapes, MapLayer::Lane, {}, &MapShape::layer);
        for (const MapShape& shape : std::span(shapes.begin(), roads)) {
            isArea(shape.layer) ? paintArea(shape) : paintWay(shape, styleOf(shape).fill, widthOf(shape));
        }
        paintRoads({roads, shapes.end()});
        for (const MapName& name : map.namesIn(view_.box(0), view_.zoom)) {
            paintTownName(name);
        }
        for (const MapShape& road : std::span(roads, shapes.end()) | std::views::reverse) {
            paintRoadName(road);
        }
    }

private:
    static const LayerStyle& styleOf(const MapShape& shape) {
        return layerStyles[static_cast<std::size_t>(shape.layer)];
    }

    double widthOf(const MapShape& shape) const {
        return styleOf(shape).width * std::exp2((view_.zoom - 14) * (view_.zoom > 14 ? 0.65 : 0.42));
    }

    QPolygonF onScreen(std::span<const WorldPoint> points) const {
        QPolygonF line;
        line.reserve(std::ssize(points));
        for (const WorldPoint point : points) {
            line << origin_ + QPointF(point.x, point.y) * pixelsPerStep_;
        }
        return line;
    }

    void paintArea(const MapShape& area) {
        QPainterPath rings;
        for (auto rest = area.points; !rest.empty();) {
            const auto last = std::find(rest.begin() + 1, rest.end(), rest.front());
            rings.addPolygon(onScreen({rest.begin(), last}));
            rings.closeSubpath();
            rest = {last == rest.end() ? last : last + 1, rest.end()};
        }
        painter_.fillPath(rings, QColor(styleOf(area).fill[look_]));
    }

    void paintWay(const MapShape& way, const Shades& shades, double width) {
        // A line of one pixel is many times quicker to draw than a wider one.
        const QPen pen(QColor(shades[look_]), width < 1.6 ? 1 : width, Qt::SolidLine, Qt::RoundCap,
                       Qt::RoundJoin);
        painter_.setPen(pen);
        painter_.drawPolyline(onScreen(way.points));
    }

    /// All rims first, so that roads flow into each other.
    void paintRoads(std::span<const MapShape> roads) {
        constexpr double narrowestWithRim = 1.9;
        for (const MapShape& road : roads) {
            const double width = widthOf(road);
            paintWay(road, styleOf(road).rim, width < narrowestWithRim ? 1 : width + 1.3);
        }
        for (const MapShape& road : roads) {
            if (const double width = widthOf(road); width >= narrowestWithRim) {
                paintWay(road, styleOf(road).fill, width - 0.3);
            }
        }
    }

    void paintTownName(const MapName& name) {
        constexpr std::array sizes{15, 13, 11, 10};
        const QPainterPath letters = lettersOf(name.text, sizes[static_cast<std::size_t>(name.size)],
                                               name.size <= TownSize::Town ? QFont::DemiBold : QFont::Medium);
        const QPainterPath placed = letters.translated(onScreen({&name.at, 1}).first());
        if (view_.rect().contains(placed.boundingRect()) &&
            taken_.claim(placed.boundingRect().adjusted(-10, -8, 10, 8))) {
            paintLetters(placed, townInk);
        }
    }

    void paintRoadName(const MapShape& road) {
        constexpr double apart = 280;
        constexpr double narrowestNamed = 3.4;
        constexpr double leastPerLetter = 3.5;
        if (road.name.empty() || view_.zoom < 14.2 || widthOf(road) < narrowestNamed) {
            return;
        }
        const QLineF course = straightestStretchOf(road);
        std::vector<QPointF>& earlier = named_[road.name];
        if (course.length() < leastPerLetter * static_cast<double>(road.name.size()) ||
            std::ranges::any_of(earlier,
                                [&](QPointF at) { return QLineF(at, course.center()).length() < apart; })) {
            return;
        }
        const double upright = course.dx() < 0 ? 180 - course.angle() : -course.angle();
        const QPainterPath placed = QTransform::fromTranslate(course.center().x(), course.center().y())
                                        .rotate(upright)
                                        .map(lettersOf(road.name, 10, QFont::Normal));
        if (view_.rect().contains(placed.boundingRect()) &&
            taken_.claim(placed.boundingRect().adjusted(-2, -2, 2, 2))) {
            earlier.push_back(course.center());
            paintLetters(placed, streetInk);
        }
    }

    /// The longest chord that the road stays close to.
    QLineF straightestStretchOf(const MapShape& road) const {
        constexpr double leeway = 4;
        const std::vector<float> significance = significanceOf(road.points);
        const QPolygonF line = onScreen(road.points);
        QLineF longest;
        for (qsizetype from = 0, to = 1; to < line.size(); ++to) {
            if (significance[to] * pixelsPerStep_ >= leeway) {
                const QLineF chord(line[std::exchange(from, to)], line[to]);
                longest = chord.length() > longest.length() && view_.rect().contains(chord.center())
                              ? chord
                              : longest;
            }
        }
        return longest;
    }

    /// As outlines around the origin, which can be given a halo, and are alike on every device.
    QPainterPath lettersOf(std::string_view text, int pixelSize, QFont::Weight weight) const {
        QFont font = painter_.font();
        font.setPixelSize(pixelSize);
        font.setWeight(weight);
        QPainterPath letters;
        letters.addText({}, font, QString::fromUtf8(text));
        return letters.translated(-letters.boundingRect().center().x(), pixelSize * 0.35);
    }

    void paintLetters(const QPainterPath& letters, const Shades& ink) {
        painter_.strokePath(letters,
                            QPen(QColor(landShades[look_]), 2.6, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter_.fillPath(letters, QColor(ink[look_]));
    }

    QPainter& painter_;
    const Viewport& view_;
    std::size_t look_;
    Occupancy& taken_;
    QPointF origin_;
    double pixelsPerStep_;
    /// Where each road's name stands already.
    std::map<std::string_view, std::vector<QPointF>> named_;
};

} // namespace

void paintBaseMap(QPainter& painter, const BaseMap& map, const Viewport& view, MapLook look,
                  Occupancy& taken) {
    painter.save();
    painter.setClipRect(view.rect(), painter.hasClipping() ? Qt::IntersectClip : Qt::ReplaceClip);
    painter.setRenderHint(QPainter::Antialiasing);
    BaseMapPainter(painter, view, look, taken).paint(map);
    painter.restore();
}

QString baseMapCredit() {
    return QCoreApplication::translate("BaseMap", "© OpenStreetMap contributors, ODbL");
}

} // namespace tourwright::ui
