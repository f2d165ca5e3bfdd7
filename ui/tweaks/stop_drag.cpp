#include "tweaks/stop_drag.h"

#include "document/document.h"
#include "document/optimiser.h"
#include "document/selection.h"
#include "tweaks/drag_feedback.h"
#include "tweaks/plan_editor.h"
#include "tweaks/wording.h"

#include <QApplication>
#include <QDeadlineTimer>
#include <QMouseEvent>

namespace tourwright::ui {
namespace {

constexpr std::chrono::milliseconds tickInterval(40);
/// Of very many unused vehicles, the best that is found within a frame will do. The card names it.
constexpr std::chrono::milliseconds timeForCandidates(6);
constexpr int ticksToLinger = 18;
/// Passing over an edge on the way to another view must not scroll.
constexpr int ticksToScroll = 5;

/// How far to scroll along one axis, for a pointer between these edges.
int pullOfEdges(int position, int first, int last) {
    constexpr int reach = 20;
    return position < first + reach ? position - first - reach : std::max(0, position - last + reach);
}

} // namespace

/// One drag, from its start to the drop.
struct StopDrag::Journey {
    std::shared_ptr<const ShownPlan> shown;
    Tweaker tweaker;
    std::vector<OrderId> orders;
    StopKind side;
    /// The view with the tray, if there is one.
    const DragSite* source;
    std::unique_ptr<DragFeedback> feedback;

    /// What the pointer is over, and the best of it.
    const DragSite* site = nullptr;
    std::optional<std::vector<Destination>> candidates;
    Destination destination;
    Proposal proposal;
    int ticksAtRest = 0;
    int ticksAtEdge = 0;
};

StopDrag::StopDrag(Document& document, Selection& selection, Optimiser& optimiser, PlanEditor& editor,
                   QWidget& window)
    : selection_(selection), optimiser_(optimiser), editor_(editor), window_(window) {
    ticker_.setInterval(tickInterval);
    connect(&ticker_, &QTimer::timeout, this, &StopDrag::tick);
    connect(&document, &Document::outdated, this, &StopDrag::end);
    connect(&document, &Document::shownChanged, this, &StopDrag::end);
}

StopDrag::~StopDrag() = default;

void StopDrag::addSite(std::unique_ptr<DragSite> site) {
    site->surface().installEventFilter(this);
    sites_.push_back(std::move(site));
}

bool StopDrag::eventFilter(QObject* watched, QEvent* event) {
    // A click that selects a stop is often followed at once by the press that takes it up.
    const QEvent::Type type =
        event->type() == QEvent::MouseButtonDblClick ? QEvent::MouseButtonPress : event->type();
    if (journey_ && (type == QEvent::KeyPress || type == QEvent::ShortcutOverride)) {
        event->accept();
        if (type == QEvent::KeyPress && static_cast<QKeyEvent*>(event)->matches(QKeySequence::Cancel)) {
            end();
        }
        return true;
    }
    if (watched == &window_ && (type == QEvent::WindowDeactivate || type == QEvent::Hide)) {
        end();
    }
    if (type != QEvent::MouseButtonPress && type != QEvent::MouseMove && type != QEvent::MouseButtonRelease) {
        return journey_ && (type == QEvent::ToolTip || type == QEvent::ContextMenu);
    }
    const auto site =
        std::ranges::find_if(sites_, [&](const auto& each) { return &each->surface() == watched; });
    if (site == sites_.end()) {
        return false;
    }
    const auto& mouse = *static_cast<QMouseEvent*>(event);
    return type == QEvent::MouseButtonPress ? press(**site, mouse)
           : type == QEvent::MouseMove      ? move(**site, mouse)
                                            : release(mouse);
}

bool StopDrag::press(DragSite& site, const QMouseEvent& event) {
    if (event.button() != Qt::LeftButton) {
        return holdsMouse_;
    }
    end();
    holdsMouse_ = false;
    pointer_ = event.globalPosition().toPoint();
    grip_ = event.modifiers() == Qt::NoModifier ? site.gripAt(event.position().toPoint()) : std::nullopt;
    if (grip_) {
        selection_.setSide(grip_->side);
    }
    return false;
}

bool StopDrag::move(DragSite& site, const QMouseEvent& event) {
    if (!event.buttons().testFlag(Qt::LeftButton)) {
        return false;
    }
    const QPoint global = event.globalPosition().toPoint();
    if (grip_ && (global - pointer_).manhattanLength() >= QApplication::startDragDistance()) {
        begin(site, *std::exchange(grip_, std::nullopt));
    }
    if (journey_) {
        pointer_ = global;
        journey_->ticksAtRest = 0;
        aim();
    }
    return holdsMouse_ || grip_;
}

bool StopDrag::release(const QMouseEvent& event) {
    if (event.button() != Qt::LeftButton) {
        return holdsMouse_;
    }
    grip_.reset();
    if (journey_) {
        const std::vector<OrderId> orders = journey_->orders;
        const Destination destination = journey_->destination;
        const Proposal proposal = std::move(journey_->proposal);
        end();
        if (editor_.move(orders, destination, proposal)) {
            editor_.shown();
            selection_.select(orders);
        }
    }
    return std::exchange(holdsMouse_, false);
}

void StopDrag::begin(DragSite& site, const Grip& grip) {
    holdsMouse_ = true;
    if (optimiser_.isRunning()) {
        optimiser_.stopAndWait();
    }
    const auto shown = editor_.shown();
    if (!shown->failure().isEmpty() || shown->records().find(grip.order) == nullptr) {
        return;
    }
    std::vector<OrderId> orders =
        selection_.contains(grip.order) ? shown->ordersOf(selection_) : std::vector{grip.order};
    const bool planned =
        std::ranges::any_of(orders, [&](const OrderId& order) { return !shown->stopsOf(order).empty(); });
    journey_ = std::make_unique<Journey>(
        Journey{shown, editor_.tweaker(), std::move(orders), grip.side, planned ? &site : nullptr,
                std::make_unique<DragFeedback>(window_, planned ? &site : nullptr)});
    qApp->installEventFilter(this);
    QApplication::setOverrideCursor(Qt::ClosedHandCursor);
    ticker_.start();
}

void StopDrag::aim(bool viewHasMoved) {
    Journey& drag = *journey_;
    const bool overTray = drag.feedback->isOverTray(pointer_);
    const DragSite* site = overTray ? nullptr : siteUnderPointer();
    const std::vector<Destination> candidates =
        site != nullptr ? site->destinationsAt(site->surface().mapFromGlobal(pointer_))
                        : std::vector<Destination>(overTray ? 1 : 0);
    const bool retargeted = candidates != drag.candidates;
    if (retargeted) {
        drag.candidates = candidates;
        drag.proposal = {};
        const QDeadlineTimer patience(timeForCandidates, Qt::PreciseTimer);
        for (const Destination& candidate : candidates) {
            Proposal proposal = drag.tweaker.move(drag.orders, candidate, drag.side);
            if (&candidate == candidates.data() || isBetter(proposal, drag.proposal)) {
                drag.destination = candidate;
                drag.proposal = std::move(proposal);
            }
            if (patience.hasExpired()) {
                break;
            }
        }
    }
    if (std::exchange(drag.site, site) != site || retargeted || viewHasMoved) {
        if (candidates.empty()) {
            drag.feedback->showNoTarget(Wording::orders(drag.shown->records(), drag.orders));
        } else {
            drag.feedback->showTarget(*drag.shown, drag.orders, site, drag.destination, drag.proposal);
        }
    }
    drag.feedback->follow(pointer_);
}

void StopDrag::tick() {
    DragSite* site = journey_->feedback->isOverTray(pointer_) ? nullptr : siteUnderPointer();
    if (site == nullptr) {
        journey_->ticksAtEdge = 0;
        return;
    }
    const QPoint position = site->surface().mapFromGlobal(pointer_);
    const bool trayBelow = site == journey_->source && !site->wantsTrayAbove();
    const int bottom = site->surface().height() - (trayBelow ? DragFeedback::trayHeight : 0);
    const QPoint pull(pullOfEdges(position.x(), 0, site->surface().width()),
                      pullOfEdges(position.y(), 0, bottom));
    journey_->ticksAtEdge = pull.isNull() ? 0 : journey_->ticksAtEdge + 1;
    if (journey_->ticksAtEdge > ticksToScroll) {
        site->scroll(pull);
        aim(true);
    }
    if (++journey_->ticksAtRest == ticksToLinger) {
        site->linger(position);
        aim(true);
    }
}

void StopDrag::end() {
    if (journey_) {
        journey_.reset();
        ticker_.stop();
        qApp->removeEventFilter(this);
        QApplication::restoreOverrideCursor();
    }
}

DragSite* StopDrag::siteUnderPointer() const {
    for (const auto& site : sites_) {
        // A dock behind another's tab counts as visible, but has no region.
        const QWidget& surface = site->surface();
        if (surface.isVisible() && surface.visibleRegion().contains(surface.mapFromGlobal(pointer_))) {
            return site.get();
        }
    }
    return nullptr;
}

} // namespace tourwright::ui
