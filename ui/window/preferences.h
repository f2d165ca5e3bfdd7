#pragma once

#include "common/theme.h"
#include "document/records.h"
#include "map/tile_source.h"
#include "solver/options.h"

#include <QSettings>

namespace tourwright::ui {

/// What the application remembers between starts.
class Preferences {
public:
    /// The latest first.
    QStringList recentFiles() const;
    void addRecentFile(const QString& path);

    Appearance appearance() const;
    void setAppearance(Appearance appearance);

    /// "en" or "de", or empty for that of the system.
    QString language() const;
    void setLanguage(const QString& language);

    /// By Column::key.
    QStringList hiddenColumns(RecordKind table) const;
    void setHiddenColumns(RecordKind table, const QStringList& keys);

    /// The environment variable TOURWRIGHT_TILES, "off" or an address, comes before the setting.
    TileSource tileSource() const;
    static bool tileSourceIsImposed();
    void setTileSource(const TileSource& source);

    /// Whether the user has agreed that this routing server learns their locations.
    bool mayAsk(const std::string& url) const;
    void allowServer(const std::string& url);
    void withdrawConsent(const std::string& url);

    /// A Nominatim server's address, or nothing. None is preset.
    QString addressServer() const;
    void setAddressServer(const QString& url);

    SolveOptions solveOptions() const;
    void setSolveOptions(const SolveOptions& options);

    QByteArray windowGeometry() const;
    QByteArray dockLayout() const;
    void setWindowLayout(const QByteArray& geometry, const QByteArray& docks);

private:
    QSettings settings_;
};

} // namespace tourwright::ui
