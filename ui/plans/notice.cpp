#include "plans/notice.h"

#include "common/theme.h"

#include <QAccessible>
#include <QBoxLayout>
#include <QEvent>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>

using namespace Qt::StringLiterals;

namespace tourwright::ui {

Notice::Notice(QWidget& window, QWidget& stage)
    : QFrame(&window), stage_(stage), text_(new QLabel), offer_(new QPushButton) {
    setObjectName(u"notice"_s);
    text_->setTextFormat(Qt::PlainText);
    text_->setWordWrap(true);
    auto* close = new QToolButton;
    close->setIcon(themedIcon("close"));
    close->setText(tr("Dismiss"));
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(12, 6, 6, 6);
    layout->addWidget(text_, 1);
    layout->addWidget(offer_);
    layout->addWidget(close);
    expiry_.setInterval(std::chrono::seconds(15));
    expiry_.setSingleShot(true);
    connect(&expiry_, &QTimer::timeout, this, &QWidget::hide);
    connect(close, &QToolButton::clicked, this, &QWidget::hide);
    connect(offer_, &QPushButton::clicked, this, [this] {
        hide();
        std::exchange(onOffer_, {})();
    });
    stage.installEventFilter(this);
    hide();
}

void Notice::announce(const QString& text, const QString& offer, std::function<void()> onOffer) {
    text_->setText(text);
    setAccessibleName(text);
    offer_->setText(offer);
    offer_->setVisible(!offer.isEmpty());
    onOffer_ = std::move(onOffer);
    show();
    raise();
    place();
    expiry_.start();
    QAccessibleEvent alert(this, QAccessible::Alert);
    QAccessible::updateAccessibility(&alert);
}

bool Notice::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (isVisible() && (event->type() == QEvent::Resize || event->type() == QEvent::Move)) {
        place();
    }
    return false;
}

void Notice::place() {
    const int buttons = (offer_->isHidden() ? 0 : offer_->sizeHint().width()) + 70;
    const int width = std::min(fontMetrics().horizontalAdvance(text_->text()) + buttons, stage_.width() - 24);
    layout()->invalidate();
    resize(width, layout()->totalHeightForWidth(width));
    move(stage_.mapTo(parentWidget(), QPoint((stage_.width() - width) / 2, stage_.height() - height() - 24)));
}

} // namespace tourwright::ui
