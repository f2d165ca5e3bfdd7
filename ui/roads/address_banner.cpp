#include "roads/address_banner.h"

#include "document/document.h"
#include "map/map_view.h"
#include "places/geocoding.h"
#include "roads/address_review.h"
#include "roads/address_server_dialog.h"
#include "roads/extract_choice.h"
#include "window/dialogs.h"
#include "window/dock_layout.h"

#include <QDockWidget>
#include <QMainWindow>
#include <QTabWidget>

using namespace Qt::StringLiterals;

namespace tourwright::ui {

AddressBanner::AddressBanner(const WindowParts& parts)
    : Banner(u"addressBanner"_s),
      parts_(parts),
      lookup_(parts.document),
      review_(new AddressReview(parts, lookup_)),
      dock_(parts.docks.add(u"addresses"_s, tr("Addresses"), Qt::BottomDockWidgetArea, review_)) {
    ticker_.setInterval(std::chrono::milliseconds(100));
    connect(&ticker_, &QTimer::timeout, this, &AddressBanner::refresh);
    connect(&parts.document, &Document::changed, this, [this] {
        placed_ = 0;
        refresh();
    });
    connect(&lookup_, &AddressLookup::changed, this, &AddressBanner::refresh);
    connect(&lookup_, &AddressLookup::finished, this, &AddressBanner::conclude);
    connect(&lookup_, &AddressLookup::failed, this, [this](const QString& why) {
        showError(window(), tr("Not all addresses could be looked up."), why);
    });
    connect(review_, &AddressReview::countChanged, dock_, [this](int count) {
        dock_->setWindowTitle(count == 0 ? tr("Addresses") : tr("Addresses (%1)").arg(count));
    });
}

void AddressBanner::proceed() {
    const Backlog waiting = backlog();
    if (waiting.promising == 0 || parts_.document.atlas().isLoading()) {
        review();
    } else if (AddressSources(parts_.document).any()) {
        lookup_.start();
    } else {
        ExtractChoice::introduce(parts_.document, parts_.window);
    }
}

void AddressBanner::chooseServer() {
    auto* dialog = new AddressServerDialog(&parts_.window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, &lookup_, &AddressLookup::forget);
    dialog->open();
}

AddressBanner::Backlog AddressBanner::backlog() const {
    Backlog result;
    for (const Location* location : locationsToPlace(parts_.document.project().problem)) {
        const AddressMatches* matches = lookup_.matchesOf(location->address);
        ++result.all;
        result.promising += matches == nullptr || isSure(*matches) ? 1 : 0;
    }
    return result;
}

void AddressBanner::refresh() {
    if (lookup_.isRunning()) {
        ticker_.start();
        showProgress(lookup_.progress().latest(), tr("Looking up the addresses"), [this] { lookup_.stop(); });
        return;
    }
    ticker_.stop();
    const Backlog waiting = backlog();
    const QString unplaced =
        tr("%n location(s) have an address, but no place on the map yet.", nullptr, waiting.all);
    const QString placed = placed_ > 0 ? tr("%n location(s) placed.", nullptr, placed_) + u' ' : QString();
    const auto next = [this] { proceed(); };
    if (waiting.all == 0 && placed_ == 0) {
        hide();
    } else if (waiting.all == 0) {
        announce(placed, {{tr("Show the Matches"), next}, {tr("Close"), [this] { conclude(0); }}});
    } else if (waiting.promising == 0) {
        announce(placed + tr("%n address(es) are doubtful or unknown, and wait for your choice.", nullptr,
                             waiting.all),
                 {{tr("Review"), next}});
    } else if (parts_.document.atlas().isLoading()) {
        announce(unplaced, {});
    } else if (AddressSources(parts_.document).any()) {
        announce(placed + unplaced, {{tr("Find Addresses"), next}});
    } else {
        announce(unplaced,
                 {{tr("Choose a Map Extract…"), next}, {tr("Use a Server…"), [this] { chooseServer(); }}});
    }
}

void AddressBanner::review() {
    dock_->show();
    dock_->raise();
    review_->begin();
}

void AddressBanner::conclude(int placed) {
    placed_ = placed;
    refresh();
    if (placed > 0) {
        parts_.pages.setCurrentWidget(&parts_.map);
        parts_.map.fitToPlan();
    }
    if (const Backlog waiting = backlog(); waiting.all > waiting.promising) {
        review();
    }
}

} // namespace tourwright::ui
