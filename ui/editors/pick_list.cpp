#include "editors/pick_list.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QKeyEvent>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QScreen>

namespace tourwright::ui {

PickList::PickList(QWidget* parent, Mode mode, const QStringList& choices, const QStringList& picked,
                   OnPicked onPicked)
    : QFrame(parent, Qt::Popup),
      mode_(mode),
      picked_(picked),
      onPicked_(std::move(onPicked)),
      search_(new QLineEdit),
      list_(new QListWidget) {
    setAttribute(Qt::WA_DeleteOnClose);
    setObjectName(QStringLiteral("pickList"));
    search_->setPlaceholderText(tr("Search"));
    search_->setAccessibleName(tr("Search"));
    search_->installEventFilter(this);
    list_->setAccessibleName(tr("Choices"));
    list_->setFrameShape(NoFrame);
    list_->setFocusPolicy(Qt::NoFocus);
    list_->setUniformItemSizes(true);
    list_->setSpacing(1);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    QStringList all = mode == Mode::Many ? picked + choices : choices;
    all.removeDuplicates();
    for (const QString& choice : std::as_const(all)) {
        auto* item = new QListWidgetItem(choice, list_);
        // A click anywhere in the row ticks it, so the box must not do so as well.
        item->setFlags(Qt::ItemIsEnabled | Qt::ItemIsSelectable);
        if (mode == Mode::Many) {
            item->setCheckState(picked.contains(choice) ? Qt::Checked : Qt::Unchecked);
        }
    }
    list_->setCurrentRow(std::max(0, static_cast<int>(all.indexOf(picked.value(0)))));

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 6, 6, 6);
    layout->addWidget(search_);
    layout->addWidget(list_);
    if (mode == Mode::Many) {
        auto* done = new QPushButton(tr("Done"));
        layout->addWidget(done, 0, Qt::AlignRight);
        connect(done, &QPushButton::clicked, this, &QWidget::close);
    }
    connect(search_, &QLineEdit::textChanged, this, &PickList::narrow);
    connect(list_, &QListWidget::itemClicked, this, &PickList::pickCurrent);
}

void PickList::showBelow(const QRect& anchor) {
    const QRect room = parentWidget()->screen()->availableGeometry();
    const int line = fontMetrics().height();
    resize(std::max(anchor.width(), 17 * line), std::clamp(2 * list_->count() + 6, 10, 20) * line);
    const bool fitsBelow = anchor.bottom() + height() <= room.bottom();
    move(std::max(room.left(), std::min(anchor.left(), room.right() - width())),
         fitsBelow ? anchor.bottom() + 1 : anchor.top() - height());
    show();
    list_->scrollToItem(list_->currentItem(), QAbstractItemView::PositionAtCenter);
    search_->setFocus();
}

bool PickList::eventFilter(QObject* /*object*/, QEvent* event) {
    if (event->type() != QEvent::KeyPress) {
        return false;
    }
    switch (static_cast<QKeyEvent*>(event)->key()) {
    case Qt::Key_Up:
    case Qt::Key_Down:
    case Qt::Key_PageUp:
    case Qt::Key_PageDown: QCoreApplication::sendEvent(list_, event); return true;
    case Qt::Key_Return:
    case Qt::Key_Enter: pickCurrent(); return true;
    case Qt::Key_Escape:
        changed_ = false;
        close();
        return true;
    default: return false;
    }
}

void PickList::closeEvent(QCloseEvent* /*event*/) {
    hide();
    if (std::exchange(changed_, false)) {
        onPicked_(picked_);
    }
}

void PickList::narrow(const QString& words) {
    for (int row = list_->count(); row-- > 0;) {
        list_->setRowHidden(row, !list_->item(row)->text().contains(words, Qt::CaseInsensitive));
    }
    list_->setCurrentItem(list_->findItems(words, Qt::MatchContains).value(0));
}

void PickList::pickCurrent() {
    QListWidgetItem* item = list_->currentItem();
    if (item == nullptr) {
        return;
    }
    changed_ = true;
    if (mode_ == Mode::One) {
        picked_ = {item->text()};
        close();
    } else if (picked_.removeAll(item->text()) > 0) {
        item->setCheckState(Qt::Unchecked);
    } else {
        picked_ << item->text();
        item->setCheckState(Qt::Checked);
    }
}

} // namespace tourwright::ui
