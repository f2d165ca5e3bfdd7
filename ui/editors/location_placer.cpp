#include "editors/location_placer.h"

#include "common/format.h"
#include "common/theme.h"
#include "document/document.h"
#include "document/record_edits.h"
#include "map/map_view.h"
#include "roads/address_lookup.h"
#include "roads/address_picker.h"
#include "window/dialogs.h"

#include <QApplication>
#include <QBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QPainter>

namespace tourwright::ui {

LocationPlacer::LocationPlacer(Document& document, Selection& selection, MapView& map)
    : QWidget(&map),
      document_(document),
      selection_(selection),
      map_(map),
      prompt_(new QLabel),
      card_(new QFrame),
      picker_(new AddressPicker(document, map, AddressPicker::List::Shrinks)) {
    setCursor(Qt::CrossCursor);
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    prompt_->setObjectName(QStringLiteral("prompt"));
    prompt_->setTextFormat(Qt::PlainText);
    card_->setProperty("raised", true);
    card_->setAttribute(Qt::WA_NoMousePropagation);
    card_->setCursor(Qt::ArrowCursor);
    card_->setFixedWidth(fontMetrics().height() * 21);
    (new QVBoxLayout(card_))->addWidget(picker_);
    card_->layout()->setContentsMargins(5, 5, 5, 5);
    auto* column = new QVBoxLayout(this);
    column->addWidget(card_, 0, Qt::AlignLeft);
    column->addStretch();
    column->addWidget(prompt_, 0, Qt::AlignHCenter);
    column->addSpacing(fontMetrics().height());
    map.installEventFilter(this);
    connect(&document, &Document::recordsChanged, this, &QWidget::hide);
    connect(picker_, &AddressPicker::picked, this, &LocationPlacer::placeAtMatch);
    connect(qApp, &QApplication::focusChanged, this, [this](QWidget* /*from*/, QWidget* to) {
        if (to != nullptr && to->window() == window() && !isAncestorOf(to)) {
            hide();
        }
    });
    hide();
}

void LocationPlacer::start(const std::optional<std::string>& id, Search search) {
    id_ = id;
    const Location* location = id ? document_.records()->find(LocationId(*id)) : nullptr;
    const bool searches =
        search == Search::Offered && map_.scene().geographic && AddressSources(document_).any();
    prompt_->setText(id ? tr("Click where %1 is. Escape cancels.")
                              .arg(document_.records()->labelOf(RecordKind::Location, *id))
                        : tr("Click where the new location is. Escape cancels."));
    setAccessibleName(prompt_->text());
    card_->setVisible(searches);
    picker_->display(searches && location != nullptr ? location->address : std::string());
    setGeometry(map_.rect());
    show();
    raise();
    searches ? picker_->setFocus() : setFocus();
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
        placeAtPoint(map_.viewport().rect().center());
    } else {
        event->ignore();
    }
}

void LocationPlacer::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton) {
        return;
    }
    if (const auto pin = map_.pins().at(map_.viewport(), event->position()); pin && card_->isVisible()) {
        picker_->choose(*pin);
        placeAtMatch();
    } else {
        placeAtPoint(event->position());
    }
}

void LocationPlacer::placeAtPoint(QPointF screen) {
    if (map_.showsAnything()) {
        place([this, world = map_.viewport().toWorld(screen)](Location& location) {
            map_.scene().moveTo(world, location);
        });
    }
}

void LocationPlacer::placeAtMatch() {
    if (picker_->current() != nullptr) {
        place([this](Location& location) { picker_->applyTo(location); });
    }
}

void LocationPlacer::place(const std::function<void(Location&)>& move) {
    map_.setFocus();
    hide();
    const QString step = id_ ? tr("Move %1").arg(document_.records()->labelOf(RecordKind::Location, *id_))
                             : tr("Add a location");
    try {
        document_.edit(step, [&](Project& project) {
            if (!id_) {
                id_ = RecordEdits::add(project, RecordKind::Location);
            }
            move(*std::ranges::find(project.problem.locations, LocationId(*id_), &Location::id));
        });
        selection_.click(RecordKind::Location, *id_);
    } catch (const std::exception& error) {
        showError(window(), tr("The location could not be placed."), Format::error(error));
    }
}

} // namespace tourwright::ui
