#pragma once

#include "document/progress_board.h"
#include "document/worker.h"
#include "places/address_index.h"

#include <optional>

namespace tourwright {
class BaseMap;
}

namespace tourwright::ui {

/// The base map and the addresses of an extract, read in the background.
class Atlas : public QObject {
    Q_OBJECT

public:
    Atlas();

    /// Does nothing if this is the extract that it has.
    void use(const std::optional<std::filesystem::path>& extract);
    void reload();
    void cancel();

    const std::optional<std::filesystem::path>& extract() const { return extract_; }
    /// These are empty until they have been read.
    const std::shared_ptr<const BaseMap>& baseMap() const { return baseMap_; }
    const std::optional<AddressIndex>& addresses() const { return addresses_; }

    bool isLoading() const { return loader_.isBusy(); }
    const ProgressBoard& progress() const { return progress_; }
    /// Why the loading ended early, if it did.
    const QString& failure() const { return failure_; }

signals:
    void changed();

private:
    void loadAddresses();
    void giveUp(const QString& why);

    std::optional<std::filesystem::path> extract_;
    std::shared_ptr<const BaseMap> baseMap_;
    std::optional<AddressIndex> addresses_;
    QString failure_;
    ProgressBoard progress_;
    Worker loader_;
};

} // namespace tourwright::ui
