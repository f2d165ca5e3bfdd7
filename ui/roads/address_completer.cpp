#include "roads/address_completer.h"

#include "document/document.h"

#include <QAbstractItemView>
#include <QKeyEvent>
#include <QLineEdit>

namespace tourwright::ui {

AddressCompleter::AddressCompleter(const Document& document, QLineEdit& line) : QCompleter(&line) {
    setModel(&labels_);
    setCompletionMode(PopupCompletion);
    setMaxVisibleItems(AddressIndex::mostMatches);
    setWidget(&line);
    connect(&line, &QLineEdit::textEdited, this, [this, &document](const QString& typed) {
        if (const auto& index = document.atlas().addresses()) {
            worker_.start([this, index, typed](const std::stop_token& /*stop*/) {
                return [this, matches = index->suggest(typed.toStdString())] { offer(matches); };
            });
        }
    });
    connect(&line, &QLineEdit::editingFinished, &worker_, &Worker::abandon);
    connect(this, qOverload<const QModelIndex&>(&QCompleter::activated), this, &AddressCompleter::pick);
}

// The line would otherwise take Enter first, and store the half-typed text as a step of its own.
bool AddressCompleter::eventFilter(QObject* watched, QEvent* event) {
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    if ((key == Qt::Key_Return || key == Qt::Key_Enter) && watched == popup() &&
        popup()->currentIndex().isValid()) {
        const QModelIndex chosen = popup()->currentIndex();
        pick(chosen);
        popup()->hide();
        return true;
    }
    return QCompleter::eventFilter(watched, event);
}

void AddressCompleter::offer(AddressMatches matches) {
    matches_ = std::move(matches);
    QStringList labels;
    for (const AddressMatch& match : matches_) {
        labels << QString::fromStdString(match.label);
    }
    labels_.setStringList(labels);
    if (labels.isEmpty() || !widget()->hasFocus()) {
        popup()->hide();
        return;
    }
    // As wide as the addresses need, which a form seldom is.
    QRect place = widget()->rect();
    place.setLeft(std::min(0, place.width() - popup()->sizeHintForColumn(0) - 12));
    complete(place);
}

void AddressCompleter::pick(const QModelIndex& index) {
    worker_.abandon();
    if (index.isValid()) {
        emit picked(AddressMatch(matches_[index.row()]));
    }
}

} // namespace tourwright::ui
