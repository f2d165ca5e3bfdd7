#include "common/format.h"
#include "exporting/paper/sheet_parts.h"

namespace tourwright::ui::paper {
namespace {

/// Keeps to one page: first the map shrinks and goes, then the tours stand in two or three narrow lists.
/// Only beyond that do more pages follow.
class Overview {
    Q_DECLARE_TR_FUNCTIONS(Overview)

public:
    explicit Overview(const Edition& edition)
        : edition_(edition),
          tours_(edition.dispatch.itineraries()),
          chapter_(Sheet::begin(edition, tr("Overview of the day"), {})) {}

    std::vector<Drawing> layOut() && {
        constexpr double leastMap = 130;
        constexpr double mostMap = 380;
        const Dispatch& dispatch = edition_.dispatch;
        const QString name = words(dispatch.problem().name);
        const QString plan = words(dispatch.planName());
        Sheet::addTitle(chapter_, chapter_.fullWidth(), name.isEmpty() ? plan : name,
                        name.isEmpty() ? QString() : plan);
        addTotals();
        const auto listed = static_cast<double>(std::min<std::size_t>(dispatch.leftOvers().size(), 6));
        const double reserve = listed > 0 ? 32 + listed * leftOverHeight : 0;
        const double spare = chapter_.room() - reserve - rowHeight * static_cast<double>(tours_.size() + 1);
        if (spare >= leastMap && edition_.map != nullptr && !tours_.empty() &&
            edition_.map->canShow(tours_.front())) {
            const double height = std::min(spare, mostMap) - 12;
            chapter_.page().add(
                edition_.map->ofDay({chapter_.body().left(), chapter_.y(), chapter_.body().width(), height}));
            chapter_.skip(height + 10);
        }
        if (spare >= 0) {
            addWideTable();
        } else {
            addNarrowLists(chapter_.room() - reserve);
        }
        addLeftOvers();
        return std::move(chapter_).finish();
    }

private:
    static constexpr double rowHeight = 15.5;
    static constexpr double leftOverHeight = 13;

    void addTotals() {
        const Evaluation& evaluation = edition_.dispatch.evaluation();
        const Score& score = *evaluation.plan.score;
        const auto orders = static_cast<double>(edition_.dispatch.problem().orders.size());
        const auto served = orders - static_cast<double>(evaluation.plan.unassigned.size());
        Metres distance;
        for (const TourFigures& tour : evaluation.tours) {
            distance += tour.distance;
        }
        const QList<std::pair<QString, QString>> totals{
            {tr("Orders"), tr("%1 / %2").arg(Format::number(served), Format::number(orders))},
            {tr("Tours"), Format::number(static_cast<double>(tours_.size()))},
            {tr("Distance"), Format::distance(distance)},
            {tr("Windows missed by"), Format::duration(score.missed)},
            {tr("Cost"), Format::money(score.cost)}};
        const std::vector<Span> spans = chapter_.columns({0, 0, 0, 0, 0});
        Row row{.padding = 5, .shaded = true, .ruled = false};
        for (qsizetype at = 0; at < totals.size(); ++at) {
            row.cell(spans[at])
                .add(totals[at].first, captionType)
                .add(totals[at].second, {12, QFont::DemiBold});
        }
        chapter_.add(row);
        if (const auto broken = static_cast<int>(evaluation.violations.size()); broken > 0) {
            chapter_.skip(3);
            chapter_.add(Sheet::warning(
                chapter_, tr("%n rule(s) broken. The tour sheets say which.", nullptr, broken)));
        }
        chapter_.skip(10);
    }

    /// One line in each cell.
    static Row lineOf(const std::vector<Span>& spans, const QStringList& texts, double size, double height) {
        Row row{.padding = (height - Type{size}.lineHeight()) / 2};
        for (qsizetype at = 0; at < texts.size(); ++at) {
            const Type type{size};
            row.cell(spans[at]).lines = {{type.fitted(texts[at], spans[at].width), type}};
        }
        return row;
    }

    static std::vector<Span> rightAligned(std::vector<Span> spans, std::initializer_list<int> which) {
        for (const int at : which) {
            spans[at].side = Qt::AlignRight;
        }
        return spans;
    }

    void addWideTable() {
        constexpr int barColumn = 4;
        const auto spans =
            rightAligned(chapter_.columns({16, 0, 0, 54, 66, 26, 42, 32, 44}), {0, 5, 6, 7, 8});
        chapter_.beginTable({Sheet::tableHead(spans, {tr("No."),
                                                      tr("Vehicle"),
                                                      tr("Crew"),
                                                      tr("Time"),
                                                      {},
                                                      tr("Stops"),
                                                      tr("Distance"),
                                                      tr("Load"),
                                                      tr("Late")})});
        Seconds first = latestTime;
        Seconds last;
        for (const Itinerary& tour : tours_) {
            first = std::min(first, tour.start());
            last = std::max(last, tour.end());
        }
        const auto xOf = [&](Seconds time) {
            return spans[barColumn].left +
                   spans[barColumn].width * (time - first).real() / std::max((last - first).real(), 1.0);
        };
        int number = 0;
        for (const Itinerary& tour : tours_) {
            const TourFigures& figures = tour.figures;
            Row row = lineOf(
                spans,
                {QString::number(++number),
                 words(tour.title()),
                 words(tour.crewNames()),
                 Format::period(tour.start(), tour.end()),
                 {},
                 Format::number(tour.orderStopCount()),
                 Format::distance(figures.distance),
                 figures.fill ? Format::percent(*figures.fill) : QString(),
                 figures.score.missed > Seconds() ? Format::duration(figures.score.missed) : QString()},
                8.5, rowHeight);
            row.ornament = [&](Drawing& page, const QRectF& area) {
                const auto bar = [&](Seconds from, Seconds to) {
                    return QRectF(xOf(from), area.center().y() - 2.5, std::max(xOf(to) - xOf(from), 0.5), 5);
                };
                page.fill(bar(tour.start(), tour.end()), greyInk);
                for (const Pause& pause : tour.tour.pauses) {
                    page.fill(bar(pause.start, pause.finish), shade);
                }
            };
            chapter_.add(std::move(row));
        }
        chapter_.endTable();
    }

    void addNarrowLists(double room) {
        constexpr double height = 10.5;
        const auto fitting = static_cast<std::size_t>(std::max(room - 20, height) / height);
        const std::size_t lists = tours_.size() > 2 * fitting ? 3 : 2;
        const std::size_t length = (tours_.size() + lists - 1) / lists;
        const auto spans = lists == 2
                               ? rightAligned(chapter_.columns({18, 0, 50, 26, 18, 0, 50, 26}), {0, 3, 4, 7})
                               : rightAligned(chapter_.columns({17, 0, 46, 24, 17, 0, 46, 24, 17, 0, 46, 24}),
                                              {0, 3, 4, 7, 8, 11});
        QStringList headings;
        for (std::size_t list = 0; list < lists; ++list) {
            headings << tr("No.") << tr("Vehicle") << tr("Time") << tr("Stops");
        }
        chapter_.beginTable({Sheet::tableHead(spans, headings)});
        for (std::size_t line = 0; line < length; ++line) {
            QStringList texts;
            for (std::size_t at = line; at < tours_.size(); at += length) {
                const Itinerary& tour = tours_[at];
                texts << QString::number(at + 1)
                      << Format::line({words(tour.title()), words(tour.crewNames())})
                      << Format::period(tour.start(), tour.end()) << Format::number(tour.orderStopCount());
            }
            chapter_.add(lineOf(spans, texts, 7, height));
        }
        chapter_.endTable();
    }

    void addLeftOvers() {
        const std::vector<LeftOver>& all = edition_.dispatch.leftOvers();
        if (all.empty()) {
            return;
        }
        chapter_.skip(10);
        chapter_.add(
            Sheet::warning(chapter_, tr("%n order(s) unassigned", nullptr, static_cast<int>(all.size()))));
        const auto spans = chapter_.columns({190, 0});
        for (std::size_t at = 0; at < all.size(); ++at) {
            const LeftOver& left = all[at];
            Row row{.padding = 1.3};
            row.cell(spans[0]).add(
                smallType.fitted(Format::line({Sheet::nameOf(left.order), words(left.place.name)}),
                                 spans[0].width),
                {8});
            row.cell(spans[1]).add(Format::sentence(left.entry.detail), {8});
            if (row.height() + (at + 1 < all.size() ? leftOverHeight : 0) > chapter_.room()) {
                chapter_.page().text({spans[0].left, chapter_.y() + 1},
                                     tr("and %1 more").arg(all.size() - at), smallType);
                return;
            }
            chapter_.add(std::move(row));
        }
    }

    const Edition& edition_;
    const std::vector<Itinerary>& tours_;
    Chapter chapter_;
};

} // namespace

std::vector<Drawing> overview(const Edition& edition) {
    return Overview(edition).layOut();
}

} // namespace tourwright::ui::paper
