#include "roads/road_actions.h"

#include "common/theme.h"
#include "document/document.h"
#include "map/map_view.h"
#include "roads/address_banner.h"
#include "roads/extract_choice.h"
#include "roads/road_banner.h"

#include <QBoxLayout>
#include <QMainWindow>
#include <QMenu>
#include <QToolButton>

using namespace Qt::StringLiterals;

namespace tourwright::ui {
namespace {

class RoadActions {
    Q_DECLARE_TR_FUNCTIONS(RoadActions)
};

/// A map of straight lines is where a planner misses the roads.
void offerOnMap(const WindowParts& parts, QAction* choose) {
    auto* button = new QToolButton(&parts.map);
    button->setObjectName(u"realRoads"_s);
    button->setDefaultAction(choose);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->move(10, 10);
    button->hide();
    QObject::connect(
        &parts.document, &Document::recordsChanged, button, [button, &document = parts.document] {
            button->setVisible(
                std::holds_alternative<EstimatedTravel>(document.project().problem.travel.standard));
        });
}

} // namespace

void addRoadActions(const WindowParts& parts, QMenu& menu, QToolBar& /*toolBar*/) {
    auto* addresses = new AddressBanner(parts);
    parts.banners.addWidget(new RoadBanner(parts));
    parts.banners.addWidget(addresses);

    menu.addSeparator();
    QAction* choose = menu.addAction(themedIcon("road"), RoadActions::tr("Plan on &Real Roads…"), addresses,
                                     [parts] { ExtractChoice::introduce(parts.document, parts.window); });
    choose->setIconText(RoadActions::tr("Plan on real roads"));
    choose->setToolTip(RoadActions::tr(
        "Distances and times are estimated from straight lines. A map extract gives real ones."));
    menu.addAction(themedIcon("search"), RoadActions::tr("Find Addr&esses"),
                   QKeySequence(Qt::CTRL | Qt::SHIFT | Qt::Key_F), addresses, &AddressBanner::proceed);
    menu.addAction(RoadActions::tr("Address Ser&ver…"), addresses, &AddressBanner::chooseServer);
    offerOnMap(parts, choose);
}

} // namespace tourwright::ui
