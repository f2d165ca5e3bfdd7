#include "roads/road_banner.h"

#include "common/format.h"
#include "document/document.h"
#include "document/optimiser.h"
#include "document/travel_edits.h"
#include "editors/settings_dialog.h"
#include "roads/extract_choice.h"
#include "services/http.h"
#include "window/dialogs.h"
#include "window/preferences.h"

#include <QMainWindow>

namespace tourwright::ui {

RoadBanner::RoadBanner(const WindowParts& parts) : Banner(QStringLiteral("roadBanner")), parts_(parts) {
    ticker_.setInterval(std::chrono::milliseconds(100));
    connect(&ticker_, &QTimer::timeout, this, &RoadBanner::refresh);
    connect(&parts.document, &Document::roadsChanged, this, &RoadBanner::refresh);
    connect(&parts.document.atlas(), &Atlas::changed, this, &RoadBanner::refresh);
}

void RoadBanner::refresh() {
    // Shorter work would only make the pages jump.
    constexpr qint64 briefMilliseconds = 700;
    Document& document = parts_.document;
    const Atlas& atlas = document.atlas();
    const bool working = document.isWorkingOnRoads() || atlas.isLoading();
    if (working && !ticker_.isActive()) {
        working_.start();
        ticker_.start();
    } else if (!working) {
        ticker_.stop();
    }
    if (document.obstacle() && usesRoads(document.project().problem.travel)) {
        showObstacle(*document.obstacle());
    } else if (working && working_.hasExpired(briefMilliseconds)) {
        showProgress((document.isWorkingOnRoads() ? document.roadProgress() : atlas.progress()).latest(),
                     tr("Working out the roads"), [this] {
                         parts_.optimiser.stop();
                         parts_.document.cancelRoadWork();
                     });
    } else if (!working && !atlas.failure().isEmpty()) {
        showObstacle({.message = atlas.failure()});
    } else {
        hide();
    }
}

void RoadBanner::showObstacle(const Obstacle& obstacle) {
    const Offer settings{
        tr("Travel Settings…"),
        [this] { SettingsDialog::present(parts_.document, parts_.window, SettingsDialog::Page::Travel); }};
    const auto locate = [this, missing = obstacle.subject] {
        ExtractChoice::ask(parts_.document, parts_.window,
                           [missing](Travel& travel, const std::string& file) {
                               TravelEdits::replaceExtract(travel, missing, file);
                           });
    };
    const auto allow = [this, url = obstacle.subject] {
        parts_.preferences.allowServer(url);
        retry();
    };
    switch (obstacle.kind) {
    case Obstacle::Kind::MissingExtract:
        announce((parts_.document.shown()->failure().isEmpty()
                      ? tr("The map extract “%1” is missing. The plans still show, but new places and the "
                           "map need it.")
                      : tr("The map extract “%1” is missing, and this day cannot be planned without it."))
                     .arg(QString::fromStdString(obstacle.subject)),
                 {{tr("Find the File…"), locate}}, Tone::Alarming);
        break;
    case Obstacle::Kind::ConsentNeeded:
        announce(tr("This project gets its roads from %1, which would learn where its locations are. Nothing "
                    "has been sent.")
                     .arg(QString::fromStdString(serverName(obstacle.subject))),
                 {{tr("Allow This Server"), allow}, settings});
        break;
    case Obstacle::Kind::Failure:
        announce(obstacle.message, {{tr("Try Again"), [this] { retry(); }}, settings}, Tone::Alarming);
        break;
    case Obstacle::Kind::Cancelled:
        announce(obstacle.message, {{tr("Start Again"), [this] { retry(); }}, settings});
    }
}

void RoadBanner::retry() {
    try {
        parts_.document.retryRoads();
    } catch (const std::exception& error) {
        showError(window(), tr("The plan could not be saved."), Format::error(error));
    }
}

} // namespace tourwright::ui
