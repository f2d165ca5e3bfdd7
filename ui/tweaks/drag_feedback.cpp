#include "tweaks/drag_feedback.h"

#include "common/theme.h"
#include "tweaks/wording.h"

#include <QPainter>
#include <QPicture>
#include <QScreen>
#include <QStyle>

using namespace Qt::StringLiterals;

namespace tourwright::ui {

/// Shows what a site draws for the target. It covers no more than that, since all under it is repainted.
class DragFeedback::Mark : public QWidget {
public:
    Mark(const DragSite& site, const Destination& destination, const Proposal& proposal)
        : QWidget(&site.surface()) {
        QPainter painter(&drawing_);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setFont(font());
        site.paintTarget(painter, destination, proposal,
                         !proposal.refusal.empty() ? colours().muted
                         : proposal.broken.empty() ? colours().accent
                                                   : colours().bad);
        painter.end();
        constexpr QMargins forSmoothEdges(4, 4, 4, 4);
        setAttribute(Qt::WA_TransparentForMouseEvents);
        setGeometry((drawing_.boundingRect() + forSmoothEdges) & site.surface().rect());
        show();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override { QPainter(this).drawPicture(-pos(), drawing_); }

private:
    QPicture drawing_;
};

// The card is a window of its own, so that moving it repaints nothing under it.
DragFeedback::DragFeedback(QWidget& window, const DragSite* traySite)
    : card_(std::make_unique<QLabel>(&window, Qt::ToolTip | Qt::WindowTransparentForInput)) {
    card_->setObjectName(u"dragCard"_s);
    card_->setTextFormat(Qt::RichText);
    card_->setWordWrap(true);
    card_->setFixedWidth(21 * card_->fontMetrics().height());
    if (traySite != nullptr) {
        tray_ = std::make_unique<QLabel>(tr("Drop here to unassign"), &window);
        tray_->setObjectName(u"dragTray"_s);
        tray_->setAlignment(Qt::AlignCenter);
        tray_->setAttribute(Qt::WA_TransparentForMouseEvents);
        const QWidget& surface = traySite->surface();
        const QPoint corner(0, (traySite->wantsTrayAbove() ? 0 : surface.height()) - trayHeight);
        tray_->setGeometry(
            {window.mapFromGlobal(surface.mapToGlobal(corner)), QSize(surface.width(), trayHeight)});
        tray_->show();
    }
}

DragFeedback::~DragFeedback() = default;

bool DragFeedback::isOverTray(QPoint global) const {
    return tray_ && tray_->rect().contains(tray_->mapFromGlobal(global));
}

void DragFeedback::follow(QPoint global) {
    constexpr int gap = 22;
    const QRect screen = card_->parentWidget()->screen()->availableGeometry();
    const bool fitsRight = global.x() + gap + card_->width() <= screen.right();
    const bool fitsBelow = global.y() + gap + card_->height() <= screen.bottom();
    card_->move(global +
                QPoint(fitsRight ? gap : -gap - card_->width(), fitsBelow ? gap : -gap - card_->height()));
    card_->show();
}

void DragFeedback::showNoTarget(const QString& what) {
    mark_.reset();
    lightTray(false);
    setCard(what, {{tr("Drop on a tour or an unused vehicle."), colours().muted},
                   {tr("Escape aborts."), colours().muted}});
}

void DragFeedback::showTarget(const ShownPlan& shown, std::span<const OrderId> orders, const DragSite* site,
                              const Destination& destination, const Proposal& proposal) {
    constexpr qsizetype mostObjections = 3;
    mark_ = site != nullptr ? std::make_unique<Mark>(*site, destination, proposal) : nullptr;
    lightTray(site == nullptr);

    QList<std::pair<QString, QColor>> lines;
    if (proposal.changesPlan()) {
        lines.append({Wording::effect(proposal),
                      proposal.score.missed > Seconds() ? colours().warning : colours().text});
        if (orders.size() == 1 && destination.vehicle) {
            lines.append({Wording::place(shown.records(), proposal, orders.front()), colours().muted});
        }
    }
    const QStringList objections = Wording::objections(shown.records(), proposal, destination.vehicle);
    if (!objections.isEmpty()) {
        lines.append({proposal.changesPlan() ? tr("Breaks rules:") : tr("Not possible:"), colours().bad});
    }
    for (const QString& objection : objections.mid(0, mostObjections)) {
        lines.append({u"• "_s + objection, colours().bad});
    }
    if (objections.size() > mostObjections) {
        lines.append({tr("and %1 more").arg(objections.size() - mostObjections), colours().bad});
    } else if (objections.isEmpty()) {
        lines.append(proposal.changesPlan() ? std::pair(tr("Breaks no rule"), colours().good)
                                            : std::pair(tr("No change"), colours().muted));
    }
    setCard(Wording::move(shown, orders, destination), lines);
}

void DragFeedback::setCard(const QString& heading, const QList<std::pair<QString, QColor>>& lines) {
    QString html = u"<div style='font-weight:600'>%1</div>"_s.arg(heading.toHtmlEscaped());
    for (const auto& [text, colour] : lines) {
        html += u"<div style='color:%1; margin-top:2px'>%2</div>"_s.arg(colour.name(), text.toHtmlEscaped());
    }
    card_->setText(html);
    card_->setFixedHeight(0);
    card_->setFixedHeight(card_->heightForWidth(card_->width()));
}

void DragFeedback::lightTray(bool lit) {
    if (tray_ && tray_->property("lit").toBool() != lit) {
        tray_->setProperty("lit", lit);
        tray_->style()->polish(tray_.get());
        tray_->update();
    }
}

} // namespace tourwright::ui
