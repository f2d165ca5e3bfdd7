#pragma once

#include <QWidget>

#include <functional>
#include <optional>
#include <string>

class QFrame;
class QLabel;

namespace tourwright {
struct Location;
}

namespace tourwright::ui {

class AddressPicker;
class Document;
class MapView;
class Selection;

/// Lies over the map while the planner picks a point, or searches for an address, for a new or a moved
/// location. The wheel and the arrow keys still move the map; a click, or Enter for the map's centre, picks;
/// Escape gives up.
class LocationPlacer : public QWidget {
    Q_OBJECT

public:
    enum class Search { Offered, Hidden };

    LocationPlacer(Document& document, Selection& selection, MapView& map);

    /// With no id, the location is a new one.
    void start(const std::optional<std::string>& id, Search search = Search::Offered);

protected:
    bool eventFilter(QObject* object, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* /*event*/) override {}
    void mouseMoveEvent(QMouseEvent* /*event*/) override {}
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    void placeAtPoint(QPointF screen);
    void placeAtMatch();
    void place(const std::function<void(Location&)>& move);

    Document& document_;
    Selection& selection_;
    MapView& map_;
    std::optional<std::string> id_;
    QLabel* prompt_;
    QFrame* card_;
    AddressPicker* picker_;
};

} // namespace tourwright::ui
