#include "window/summary_bar.h"

#include "common/format.h"
#include "common/painting.h"
#include "common/theme.h"
#include "document/document.h"
#include "document/optimiser.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

namespace tourwright::ui {
namespace {

constexpr double figurePadding = 13;

QFont figureFont() {
    return scaledFont(1.15, QFont::DemiBold);
}

QFont captionFont() {
    return scaledFont(0.85);
}

QColor colourOfTone(SummaryBar::Tone tone) {
    return std::array{colours().text, colours().good, colours().warning,
                      colours().bad}[static_cast<std::size_t>(tone)];
}

QString countText(std::size_t count) {
    return Format::number(static_cast<double>(count));
}

} // namespace

SummaryBar::SummaryBar(const Document& document, const Optimiser& optimiser)
    : document_(document), optimiser_(optimiser) {
    setAccessibleName(tr("Summary"));
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    setFixedHeight(QFontMetrics(figureFont()).height() + QFontMetrics(captionFont()).height() + 8);
    connect(&document, &Document::shownChanged, this, &SummaryBar::refresh);
    connect(&optimiser, &Optimiser::progressed, this, &SummaryBar::refresh);
}

QSize SummaryBar::sizeHint() const {
    // What the six figures typically need, in any language.
    const QString captions = tr("No rule broken") + tr("%1 / %2 orders") + tr("Time windows · S1");
    return {fontMetrics().horizontalAdvance(captions) + 29 * fontMetrics().height(), height()};
}

void SummaryBar::setActivity(const QString& activity) {
    activity_ = activity;
    update();
}

void SummaryBar::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const double split = 2 + QFontMetricsF(figureFont()).height();
    for (qsizetype index = 0; index < figures_.size(); ++index) {
        const Figure& figure = figures_[index];
        const QRectF cell = cells_[index].adjusted(figurePadding, 0, 0, 0) & rect();
        paintLine(painter, {cell.left(), 1, cell.width(), split - 1}, figure.value, figureFont(),
                  colourOfTone(figure.tone));
        paintLine(painter, {cell.left(), split, cell.width(), height() - split - 6}, figure.caption,
                  captionFont(), colours().muted);
        painter.fillRect(QRectF(cells_[index].left(), 6, 1, height() - 14), colours().border);
    }
    const double left = cells_.isEmpty() ? 0 : cells_.last().right();
    const QRectF rest(left, 0, width() - left - figurePadding, height());
    const QString status =
        optimiser_.isRunning() ? tr("Optimising… %1").arg(Format::percent(optimiser_.progress())) : activity_;
    if (fontMetrics().horizontalAdvance(status) < rest.width()) {
        paintLine(painter, rest, status, font(), colours().accent, Qt::AlignRight);
    }
    if (optimiser_.isRunning()) {
        painter.fillRect(QRectF(0, height() - 3, width(), 3), colours().border);
        painter.fillRect(QRectF(0, height() - 3, width() * optimiser_.progress(), 3), colours().accent);
    }
}

bool SummaryBar::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip) {
        return QWidget::event(event);
    }
    const auto* help = static_cast<QHelpEvent*>(event);
    const auto cell =
        std::ranges::find_if(cells_, [&](const QRectF& each) { return each.contains(help->pos()); });
    QToolTip::showText(help->globalPos(), Format::plainTip(figures_.value(cell - cells_.begin()).toolTip),
                       this);
    return true;
}

void SummaryBar::refresh() {
    const ShownPlan& shown = *document_.shown();
    const Problem& problem = shown.problem();
    if (shown.hasPlan()) {
        figures_ = planFigures(shown);
    } else {
        figures_ = {shown.isWaiting() ? Figure{tr("Preparing the roads"), tr("The plan follows")}
                    : shown.failure().isEmpty()
                        ? Figure{tr("No plan yet"), tr("Optimise makes one")}
                        : Figure{tr("Cannot plan"), tr("See Problems"), Tone::Bad, shown.failure()},
                    {countText(problem.orders.size()), tr("Orders")},
                    {countText(problem.vehicles.size()), tr("Vehicles")},
                    {countText(problem.drivers.size()), tr("Drivers")}};
    }
    cells_.clear();
    QStringList spoken;
    for (const Figure& figure : std::as_const(figures_)) {
        // In coarse steps, so that the figures stay in their places while they change.
        const double needed =
            std::max({QFontMetricsF(figureFont()).horizontalAdvance(figure.value),
                      QFontMetricsF(captionFont()).horizontalAdvance(figure.caption), 60.0});
        cells_ << QRectF(cells_.isEmpty() ? 0 : cells_.last().right(), 0,
                         std::ceil(needed / 10) * 10 + 2 * figurePadding, height());
        spoken << figure.value;
    }
    setAccessibleDescription(Format::line(spoken));
    update();
}

QList<SummaryBar::Figure> SummaryBar::planFigures(const ShownPlan& shown) const {
    const Score& score = *shown.plan().score;
    const auto broken = static_cast<int>(shown.evaluation().violations.size());
    const std::size_t orders = shown.problem().orders.size();
    const std::size_t unassigned = shown.plan().unassigned.size();
    Metres distance;
    Seconds driving;
    for (const TourFigures& tour : shown.evaluation().tours) {
        distance += tour.distance;
        driving += tour.driving;
    }
    return {{broken == 0 ? tr("No rule broken") : tr("%n rule(s) broken", nullptr, broken),
             tr("Hard rules · H1–H3"), broken == 0 ? Tone::Good : Tone::Bad,
             tr("H1, goods and restrictions: %1\nH2, sequence and resources: %2\nH3, time limits: %3")
                 .arg(Format::number(inUnits(score.goodsFaults)), countText(score.routeFaults),
                      Format::duration(score.timeFaults))},
            {tr("%1 / %2 orders").arg(countText(orders - unassigned), countText(orders)),
             unassigned == 0 ? tr("All on tours · U") : tr("%1 unassigned · U").arg(countText(unassigned)),
             unassigned == 0 ? Tone::Plain : Tone::Warning,
             tr("U, the priorities of the unassigned orders: %1").arg(countText(score.unassigned))},
            {tr("%1 late").arg(Format::duration(score.missed)), tr("Time windows · S1"),
             score.missed == Seconds() ? Tone::Plain : Tone::Warning,
             tr("S1, the time by which stops miss their windows")},
            {tr("%n tour(s)", nullptr, shown.tourCount()),
             tr("%n vehicle(s) in all", nullptr, static_cast<int>(shown.problem().vehicles.size()))},
            {Format::distance(distance), tr("%1 driving").arg(Format::duration(driving))},
            costFigure(shown)};
}

SummaryBar::Figure SummaryBar::costFigure(const ShownPlan& shown) const {
    const Score& score = *shown.plan().score;
    Figure figure{Format::money(score.cost), tr("Cost · S2"), Tone::Plain,
                  tr("S2, the cost: %1\nS3, which decides between equal costs: %2")
                      .arg(Format::money(score.cost, 2), countText(score.tieBreaker))};
    // Plans that serve different orders have costs that do not compare.
    const auto& before = optimiser_.baseline();
    if (before && before->cost > 0 && before->unassigned == score.unassigned) {
        const double percent = (score.cost / before->cost - 1) * 100;
        if (std::abs(percent) >= 0.05) {
            const QString change = (percent < 0 ? u'−' : u'+') + Format::number(std::abs(percent), 1);
            figure.value = tr("%1 (%2 %)").arg(figure.value, change);
            figure.toolTip += u'\n' + tr("Before the last run: %1").arg(Format::money(before->cost, 2));
        }
    }
    return figure;
}

} // namespace tourwright::ui
