#include "editors/edit_actions.h"

#include "common/theme.h"
#include "document/document.h"
#include "document/selection.h"
#include "editors/location_placer.h"
#include "editors/settings_dialog.h"
#include "map/map_view.h"
#include "roads/address_lookup.h"
#include "tables/record_table.h"

#include <QMenu>
#include <QTabWidget>

using namespace Qt::StringLiterals;

namespace tourwright::ui {

EditActions::EditActions(Document& document, Selection& selection, QTabWidget& pages, MapView& map,
                         QMenu& menu)
    : QObject(&menu) {
    menu.addSeparator();
    addTableCommands(pages, menu);
    addPlacing(document, selection, pages, map, menu);
    menu.addSeparator();
    menu.addAction(themedIcon("settings"), tr("Project &Settings…"), QKeySequence(Qt::CTRL | Qt::Key_Comma),
                   &pages, [&document, &pages] { SettingsDialog::present(document, pages); })
        ->setObjectName(u"projectSettings"_s);
}

void EditActions::addTableCommands(QTabWidget& pages, QMenu& menu) {
    // Only while the menu is open, or their keys would work outside the table too.
    QAction* below = menu.addSeparator();
    const auto commands = [&pages] {
        const auto* table = qobject_cast<RecordTable*>(pages.currentWidget());
        return table != nullptr ? table->commands() : QList<QAction*>();
    };
    connect(&menu, &QMenu::aboutToShow, this,
            [&menu, below, commands] { menu.insertActions(below, commands()); });
    connect(
        &menu, &QMenu::aboutToHide, &pages,
        [&menu, commands] {
            for (QAction* command : menu.isVisible() ? QList<QAction*>() : commands()) {
                menu.removeAction(command);
            }
        },
        Qt::QueuedConnection);
}

void EditActions::addPlacing(Document& document, Selection& selection, QTabWidget& pages, MapView& map,
                             QMenu& menu) {
    auto* placer = new LocationPlacer(document, selection, map);
    QAction* add =
        menu.addAction(themedIcon("place"), tr("Add a &Location on the Map"),
                       QKeySequence(Qt::CTRL | Qt::SHIFT | Qt::Key_A), placer, [&pages, &map, placer] {
                           pages.setCurrentWidget(&map);
                           placer->start(std::nullopt);
                       });
    QAction* move = menu.addAction(themedIcon("move"), tr("&Move the Location on the Map"),
                                   QKeySequence(Qt::CTRL | Qt::SHIFT | Qt::Key_M), placer,
                                   [&pages, &map, &selection, placer] {
                                       pages.setCurrentWidget(&map);
                                       placer->start(*selection.ids().begin());
                                   });
    add->setObjectName(u"addOnMap"_s);
    add->setIconText(tr("Add on the map"));
    move->setObjectName(u"moveOnMap"_s);
    move->setIconText(tr("Move"));
    move->setToolTip(tr("Move the selected location on the map"));
    const auto enable = [&document, &selection, &map, add, move] {
        const bool one = selection.kind() == RecordKind::Location && selection.ids().size() == 1 &&
                         document.records()->rowOf(RecordKind::Location, *selection.ids().begin());
        add->setEnabled(map.showsAnything() || (document.isOpen() && AddressSources(document).any()));
        move->setEnabled(add->isEnabled() && one);
    };
    connect(&selection, &Selection::changed, placer, enable);
    connect(&document, &Document::recordsChanged, placer, enable);
    connect(&document, &Document::shownChanged, placer, enable);
    connect(&document.atlas(), &Atlas::changed, placer, enable);
    enable();
    for (RecordTable* table : pages.findChildren<RecordTable*>()) {
        if (table->kind() == RecordKind::Location) {
            table->addTool(add);
            table->addTool(move);
        }
    }
}

} // namespace tourwright::ui
