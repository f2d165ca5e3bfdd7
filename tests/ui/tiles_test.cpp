#include "document/selection.h"
#include "map/map_view.h"
#include "map/tile_layer.h"
#include "ui/fixtures.h"

#include <QBuffer>
#include <QLabel>
#include <QNetworkProxy>
#include <QTcpServer>
#include <QTcpSocket>

using namespace Qt::StringLiterals;

namespace tourwright::ui {
namespace {

/// Serves plain green tiles on loopback. It is also the application's proxy, so that a request meant for
/// any other server ends up here, and is seen.
class TileServer : public QTcpServer {
public:
    TileServer() {
        listen(QHostAddress::LocalHost);
        QNetworkProxy::setApplicationProxy({QNetworkProxy::HttpProxy, u"127.0.0.1"_s, serverPort()});
        connect(this, &QTcpServer::newConnection, this, [this] {
            QTcpSocket* socket = nextPendingConnection();
            connect(socket, &QTcpSocket::readyRead, this, [this, socket] { answer(*socket); });
        });
    }

    ~TileServer() override { QNetworkProxy::setApplicationProxy(QNetworkProxy::NoProxy); }

    QString root() const { return u"http://127.0.0.1:%1/"_s.arg(serverPort()); }
    qsizetype tilesServed() const { return requests.filter(u"GET ").size(); }

    QStringList requests;
    bool hangsUp = false;

private:
    void answer(QTcpSocket& socket) {
        if (hangsUp) {
            socket.abort();
            return;
        }
        if (!socket.peek(socket.bytesAvailable()).contains("\r\n\r\n")) {
            return;
        }
        requests << QString::fromUtf8(socket.readAll());
        QImage tile(256, 256, QImage::Format_RGB32);
        tile.fill(Qt::green);
        QBuffer png;
        tile.save(&png, "PNG");
        socket.write("HTTP/1.1 200 OK\r\nConnection: close\r\nContent-Length: " +
                     QByteArray::number(png.size()) + "\r\n\r\n");
        socket.write(requests.last().startsWith(u"GET") ? png.data() : QByteArray());
        socket.disconnectFromHost();
    }
};

bool showsTilesAllOver(MapView& map) {
    const QImage image = map.findChild<TileLayer*>()->grabFramebuffer();
    for (int y = 1; y < image.height(); y += 33) {
        for (int x = 1; x < image.width(); x += 33) {
            if (image.pixelColor(x, y).blue() > 128) {
                return false;
            }
        }
    }
    return !image.isNull() && image.pixelColor(image.rect().center()).green() > 128;
}

TEST_F(DocumentTest, OnlyTilesInViewAreFetchedUnderOurNameAndOnlyOnce) {
    TileServer server;
    Selection selection;
    qsizetype served = 0;
    for (const bool cached : {false, true}) {
        MapView map(document, selection);
        map.resize(400, 300);
        map.setTileSource({true, server.root() + u"{z}/{x}/{y}?style=plain"_s});
        map.show();
        ASSERT_TRUE(eventually([&] { return showsTilesAllOver(map); }));
        EXPECT_THAT(map.findChild<QLabel*>()->text().toStdString(), ::testing::HasSubstr("OpenStreetMap"));
        served = cached ? served : server.tilesServed();
    }
    EXPECT_EQ(server.tilesServed(), served);
    EXPECT_LE(served, 9);
    for (const QString& request : std::as_const(server.requests)) {
        EXPECT_THAT(request.toStdString(),
                    ::testing::ContainsRegex("^(GET|HEAD) /[0-9]+/[0-9]+/[0-9]+.style=plain HTTP"));
        EXPECT_TRUE(request.contains(u"User-Agent: Tourwright/", Qt::CaseInsensitive));
    }
}

TEST_F(DocumentTest, TheMapSaysWhenItsServerDoesNotAnswer) {
    TileServer server;
    server.hangsUp = true;
    Selection selection;
    MapView map(document, selection);
    map.setTileSource({true, server.root() + u"{z}/{x}/{y}.png"_s});
    map.show();
    EXPECT_TRUE(eventually([&] { return map.findChild<QLabel*>()->text().startsWith(u"No connection"); }));
}

TEST(TileSources, NeedAWebAddressWithAllThreeNumbers) {
    EXPECT_EQ(TileSource().urlOf(1, 2, 3).toString(), u"https://tile.openstreetmap.org/1/2/3.png"_s);
    EXPECT_TRUE(TileSource().hasValidAddress());
    EXPECT_FALSE((TileSource{true, u"https://tiles.example/{z}/{x}.png"_s}.hasValidAddress()));
    EXPECT_FALSE((TileSource{true, u"off"_s}.hasValidAddress()));
}

} // namespace
} // namespace tourwright::ui
