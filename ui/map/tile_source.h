#pragma once

#include <QString>
#include <QUrl>

namespace tourwright::ui {

/// Where the map's background comes from.
struct TileSource {
    static constexpr QLatin1StringView openStreetMap{"https://tile.openstreetmap.org/{z}/{x}/{y}.png"};

    bool enabled = false;
    QString address = openStreetMap;

    /// An http or https address with {z}, {x} and {y} in it.
    bool hasValidAddress() const;
    QUrl urlOf(int zoom, int x, int y) const;
    bool operator==(const TileSource&) const = default;
};

} // namespace tourwright::ui
