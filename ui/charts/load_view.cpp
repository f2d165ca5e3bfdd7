#include "charts/load_view.h"

#include "common/format.h"
#include "common/theme.h"
#include "details/facts.h"
#include "document/document.h"
#include "document/selection.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QHelpEvent>
#include <QPainter>
#include <QScrollBar>
#include <QToolTip>

namespace tourwright::ui {
namespace {

constexpr int loadRowHeight = 52;
constexpr int loadHeadHeight = 34;
constexpr double loadTitleWidth = 230;
constexpr double stopNumberHeight = 14;

Quantity amountOf(const Load& load, const std::string& name) {
    const auto found = load.find(name);
    return found == load.end() ? Quantity() : found->second;
}

Quantity peakOf(const TourFigures& tour, const std::string& name) {
    Quantity peak;
    for (const StopFigures& stop : tour.stops) {
        peak = std::max(peak, amountOf(stop.aboard, name));
    }
    return peak;
}

} // namespace

LoadView::LoadView(const Document& document, Selection& selection)
    : document_(document), selection_(selection), shown_(document.shown()), measure_(new QComboBox(this)) {
    setAccessibleName(tr("Load"));
    setFrameShape(NoFrame);
    verticalScrollBar()->setSingleStep(loadRowHeight / 2);
    measure_->setAccessibleName(tr("Measure"));
    measure_->setGeometry(10, 3, static_cast<int>(loadTitleWidth) - 24, loadHeadHeight - 7);
    connect(measure_, &QComboBox::activated, viewport(), qOverload<>(&QWidget::update));
    connect(&document, &Document::shownChanged, this, &LoadView::followPlan);
    connect(&selection, &Selection::changed, this, &LoadView::revealSelection);
    followPlan();
}

QRectF LoadView::rectOf(StopRef at) const {
    const QRectF row = rowOf(at.tour);
    const double width = std::min(64.0, (row.width() - loadTitleWidth - 12) / mostStops_);
    return {loadTitleWidth + at.stop * width, row.top() + 5, width, row.height() - 6};
}

void LoadView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    if (shown_->tourCount() == 0) {
        paintHint(painter, viewport()->rect(), Describe::noTours(*shown_));
        return;
    }
    paintLine(painter, {loadTitleWidth, 0, viewport()->width() - loadTitleWidth, loadHeadHeight},
              tr("Aboard on leaving each stop. The dashed line is the capacity."), scaledFont(0.88),
              colours().muted);
    painter.fillRect(0, loadHeadHeight - 1, viewport()->width(), 1, colours().border);
    painter.setClipRect(viewport()->rect().adjusted(0, loadHeadHeight, 0, 0));
    const std::set<int> selected = shown_->toursOf(selection_);
    for (int tour = 0; tour < shown_->tourCount(); ++tour) {
        if (rowOf(tour).intersects(viewport()->rect())) {
            painter.fillRect(rowOf(tour), selected.contains(tour)
                                              ? blend(colours().surface, colours().selected, 0.6F)
                                          : tour % 2 == 1 ? colours().stripe
                                                          : colours().surface);
            paintRow(painter, tour);
        }
    }
}

void LoadView::paintRow(QPainter& painter, int tour) const {
    const TourFigures& figures = shown_->figures(tour);
    const std::string name = loadNameOf(tour);
    const Quantity peak = peakOf(figures, name);
    const bool limited = figures.capacity.contains(name);
    const Quantity capacity = amountOf(figures.capacity, name);
    const QRectF title(12, rowOf(tour).top() + 7, loadTitleWidth - 20, 19);
    paintLine(painter, title, shown_->titleOf(tour), scaledFont(0.95, QFont::DemiBold), colours().text);
    const QString most = Format::number(inUnits(peak), 1);
    paintLine(painter, title.translated(0, title.height()),
              name.empty() ? tr("Carries no load")
              : limited    ? tr("Up to %1 of %2").arg(most, Format::load({{name, capacity}}))
                           : tr("Up to %1, with no limit").arg(Format::load({{name, peak}})),
              scaledFont(0.88), limited && peak > capacity ? colours().bad : colours().muted);

    const QRectF first = rectOf({tour, 0}).adjusted(0, 0, 0, -stopNumberHeight);
    const double scale = first.height() / std::max({peak.real(), capacity.real(), 1.0});
    paintBars(painter, tour, name, scale);
    if (limited) {
        const double y = std::round(first.bottom() - capacity.real() * scale);
        painter.setPen(QPen(colours().text, 1, Qt::DashLine));
        painter.drawLine(
            QLineF(first.left(), y, rectOf({tour, static_cast<int>(figures.stops.size()) - 1}).left(), y));
    }
}

void LoadView::paintBars(QPainter& painter, int tour, const std::string& name, double scale) const {
    const TourFigures& figures = shown_->figures(tour);
    const QColor colour = tourColour(shown_->vehicleRow(tour));
    for (StopRef at{tour, 0}; shown_->stop(at).kind != StopKind::End; ++at.stop) {
        const Stop& stop = shown_->stop(at);
        const QRectF column = rectOf(at);
        const QRectF foot(column.left(), column.bottom() - stopNumberHeight,
                          std::max(1.0, column.width() - 2), stopNumberHeight);
        const auto barOf = [&](Quantity from, Quantity to) {
            return QRectF(foot.left(), foot.top() - to.real() * scale, foot.width(),
                          (to - from).real() * scale);
        };
        const Quantity aboard = amountOf(shown_->figures(at).aboard, name);
        painter.fillRect(barOf({}, aboard), stop.order ? colour : blend(colour, colours().surface, 0.45F));
        painter.fillRect(QRectF(foot.topLeft(), QSizeF(foot.width(), 1)), colours().border);
        if (const auto limit = figures.capacity.find(name);
            limit != figures.capacity.end() && aboard > limit->second) {
            painter.fillRect(barOf(limit->second, aboard), colours().bad);
            painter.fillRect(barOf(limit->second, aboard), QBrush(colours().surface, Qt::BDiagPattern));
        }
        const bool selected = stop.order && selection_.contains(*stop.order);
        const QString label =
            stop.order ? QString::number(shown_->numberOf(at)) : Describe::kindOf(stop.kind);
        if (const QFont font = scaledFont(0.78, selected ? QFont::Bold : QFont::Normal);
            QFontMetricsF(font).horizontalAdvance(label) < foot.width()) {
            paintLine(painter, foot, label, font, selected ? colours().text : colours().muted,
                      Qt::AlignHCenter);
        }
        if (selected) {
            painter.setPen(QPen(colours().text, 1.5));
            painter.drawRect(column.adjusted(-1, -2, -1, -1));
        }
    }
}

void LoadView::resizeEvent(QResizeEvent* /*event*/) {
    updateScrollBar();
}

void LoadView::mousePressEvent(QMouseEvent* event) {
    const std::optional<StopRef> at = stopAt(event->position());
    if (!at) {
        selection_.clear();
    } else if (const std::optional<OrderId>& order = shown_->stop(*at).order) {
        selection_.press(*order, event->button(), event->modifiers());
    } else {
        selection_.press(shown_->tour(at->tour).vehicle, event->button(), event->modifiers());
    }
}

bool LoadView::viewportEvent(QEvent* event) {
    if (event->type() != QEvent::ToolTip) {
        return QAbstractScrollArea::viewportEvent(event);
    }
    const auto* help = static_cast<QHelpEvent*>(event);
    Facts facts;
    if (const std::optional<StopRef> at = stopAt(help->pos())) {
        facts = Describe::stop(*shown_, *at);
        if (shown_->stop(*at).order) {
            facts.add(tr("Aboard"), Format::load(shown_->figures(*at).aboard));
        }
        facts.add(tr("Capacity"), Format::load(shown_->figures(at->tour).capacity));
    }
    QToolTip::showText(help->globalPos(), facts.rows.isEmpty() ? QString() : facts.html(), viewport());
    return true;
}

void LoadView::followPlan() {
    shown_ = document_.shown();
    std::set<std::string> names;
    mostStops_ = 1;
    for (const TourFigures& tour : shown_->evaluation().tours) {
        mostStops_ = std::max(mostStops_, static_cast<int>(tour.stops.size()) - 1);
        for (const auto& [name, quantity] : tour.stops.back().aboard) {
            names.insert(name);
        }
    }
    if (!measure_->view()->isVisible()) {
        const QVariant chosen = measure_->currentData();
        measure_->clear();
        measure_->addItem(tr("What is fullest"));
        for (const std::string& name : names) {
            measure_->addItem(tr("In %1").arg(Format::loadUnit(name)), QString::fromStdString(name));
        }
        measure_->setCurrentIndex(std::max(0, measure_->findData(chosen)));
    }
    measure_->setVisible(shown_->tourCount() > 0);
    updateScrollBar();
}

void LoadView::revealSelection() {
    if (const std::set<int> tours = shown_->toursOf(selection_); !tours.empty()) {
        const int top = *tours.begin() * loadRowHeight;
        QScrollBar& bar = *verticalScrollBar();
        bar.setValue(std::min(top, std::max(bar.value(), top + loadRowHeight - bar.pageStep())));
    }
    viewport()->update();
}

void LoadView::updateScrollBar() {
    const int page = viewport()->height() - loadHeadHeight;
    verticalScrollBar()->setRange(0, std::max(0, shown_->tourCount() * loadRowHeight - page));
    verticalScrollBar()->setPageStep(page);
    viewport()->update();
}

std::string LoadView::loadNameOf(int tour) const {
    if (measure_->currentData().isValid()) {
        return measure_->currentData().toString().toStdString();
    }
    const TourFigures& figures = shown_->figures(tour);
    const Load& names = figures.capacity.empty() ? figures.stops.back().aboard : figures.capacity;
    const auto fullest = std::ranges::max_element(names, {}, [&](const auto& entry) {
        return peakOf(figures, entry.first).real() / std::max(entry.second.real(), 1.0);
    });
    return fullest == names.end() ? std::string() : fullest->first;
}

QRectF LoadView::rowOf(int tour) const {
    return QRect(0, loadHeadHeight + tour * loadRowHeight - verticalScrollBar()->value(), viewport()->width(),
                 loadRowHeight);
}

std::optional<StopRef> LoadView::stopAt(QPointF position) const {
    const auto tour = static_cast<int>((position.y() - rowOf(0).top()) / loadRowHeight);
    if (position.y() < loadHeadHeight || tour >= shown_->tourCount()) {
        return std::nullopt;
    }
    const auto stop =
        static_cast<int>(std::floor((position.x() - loadTitleWidth) / rectOf({tour, 0}).width()));
    return StopRef{tour, stop > 0 && stop + 1 < std::ssize(shown_->tour(tour).stops) ? stop : 0};
}

} // namespace tourwright::ui
