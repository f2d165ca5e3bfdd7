#pragma once

#include "map/map_geometry.h"
#include "map/tile_source.h"

#include <QQuickWidget>
#include <QTimer>

class QNetworkAccessManager;
class QNetworkReply;

namespace tourwright::ui {

/// Qt Location's map of tiles, which follows a Viewport and takes no input of its own. It fetches only
/// the tiles in view, under the application's own name, and keeps them on disk.
class TileLayer : public QQuickWidget {
    Q_OBJECT

public:
    enum class State { Off, Loading, Shown, Unreachable };

    explicit TileLayer(QWidget* parent);

    State state() const { return state_; }
    /// The source and the viewport are set together, so that no tile is fetched for a view that is gone.
    void display(const TileSource& source, const Viewport& view);

signals:
    void stateChanged();

private:
    void load();
    void probe();
    void setState(State state);

    TileSource source_;
    Viewport view_;
    State state_ = State::Off;
    QNetworkAccessManager* network_ = nullptr;
    QNetworkReply* probe_ = nullptr;
    QTimer retry_;
};

} // namespace tourwright::ui
