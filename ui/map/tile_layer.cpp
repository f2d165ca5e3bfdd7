#include "map/tile_layer.h"

#include "common/theme.h"

#include <QCoreApplication>
#include <QCryptographicHash>
#include <QGeoCoordinate>
#include <QNetworkAccessManager>
#include <QNetworkReply>
#include <QQuickItem>
#include <QStandardPaths>

using namespace Qt::StringLiterals;

namespace tourwright::ui {
namespace {

QString userAgent() {
    return u"Tourwright/%1 (desktop tour planner)"_s.arg(QCoreApplication::applicationVersion());
}

/// One for each server, since the plugin names its files by the tile alone.
QString tileCacheFolder(const TileSource& source) {
    const QByteArray digest = QCryptographicHash::hash(source.address.toUtf8(), QCryptographicHash::Sha1);
    return QStandardPaths::writableLocation(QStandardPaths::CacheLocation) + u"/tiles/"_s +
           QString::fromLatin1(digest.toHex().left(12));
}

/// The plugin appends a path of its own to any address that does not end in ".png". A fragment
/// prevents that, and is never sent.
QString pluginAddress(const TileSource& source) {
    QString address = source.address;
    address.replace(u"{z}"_s, u"%z"_s).replace(u"{x}"_s, u"%x"_s).replace(u"{y}"_s, u"%y"_s);
    return address.endsWith(u".png") ? address : address + u"#.png"_s;
}

} // namespace

TileLayer::TileLayer(QWidget* parent) : QQuickWidget(parent) {
    setResizeMode(SizeRootObjectToView);
    setFocusPolicy(Qt::NoFocus);
    setAcceptDrops(false);
    setSource(QUrl(u"qrc:/qml/TileLayer.qml"_s));
    hide();
    retry_.setSingleShot(true);
    retry_.setInterval(std::chrono::minutes(2));
    connect(&retry_, &QTimer::timeout, this, &TileLayer::probe);
}

void TileLayer::display(const TileSource& source, const Viewport& view) {
    view_ = view;
    const bool changed = std::exchange(source_, source) != source;
    QQuickItem* root = rootObject();
    if (root == nullptr) {
        setState(source.enabled ? State::Unreachable : State::Off);
        return;
    }
    if (changed) {
        root->setProperty("active", false);
    }
    const LatLon centre = latLonOf(view.centre);
    root->setProperty("ground", colours().land);
    root->setProperty("zoom", view.zoom);
    root->setProperty("centre", QVariant::fromValue(QGeoCoordinate(centre.lat, centre.lon)));
    if (changed) {
        load();
    }
}

void TileLayer::load() {
    delete std::exchange(probe_, nullptr);
    retry_.stop();
    setVisible(source_.enabled);
    setState(source_.enabled ? State::Loading : State::Off);
    if (source_.enabled) {
        rootObject()->setProperty("address", pluginAddress(source_));
        rootObject()->setProperty("userAgent", userAgent());
        rootObject()->setProperty("cacheFolder", tileCacheFolder(source_));
        rootObject()->setProperty("active", true);
        probe();
    }
}

// Qt Location does not tell when tiles fail, so this asks for the header of the one in the middle.
void TileLayer::probe() {
    if (network_ == nullptr) {
        network_ = new QNetworkAccessManager(this);
    }
    const int zoom = static_cast<int>(view_.zoom);
    const auto tileAt = [&](double world) {
        return std::min(static_cast<int>(world * (1 << zoom)), (1 << zoom) - 1);
    };
    QNetworkRequest request(source_.urlOf(zoom, tileAt(view_.centre.x()), tileAt(view_.centre.y())));
    request.setHeader(QNetworkRequest::UserAgentHeader, userAgent());
    request.setTransferTimeout(10'000);
    probe_ = network_->head(request);
    connect(probe_, &QNetworkReply::finished, this, [this] {
        QNetworkReply* reply = std::exchange(probe_, nullptr);
        reply->deleteLater();
        // A server that takes no HEAD requests has still answered.
        const bool answered = reply->error() == QNetworkReply::NoError ||
                              reply->error() == QNetworkReply::ContentOperationNotPermittedError ||
                              reply->error() == QNetworkReply::OperationNotImplementedError;
        if (!answered) {
            retry_.start();
        } else if (state_ == State::Unreachable) {
            // The plugin has given up on the tiles in view.
            rootObject()->setProperty("active", false);
            rootObject()->setProperty("active", true);
        }
        setState(answered ? State::Shown : State::Unreachable);
    });
}

void TileLayer::setState(State state) {
    if (std::exchange(state_, state) != state) {
        emit stateChanged();
    }
}

} // namespace tourwright::ui
