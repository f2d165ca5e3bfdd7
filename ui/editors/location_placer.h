#pragma once

#include <QWidget>

#include <optional>
#include <string>

class QLabel;

namespace tourwright::ui {

class Document;
class MapView;
class Selection;

/// Lies over the map while the planner picks a point for a new or a moved location. The wheel and the
/// arrow keys still move the map; a click, or Enter for the map's centre, picks; Escape gives up.
class LocationPlacer : public QWidget {
    Q_OBJECT

public:
    LocationPlacer(Document& document, Selection& selection, MapView& map);

    /// With no id, the location is a new one.
    void start(const std::optional<std::string>& id);

protected:
    bool eventFilter(QObject* object, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void mousePressEvent(QMouseEvent* /*event*/) override {}
    void mouseMoveEvent(QMouseEvent* /*event*/) override {}
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    void place(QPointF position);

    Document& document_;
    Selection& selection_;
    MapView& map_;
    std::optional<std::string> id_;
    QLabel* prompt_;
};

} // namespace tourwright::ui
