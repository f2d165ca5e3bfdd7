#include "common/format.h"
#include "exporting/paper/sheet_parts.h"

#include <ranges>

namespace tourwright::ui::paper {
namespace {

class LoadingList {
    Q_DECLARE_TR_FUNCTIONS(LoadingList)

public:
    LoadingList(const Edition& edition, const Itinerary& tour)
        : tour_(tour), chapter_(Sheet::begin(edition, tr("Loading list"), words(tour.title()))) {}

    std::vector<Drawing> layOut() && {
        Sheet::addTitle(chapter_, chapter_.fullWidth(), words(tour_.title()), words(tour_.crewNames()));
        Row advice{.padding = 0, .ruled = false};
        const QString capacity = Sheet::loadText(tour_.figures.capacity);
        advice.cell(chapter_.fullWidth())
            .add(tr("Load from the top down: what is delivered last goes in first."))
            .add(capacity.isEmpty() ? QString() : tr("Capacity: %1").arg(capacity));
        chapter_.add(advice);
        bool hasGoods = false;
        for (const DispatchStop& visit : tour_.visits) {
            if (const auto goods =
                    visit.order == nullptr ? tour_.loadedAt(visit) : std::vector<const DispatchStop*>();
                !goods.empty()) {
                addTrip(visit, goods);
                hasGoods = true;
            }
        }
        return hasGoods ? std::move(chapter_).finish() : std::vector<Drawing>();
    }

private:
    enum Column { Tick, Position, Number, Customer, Goods };

    void addTrip(const DispatchStop& depot, const std::vector<const DispatchStop*>& deliveries) {
        constexpr Type tripType{11.5, QFont::Bold};
        const QString heading =
            Format::line({tour_.visits.back().trip > 1 ? tr("Trip %1").arg(depot.trip) : QString(),
                          Format::period(depot.times().start, depot.times().finish),
                          depot.place != nullptr ? words(labelOf(*depot.place)) : QString()});
        Row trip{.padding = 3, .shaded = true, .ruled = false};
        trip.cell(chapter_.columns({0}).front())
            .add(tripType.fitted(heading, chapter_.body().width() - 10), tripType);
        chapter_.skip(12);
        chapter_.beginTable({trip, Sheet::tableHead(columns_, {tr("Done"), tr("Turn"), tr("Stop"),
                                                               tr("Order"), tr("Goods")})});
        int position = 0;
        for (const DispatchStop* delivery : deliveries | std::views::reverse) {
            chapter_.add(rowOf(*delivery, ++position));
        }
        Row total{.padding = 5, .ruled = false};
        total.cell(columns_[Customer]).add(tr("%n order(s) in all", nullptr, position), strongType);
        total.cell(columns_[Goods]).add(Sheet::loadText(Sheet::loadOf(deliveries)), strongType);
        chapter_.need(std::min(total.height(), 100.0) + 40);
        chapter_.add(total);
        Sheet::addBlanks(chapter_, {tr("Loaded by"), tr("Taken over by")});
    }

    Row rowOf(const DispatchStop& delivery, int position) const {
        const Order& order = *delivery.order;
        Row row{.leastHeight = 25, .ornament = [&](Drawing& page, const QRectF& area) {
                    page.frame({columns_[Tick].left + 2, area.top() + 6, 12, 12}, 0.7, Qt::black);
                    Sheet::putSign(page, delivery, {columns_[Number].left + 10, area.top() + 12});
                    if (isHazardous(order)) {
                        page.add([at = area.topRight() + QPointF(-9, 12)](QPainter& painter) {
                            paintSign(painter, Sign::Warning, at, 7);
                        });
                    }
                }};
        row.cell(columns_[Position]).add(QString::number(position) + u'.', {11});
        row.cell(columns_[Customer]).add(Sheet::nameOf(order), leadType).add(words(labelOf(*delivery.place)));
        Cell& goods = row.cell(columns_[Goods]);
        Sheet::addGoods(goods, order);
        goods.add(order.notes.empty() ? QString() : tr("Note: %1").arg(words(order.notes)), {8.5});
        return row;
    }

    const Itinerary& tour_;
    Chapter chapter_;
    /// The last is for the sign of hazardous goods.
    std::vector<Span> columns_ = chapter_.columns({30, 28, 28, 0, 0, 12});
};

} // namespace

std::vector<Drawing> loadingList(const Edition& edition, const Itinerary& tour) {
    return LoadingList(edition, tour).layOut();
}

} // namespace tourwright::ui::paper
