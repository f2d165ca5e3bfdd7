#include "document/atlas.h"

#include "disk/user_folders.h"
#include "places/base_map.h"
#include "roads/disk_cache.h"

namespace tourwright::ui {

Atlas::Atlas() {
    connect(&loader_, &Worker::failed, this, &Atlas::giveUp);
}

void Atlas::use(const std::optional<std::filesystem::path>& extract) {
    if (std::exchange(extract_, extract) != extract) {
        reload();
    }
}

void Atlas::reload() {
    loader_.abandon();
    baseMap_.reset();
    addresses_.reset();
    failure_.clear();
    progress_ = {};
    if (extract_) {
        loader_.start([this, extract = *extract_, progress = progress_](const std::stop_token& stop) {
            Worker::yieldToWindow();
            return [this,
                    map = BaseMap::of(extract, DiskCache(userCacheFolder()), {stop, progress.listener()})] {
                baseMap_ = map;
                loadAddresses();
                emit changed();
            };
        });
    }
    emit changed();
}

void Atlas::cancel() {
    if (isLoading()) {
        loader_.abandon();
        giveUp(tr("Reading the map and its addresses was cancelled."));
    }
}

void Atlas::loadAddresses() {
    loader_.start([this, extract = *extract_, progress = progress_](const std::stop_token& stop) {
        return [this, index = AddressIndex::of(extract, DiskCache(userCacheFolder()),
                                               {stop, progress.listener()})] {
            addresses_ = index;
            emit changed();
        };
    });
}

void Atlas::giveUp(const QString& why) {
    failure_ = why;
    emit changed();
}

} // namespace tourwright::ui
