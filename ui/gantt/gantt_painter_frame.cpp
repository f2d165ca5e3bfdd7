#include "common/format.h"
#include "common/painting.h"
#include "common/theme.h"
#include "gantt/gantt_painter.h"

#include <QPainter>

namespace tourwright::ui {
namespace {

constexpr double tickSpacing = 64;

} // namespace

void GanttPainter::paintScale(const QRectF& area) {
    for (const Seconds time : axis_.ticks(tickSpacing)) {
        const QRectF label(axis_.xOf(time) - tickSpacing / 2, area.top(), tickSpacing, area.height());
        if (axis_.xOf(time) + 18 < area.right()) {
            paintLine(painter_, label, Format::clock(time), scaledFont(0.88), colours().muted,
                      Qt::AlignHCenter);
        }
    }
    painter_.fillRect(QRectF(area.left(), area.bottom() - 1, area.width(), 1), colours().border);
}

void GanttPainter::paintGrid(const QRectF& area) {
    for (const Seconds time : axis_.ticks(tickSpacing)) {
        painter_.fillRect(QRectF(std::round(axis_.xOf(time)), area.top(), 1, area.height()),
                          withAlpha(colours().border, 0.55F));
    }
}

void GanttPainter::paintLegend(const QRectF& area) {
    const QFont font = scaledFont(0.88);
    const QColor colour = tourColour(0);
    QRectF swatch(area.left() + 12, std::round(area.center().y()) - 6, 18, 12);
    const auto caption = [&](const QString& text) {
        const double width = QFontMetricsF(font).horizontalAdvance(text) + 2;
        paintLine(painter_, {swatch.right() + 5, area.top(), width, area.height()}, text, font,
                  colours().muted);
        swatch.translate(swatch.width() + width + 18, 0);
    };
    painter_.fillRect(QRectF(area.topLeft(), QSizeF(area.width(), 1)), colours().border);
    for (const Activity activity : {Activity::Loading, Activity::Driving, Activity::Waiting, Activity::Setup,
                                    Activity::Service, Activity::Pause, Activity::Break}) {
        paintBlock(activity, swatch, colour);
        caption(nameOf(activity));
    }
    paintBracket(swatch.adjusted(0, 2, 0, -2), colours().muted);
    caption(tr("Window"));
    paintLateness(swatch.translated(0, -7));
    caption(tr("Late"));
    paintLimit(swatch);
    caption(tr("Start window, latest end"));
}

void GanttPainter::paintNow(Seconds now, const QRectF& rows) {
    const double x = std::round(axis_.xOf(now));
    if (x < axis_.left) {
        return;
    }
    painter_.fillRect(
        QRectF(QPointF(axis_.left, rows.top()), QPointF(std::min(x, rows.right()), rows.bottom())),
        withAlpha(colours().muted, 0.12F));
    painter_.fillRect(QRectF(x - 1, rows.top() - 4, 2, rows.height() + 4), colours().accent);
    const QString label = tr("Now %1").arg(Format::clock(now));
    const QFont font = scaledFont(0.88, QFont::DemiBold);
    const double width = QFontMetricsF(font).horizontalAdvance(label) + 14;
    const QRectF flag(x - width / 2, rows.top() - 22, width, 18);
    painter_.setPen(Qt::NoPen);
    painter_.setBrush(colours().accent);
    painter_.drawRoundedRect(flag, 4, 4);
    paintLine(painter_, flag, label, font, inkOn(colours().accent), Qt::AlignHCenter);
}

} // namespace tourwright::ui
