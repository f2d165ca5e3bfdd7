#include "common/format.h"
#include "details/facts.h"
#include "exporting/paper/sheet_parts.h"

using namespace Qt::StringLiterals;

namespace tourwright::ui::paper {
namespace {

class TourSheet {
    Q_DECLARE_TR_FUNCTIONS(TourSheet)

public:
    TourSheet(const Edition& edition, const Itinerary& tour)
        : edition_(edition),
          tour_(tour),
          chapter_(Sheet::begin(edition, tr("Tour sheet"), words(tour.title()))) {}

    std::vector<Drawing> layOut() && {
        addHead();
        addNotices();
        chapter_.skip(6);
        chapter_.beginTable({Sheet::tableHead(columns_, {tr("No."), tr("Time [window]"), tr("Place"),
                                                         tr("Goods"), tr("Drive"), tr("Signature")})});
        for (const DispatchStop& visit : tour_.visits) {
            addPauses(visit, false);
            Row row = visit.order != nullptr ? orderRow(visit) : depotRow(visit);
            // The last page has more on it than the lines to sign.
            chapter_.need(visit.stop.kind == StopKind::End ? std::min(row.height(), 100.0) + 40 : 0);
            chapter_.add(std::move(row));
            addPauses(visit, true);
        }
        Sheet::addBlanks(chapter_,
                         {tr("Odometer at the start"), tr("Odometer at the end"), tr("Driver's signature")});
        return std::move(chapter_).finish();
    }

private:
    enum Column { Number, Time, Place, Goods, Drive, Signature };

    static QString placeName(const DispatchStop& visit) {
        return visit.place != nullptr ? words(labelOf(*visit.place)) : QString();
    }

    /// A map with many stops gets the width of the page.
    void addHead() {
        constexpr int manyStops = 30;
        constexpr QSizeF smallMap(262, 186);
        constexpr double largeMapHeight = 280;
        const bool hasMap = edition_.map != nullptr && edition_.map->canShow(tour_);
        const bool isBeside = hasMap && tour_.orderStopCount() <= manyStops;
        const QRectF& body = chapter_.body();
        const double top = chapter_.y();
        const Span span{body.left(), body.width() - (isBeside ? smallMap.width() + 14 : 0)};
        if (isBeside) {
            chapter_.page().add(
                edition_.map->ofTour(tour_, {QPointF(body.right() - smallMap.width(), top), smallMap}));
        }
        Sheet::addTitle(chapter_, span, words(tour_.title()), words(tour_.crewNames()));
        addFacts(span);
        chapter_.skip(isBeside ? std::max(top + smallMap.height() - chapter_.y(), 0.0) + 5 : 5);
        if (hasMap && !isBeside) {
            chapter_.need(largeMapHeight);
            chapter_.page().add(
                edition_.map->ofTour(tour_, {body.left(), chapter_.y(), body.width(), largeMapHeight}));
            chapter_.skip(largeMapHeight + 5);
        }
    }

    void addFacts(const Span& span) {
        constexpr double labelWidth = 58;
        const auto add = [&](const QString& label, const QString& value) {
            Row row{.padding = 1.5, .ruled = false};
            row.cell({span.left, labelWidth}).add(label, {9, QFont::Normal, greyInk});
            row.cell({span.left + labelWidth, span.width - labelWidth}).add(value);
            if (!value.isEmpty()) {
                chapter_.add(row);
            }
        };
        const TourFigures& figures = tour_.figures;
        const int trips = tour_.visits.back().trip;
        QStringList pauses;
        for (const Pause& pause : tour_.tour.pauses) {
            pauses << Format::period(pause.start, pause.finish);
        }
        add(tr("Start"), Format::line({Format::clock(tour_.start()), placeName(tour_.visits.front())}));
        add(tr("End"), Format::line({Format::clock(tour_.end()), placeName(tour_.visits.back())}));
        add(tr("Stops"), Format::line({Format::number(tour_.orderStopCount()),
                                       trips > 1 ? tr("%n trip(s)", nullptr, trips) : QString()}));
        add(tr("Driving"),
            Format::line({Format::distance(figures.distance), Format::duration(figures.driving)}));
        add(tr("Pauses"), pauses.join(u", "_s));
        add(tr("Peak load"), figures.fill ? Format::percent(*figures.fill) : QString());
    }

    void addNotices() {
        QStringList hazardous;
        for (const DispatchStop& visit : tour_.visits) {
            if (visit.order != nullptr && isHazardous(*visit.order)) {
                hazardous << QString::number(visit.number);
            }
        }
        if (!hazardous.isEmpty()) {
            const QString message = hazardous.size() == 1 ? tr("Hazardous goods for stop %1")
                                                          : tr("Hazardous goods for stops %1");
            chapter_.add(Sheet::warning(chapter_, message.arg(hazardous.join(u", "_s))));
        }
        for (const Violation& violation : edition_.dispatch.evaluation().violations) {
            if (violation.tour == tour_.vehicle.id) {
                const int number = tour_.visits[violation.stop].number;
                const QString message = Format::text(violation.message);
                chapter_.add(Sheet::warning(
                    chapter_, number > 0
                                  ? tr("Stop %1 breaks a rule: %2").arg(QString::number(number), message)
                                  : tr("This tour breaks a rule: %1").arg(message)));
            }
        }
        const auto addNotes = [this](const auto* record) {
            if (record != nullptr && !record->notes.empty()) {
                Row row{.padding = 2, .ruled = false};
                row.cell(chapter_.fullWidth())
                    .add(u"%1: %2"_s.arg(words(labelOf(*record)), words(record->notes)));
                chapter_.add(row);
            }
        };
        addNotes(&tour_.vehicle);
        addNotes(tour_.trailer);
        std::ranges::for_each(tour_.crew, addNotes);
    }

    QString placeOf(const Pause& pause, const DispatchStop& visit) const {
        if (pause.start >= visit.times().start) {
            return tr("during the work above");
        }
        if (&visit != tour_.visits.data() && pause.start == std::prev(&visit)->times().finish) {
            return tr("before driving on");
        }
        return pause.finish >= visit.times().arrival ? tr("on reaching the next stop") : tr("on the way");
    }

    void addPauses(const DispatchStop& visit, bool inMidWork) {
        for (const Pause& pause : visit.pauses) {
            if ((pause.start >= visit.times().start) != inMidWork) {
                continue;
            }
            Row row{.padding = 3, .shaded = true, .ornament = [this](Drawing& page, const QRectF& area) {
                        page.add([centre = QPointF(signCentre(area).x(), area.center().y())](
                                     QPainter& painter) { paintSign(painter, Sign::Pause, centre, 4.5); });
                    }};
            row.cell(columns_[Time]).add(Format::period(pause.start, pause.finish), leadType);
            row.cell(between(Place, Signature))
                .add(Format::line({pause.kind == PauseKind::Legal ? tr("Statutory break") : tr("Pause"),
                                   Format::duration(pause.finish - pause.start), placeOf(pause, visit)}),
                     {10});
            chapter_.add(std::move(row));
        }
    }

    /// With the cells for the time, the place and the drive.
    Row visitRow(const DispatchStop& visit) const {
        const StopTimes& times = visit.times();
        Row row{.ornament = [this, &visit](Drawing& page, const QRectF& area) {
            Sheet::putSign(page, visit, signCentre(area));
            if (visit.order != nullptr) {
                page.frame(
                    {columns_[Signature].left, area.top() + 3.5, area.right() - columns_[Signature].left, 29},
                    0.4);
            }
        }};
        Cell& time = row.cell(columns_[Time]).add(Format::period(times.start, times.finish), leadType);
        if (visit.option != nullptr) {
            for (const TimeWindow& window : visit.option->windows) {
                time.add(u"[%1]"_s.arg(Format::window(window)), {8.5});
            }
            time.add(visit.option->finishInWindow ? tr("finish within it") : QString(), smallType);
        }
        time.add(times.start - times.arrival >= minutes(1) ? tr("arrive %1").arg(Format::clock(times.arrival))
                                                           : QString(),
                 smallType);
        time.add(Describe::missOf(visit.figures), strongType);

        Cell& place = row.cell(columns_[Place])
                          .add(visit.place != nullptr ? placeName(visit) : tr("Open end"), leadType);
        if (const Location* location = visit.place) {
            const bool needsPosition = location->address.empty() && location->lat;
            place.add(needsPosition
                          ? u"%1, %2"_s.arg(*location->lat, 0, 'f', 5).arg(*location->lon, 0, 'f', 5)
                          : words(location->address));
            place.add(location->notes.empty() ? QString() : tr("Note: %1").arg(words(location->notes)),
                      noteType);
        }
        if (visit.figures.distance > Metres()) {
            row.cell(columns_[Drive])
                .add(Format::distance(visit.figures.distance), smallType)
                .add(Format::duration(visit.figures.driving), smallType);
        }
        return row;
    }

    Row orderRow(const DispatchStop& visit) const {
        Row row = visitRow(visit);
        row.leastHeight = 36;
        const Order& order = *visit.order;
        Cell& goods = row.cell(columns_[Goods]).add(taskOf(visit), smallType).add(Sheet::nameOf(order));
        Sheet::addGoods(goods, order);
        goods.add(order.notes.empty() ? QString() : tr("Note: %1").arg(words(order.notes)), noteType);
        return row;
    }

    QString taskOf(const DispatchStop& visit) const {
        const auto other = std::ranges::find_if(tour_.visits, [&](const DispatchStop& each) {
            return each.order == visit.order && &each != &visit;
        });
        if (other == tour_.visits.end()) {
            return visit.stop.kind == StopKind::Pickup ? tr("Pick up") : tr("Deliver");
        }
        return (visit.stop.kind == StopKind::Pickup ? tr("Pick up for stop %1") : tr("Deliver from stop %1"))
            .arg(other->number);
    }

    Row depotRow(const DispatchStop& visit) const {
        Row row = visitRow(visit);
        row.shaded = true;
        row.leastHeight = 24;
        Cell& goods = row.cell(columns_[Goods]);
        goods.add(visit.stop.kind == StopKind::Reload ? tr("Start of trip %1").arg(visit.trip)
                                                      : Describe::kindOf(visit.stop.kind),
                  smallType);
        if (const auto off = tour_.unloadedAt(visit); !off.empty()) {
            goods.add(tr("Unload %n order(s)", nullptr, static_cast<int>(off.size())))
                .add(Sheet::loadText(Sheet::loadOf(off)), strongType);
        }
        if (const auto on = tour_.loadedAt(visit); !on.empty()) {
            goods.add(tr("Load %n order(s)", nullptr, static_cast<int>(on.size())))
                .add(Sheet::loadText(Sheet::loadOf(on)), strongType);
        }
        return row;
    }

    QPointF signCentre(const QRectF& row) const {
        return {columns_[Number].left + columns_[Number].width / 2, row.top() + 12};
    }

    Span between(Column first, Column last) const {
        return {columns_[first].left, columns_[last].right() - columns_[first].left};
    }

    static constexpr Type noteType{8.5, QFont::Medium};

    const Edition& edition_;
    const Itinerary& tour_;
    Chapter chapter_;
    std::vector<Span> columns_ = chapter_.columns({20, 70, 0, 0, 42, 78});
};

} // namespace

std::vector<Drawing> tourSheet(const Edition& edition, const Itinerary& tour) {
    return TourSheet(edition, tour).layOut();
}

} // namespace tourwright::ui::paper
