#include "common/format.h"
#include "common/painting.h"
#include "common/theme.h"
#include "document/selection.h"
#include "map/map_painter.h"

#include <QPainter>

#include <ranges>

namespace tourwright::ui {
namespace {

/// Square pixels for each marker in view, above which all are named.
constexpr double sparseArea = 12'000;

bool crosses(const QLineF& leg, const QRectF& area) {
    if (std::max(leg.x1(), leg.x2()) < area.left() || std::min(leg.x1(), leg.x2()) > area.right()) {
        return false;
    }
    return leg.intersects({area.topLeft(), area.bottomRight()}) == QLineF::BoundedIntersection ||
           leg.intersects({area.bottomLeft(), area.topRight()}) == QLineF::BoundedIntersection;
}

} // namespace

void MapPainter::layOutDepotNames() {
    for (const MapGap& gap : scene_.gaps) {
        layOutLabel(view_.toScreen(gap.place), gapRadius + 4,
                    {tr("%1 from a road").arg(Format::distance(gap.facts.distance)),
                     scaledFont(0.85, QFont::DemiBold), colours().warning});
    }
    for (const MapPlace& place : scene_.places) {
        if (place.depot || selection_.contains(place.location->id)) {
            layOutLabel(view_.toScreen(place.world), depotRadius + 4,
                        {scene_.shown->records().labelOf(place.location->id),
                         scaledFont(0.88, QFont::DemiBold), colours().text});
        }
    }
}

void MapPainter::layOutNames(bool withTowns) {
    constexpr std::size_t mostNames = 80;
    const bool sparse =
        static_cast<double>(signs_.size()) * sparseArea < view_.size.width() * view_.size.height();
    std::set<const Location*> named;
    for (const MapPlace& place : scene_.places) {
        if (place.depot) {
            named.insert(place.location);
        }
    }
    const auto nameSigns = [&](auto isWanted, const QColor& colour) {
        for (const Sign& sign : signs_) {
            const Location* location = sign.marker->location;
            if (isWanted(sign) && named.size() < mostNames && named.insert(location).second) {
                layOutLabel(sign.at, badgeRadius + 5,
                            {scene_.shown->records().labelOf(location->id), scaledFont(0.85), colour});
            }
        }
    };
    nameSigns([](const Sign& sign) { return sign.selected || (sign.prominent && sign.numbered); },
              colours().text);
    for (const MapTown& town : scene_.towns | std::views::take(withTowns ? mostNames : 0)) {
        layOutLabel(view_.toScreen(town.world), badgeRadius + 4,
                    {town.name, scaledFont(0.82), blend(colours().muted, colours().land, 0.15F), true});
    }
    nameSigns([&](const Sign&) { return sparse; }, colours().muted);
}

void MapPainter::layOutLabel(QPointF anchor, double clearance, Label label) {
    if (!view_.rect().contains(anchor)) {
        return;
    }
    const QFontMetricsF metrics(label.font);
    label.text = metrics.elidedText(label.text, Qt::ElideRight, 170);
    label.area.setSize({metrics.horizontalAdvance(label.text) + 2, metrics.height() - 2});
    const double sideways = clearance + label.area.width() / 2;
    const double upright = clearance + label.area.height() / 2 - 2;
    const std::array shifts{QPointF(sideways, 0), QPointF(-sideways, 0), QPointF(0, -upright),
                            QPointF(0, upright)};
    const auto isHidden = [&](const QLineF& leg) { return crosses(leg, label.area); };
    for (const bool mayHide : {false, !label.yielding}) {
        for (const QPointF shift : shifts) {
            label.area.moveCenter(anchor + shift);
            if (view_.rect().contains(label.area) && taken_.isFree(label.area) &&
                (mayHide || std::ranges::none_of(std::as_const(legs_), isHidden))) {
                taken_.take(label.area.adjusted(-6, -3, 6, 3));
                labels_.push_back(std::move(label));
                return;
            }
        }
    }
}

void MapPainter::paintLabels() {
    for (const Label& label : labels_) {
        painter_.setPen(Qt::NoPen);
        painter_.setBrush(withAlpha(colours().land, 0.85F));
        painter_.drawRoundedRect(label.area.adjusted(-2, 0, 1, 0), 3, 3);
        paintLine(painter_, label.area.adjusted(0, -2, 2, 2), label.text, label.font, label.colour);
    }
}

} // namespace tourwright::ui
