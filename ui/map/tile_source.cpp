#include "map/tile_source.h"

using namespace Qt::StringLiterals;

namespace tourwright::ui {

bool TileSource::hasValidAddress() const {
    const QUrl url = urlOf(0, 0, 0);
    return address.contains(u"{z}") && address.contains(u"{x}") && address.contains(u"{y}") &&
           url.isValid() && !url.host().isEmpty() && (url.scheme() == u"https" || url.scheme() == u"http");
}

QUrl TileSource::urlOf(int zoom, int x, int y) const {
    return {QString(address)
                .replace(u"{z}"_s, QString::number(zoom))
                .replace(u"{x}"_s, QString::number(x))
                .replace(u"{y}"_s, QString::number(y))};
}

} // namespace tourwright::ui
