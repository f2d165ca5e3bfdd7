#include "roads/address_picker.h"

#include "common/format.h"
#include "common/theme.h"
#include "document/document.h"
#include "map/map_view.h"
#include "places/geocoding.h"
#include "roads/address_lookup.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QTreeWidget>

using namespace Qt::StringLiterals;

namespace tourwright::ui {

AddressPicker::AddressPicker(Document& document, MapView& map, List size)
    : document_(document),
      map_(map),
      size_(size),
      line_(new QLineEdit),
      list_(new QTreeWidget),
      remark_(new QLabel) {
    line_->setPlaceholderText(tr("Search for an address or a place"));
    line_->setAccessibleName(line_->placeholderText());
    line_->addAction(themedIcon("search", &Colours::muted), QLineEdit::LeadingPosition);
    line_->installEventFilter(this);
    setFocusProxy(line_);
    list_->setAccessibleName(tr("Matches"));
    list_->setColumnCount(3);
    list_->setHeaderHidden(true);
    list_->setRootIsDecorated(false);
    list_->setFrameShape(QFrame::NoFrame);
    list_->setFocusPolicy(Qt::NoFocus);
    list_->header()->setStretchLastSection(false);
    list_->header()->setMinimumSectionSize(0);
    list_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    list_->header()->setSectionResizeMode(1, QHeaderView::Stretch);
    list_->setMinimumHeight(fontMetrics().height());
    remark_->setTextFormat(Qt::PlainText);
    remark_->setWordWrap(true);
    remark_->setProperty("tone", u"muted"_s);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(4);
    column->addWidget(line_);
    column->addWidget(remark_);
    column->addWidget(list_, 1);

    connect(line_, &QLineEdit::textEdited, this, [this] {
        retyped_ = true;
        asked_ = false;
        search(Search::AsTyped);
    });
    connect(list_, &QTreeWidget::currentItemChanged, this, &AddressPicker::showPins);
    connect(list_, &QTreeWidget::itemDoubleClicked, this, &AddressPicker::picked, Qt::QueuedConnection);
    connect(&map, &MapView::pinClicked, this, &AddressPicker::choose);
    connect(&worker_, &Worker::failed, this, [this](const QString& why) {
        asked_ = false;
        list(matches_, why);
    });
    list({});
}

void AddressPicker::display(const std::string& address, const AddressMatches* known) {
    worker_.abandon();
    line_->setText(QString::fromStdString(address));
    line_->selectAll();
    retyped_ = false;
    asked_ = known != nullptr;
    list(known != nullptr ? *known : AddressMatches(),
         known != nullptr && known->empty() ? tr("Nothing found.") : QString());
    if (known == nullptr) {
        search(Search::Whole);
    }
}

const AddressMatch* AddressPicker::current() const {
    const int row = list_->currentIndex().row();
    return row >= 0 && row < std::ssize(matches_) ? &matches_[row] : nullptr;
}

void AddressPicker::choose(int match) {
    if (hasPins_) {
        list_->setCurrentItem(list_->topLevelItem(match));
    }
}

void AddressPicker::applyTo(Location& location) const {
    placeAt(current()->point, location);
    if (retyped_) {
        location.address = current()->label;
    }
}

bool AddressPicker::eventFilter(QObject* /*watched*/, QEvent* event) {
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    if ((key == Qt::Key_Up || key == Qt::Key_Down) && !matches_.empty()) {
        QCoreApplication::sendEvent(list_, event);
        return true;
    }
    if ((key == Qt::Key_Return || key == Qt::Key_Enter) && !line_->text().trimmed().isEmpty()) {
        submit();
        return true;
    }
    return false;
}

void AddressPicker::hideEvent(QHideEvent* /*event*/) {
    showPins();
}

void AddressPicker::showEvent(QShowEvent* /*event*/) {
    showPins();
}

void AddressPicker::search(Search how) {
    const std::string text = line_->text().trimmed().toStdString();
    AddressSources sources(document_);
    const QString nothing = text.empty() ? QString()
                            : sources.hasServer() && how != Search::WithServer
                                ? tr("Enter asks the address server.")
                                : tr("Nothing found.");
    if (how != Search::WithServer) {
        sources.dropServer();
    }
    worker_.start([this, how, text, nothing, sources](const std::stop_token& stop) mutable {
        return [this, how, nothing,
                found = how == Search::AsTyped ? sources.suggest(text) : sources.find(text, stop)] {
            asked_ = how == Search::WithServer;
            if (asked_) {
                document_.saveAnswers();
            }
            list(found, found.empty() ? nothing : QString());
        };
    });
}

void AddressPicker::submit() {
    if (worker_.isBusy() && asked_) {
        return;
    }
    // Enter may come before the matches of the last letter.
    worker_.wait();
    const bool wanting =
        matches_.empty() || (current() == matches_.data() && isWorthAskingElsewhere(matches_));
    if (!asked_ && wanting && AddressSources(document_).hasServer()) {
        list(matches_, tr("Asking the address server…"));
        search(Search::WithServer);
        asked_ = true;
    } else if (current() != nullptr) {
        emit picked();
    }
}

void AddressPicker::list(AddressMatches matches, const QString& remark) {
    constexpr int mostRowsInView = 5;
    matches_ = std::move(matches);
    remark_->setText(remark);
    remark_->setVisible(!remark.isEmpty());
    {
        const QSignalBlocker blocker(list_);
        list_->clear();
        for (const AddressMatch& match : matches_) {
            auto* item = new QTreeWidgetItem(list_, {MapPins::letterOf(list_->topLevelItemCount()),
                                                     QString::fromStdString(match.label),
                                                     Format::sentence(describe(match.quality))});
            item->setToolTip(1, Format::plainTip(item->text(1)));
            item->setForeground(0, colours().accent);
            item->setForeground(2, colours().muted);
        }
        list_->setCurrentItem(list_->topLevelItem(0));
    }
    if (size_ == List::Shrinks) {
        list_->setVisible(!matches_.empty());
        list_->setFixedHeight(std::min(list_->topLevelItemCount(), mostRowsInView) *
                              std::max(0, list_->sizeHintForRow(0)));
    }
    showPins();
}

void AddressPicker::showPins() {
    MapPins pins{.current = std::max(0, list_->currentIndex().row())};
    for (const AddressMatch& match : isVisible() ? matches_ : AddressMatches()) {
        pins.points << worldOf({match.point.lat, match.point.lon});
    }
    if (std::exchange(hasPins_, !pins.points.isEmpty()) || hasPins_) {
        map_.showPins(std::move(pins));
    }
    emit currentChanged();
}

} // namespace tourwright::ui
