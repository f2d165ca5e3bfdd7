#pragma once

#include <QPolygonF>
#include <QWidget>

class QToolButton;

namespace tourwright::ui {

class MapView;
class Selection;

/// Selects the orders inside a loop that is drawn on the map, with Shift held or after a press on its
/// button. Ctrl adds them to the selection.
class MapLasso : public QWidget {
    Q_OBJECT

public:
    MapLasso(MapView& view, Selection& selection);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    bool follow(const QMouseEvent& event);
    void selectInside(Qt::KeyboardModifiers modifiers);
    void placeButton();

    MapView& view_;
    Selection& selection_;
    QToolButton* button_;
    QPolygonF loop_;
    bool drawing_ = false;
};

} // namespace tourwright::ui
