#include "common/banner.h"

#include "common/format.h"

#include <QAccessible>
#include <QBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QStyle>

namespace tourwright::ui {

Banner::Banner(const QString& name)
    : text_(new QLabel), progress_(new QProgressBar), buttons_(new QHBoxLayout) {
    setObjectName(name);
    setProperty("role", QStringLiteral("banner"));
    text_->setTextFormat(Qt::PlainText);
    text_->setWordWrap(true);
    text_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    // A long path must not widen the window.
    text_->setMinimumWidth(fontMetrics().height() * 6);
    progress_->setTextVisible(false);
    progress_->setFixedWidth(fontMetrics().height() * 10);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(12, 5, 8, 5);
    row->addWidget(text_, 1);
    row->addWidget(progress_);
    row->addLayout(buttons_);
    hide();
}

void Banner::announce(const QString& text, const QList<Offer>& offers, Tone tone) {
    const bool news = isHidden() || tone == Tone::Alarming;
    text_->setText(text);
    progress_->hide();
    setOffers(offers);
    if (const bool alarming = tone == Tone::Alarming; property("alarming").toBool() != alarming) {
        setProperty("alarming", alarming);
        style()->polish(this);
    }
    show();
    if (news && accessibleName() != text) {
        setAccessibleName(text);
        QAccessibleEvent alert(this, QAccessible::Alert);
        QAccessible::updateAccessibility(&alert);
    }
}

void Banner::showProgress(const ProgressBoard::Note& note, const QString& otherwise,
                          std::function<void()> cancel) {
    announce((note.activity.empty() ? otherwise : Format::sentence(note.activity)) + u'…',
             {{tr("Cancel"), std::move(cancel)}});
    progress_->setValue(qRound(note.share * progress_->maximum()));
    progress_->show();
}

// The buttons are kept, since one may be under the pointer, or be what asked for this.
void Banner::setOffers(const QList<Offer>& offers) {
    offers_ = offers;
    while (buttons_->count() < offers.size()) {
        auto* button = new QPushButton;
        connect(button, &QPushButton::clicked, this, [this, index = buttons_->count()] {
            const Offer offer = offers_[index];
            offer.take();
        });
        buttons_->addWidget(button);
    }
    for (int index = 0; index < buttons_->count(); ++index) {
        auto* button = static_cast<QPushButton*>(buttons_->itemAt(index)->widget());
        button->setText(offers.value(index).text);
        button->setVisible(index < offers.size());
    }
}

} // namespace tourwright::ui
