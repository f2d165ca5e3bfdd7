#pragma once

#include <QObject>

class QMenu;
class QTabWidget;

namespace tourwright::ui {

class Document;
class MapView;
class Selection;

/// The Edit menu below Undo and Redo: the commands of the table in view, locations on the map, and the
/// project's settings. The menu owns it.
class EditActions : public QObject {
    Q_OBJECT

public:
    EditActions(Document& document, Selection& selection, QTabWidget& pages, MapView& map, QMenu& menu);

private:
    void addTableCommands(QTabWidget& pages, QMenu& menu);
    void addPlacing(Document& document, Selection& selection, QTabWidget& pages, MapView& map, QMenu& menu);
};

} // namespace tourwright::ui
