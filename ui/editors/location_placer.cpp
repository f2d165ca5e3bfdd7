#include "editors/location_placer.h"

#include "common/format.h"
#include "common/theme.h"
#include "document/document.h"
#include "document/record_edits.h"
#include "map/map_view.h"
#include "window/dialogs.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QPainter>

namespace tourwright::ui {

LocationPlacer::LocationPlacer(Document& document, Selection& selection, MapView& map)
    : QWidget(&map), document_(document), selection_(selection), map_(map), prompt_(new QLabel) {
    setCursor(Qt::CrossCursor);
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    prompt_->setObjectName(QStringLiteral("prompt"));
    prompt_->setTextFormat(Qt::PlainText);
    (new QVBoxLayout(this))->addWidget(prompt_, 0, Qt::AlignTop | Qt::AlignHCenter);
    map.installEventFilter(this);
    connect(&document, &Document::recordsChanged, this, &QWidget::hide);
    hide();
}

void LocationPlacer::start(const std::optional<std::string>& id) {
    id_ = id;
    prompt_->setText(id ? tr("Click where %1 is. Escape cancels.")
                              .arg(document_.records()->labelOf(RecordKind::Location, *id))
                        : tr("Click where the new location is. Escape cancels."));
    setAccessibleName(prompt_->text());
    setGeometry(map_.rect());
    show();
    raise();
    setFocus();
}

bool LocationPlacer::eventFilter(QObject* /*object*/, QEvent* event) {
    if (event->type() == QEvent::Resize) {
        setGeometry(map_.rect());
    }
    return false;
}

void LocationPlacer::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setPen(QPen(colours().accent, 2));
    painter.drawRect(rect().adjusted(1, 1, -1, -1));
    const QPoint centre = rect().center();
    painter.drawLines(QList{QLine(-7, 0, 7, 0).translated(centre), QLine(0, -7, 0, 7).translated(centre)});
}

void LocationPlacer::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Cancel)) {
        map_.setFocus();
    } else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        place(map_.viewport().rect().center());
    } else {
        event->ignore();
    }
}

void LocationPlacer::focusOutEvent(QFocusEvent* event) {
    if (event->reason() != Qt::ActiveWindowFocusReason && event->reason() != Qt::PopupFocusReason) {
        hide();
    }
}

void LocationPlacer::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton) {
        place(event->position());
    }
}

void LocationPlacer::place(QPointF position) {
    map_.setFocus();
    hide();
    const QString step = id_ ? tr("Move %1").arg(document_.records()->labelOf(RecordKind::Location, *id_))
                             : tr("Add a location");
    try {
        document_.edit(step, [&](Project& project) {
            if (!id_) {
                id_ = RecordEdits::add(project, RecordKind::Location);
            }
            map_.scene().moveTo(
                map_.viewport().toWorld(position),
                *std::ranges::find(project.problem.locations, LocationId(*id_), &Location::id));
        });
        selection_.click(RecordKind::Location, *id_);
    } catch (const std::exception& error) {
        showError(window(), tr("The location could not be placed."), Format::error(error));
    }
}

} // namespace tourwright::ui
