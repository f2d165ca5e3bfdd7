#pragma once

#include "common/banner.h"
#include "roads/address_lookup.h"
#include "window/window_parts.h"

#include <QTimer>

class QDockWidget;

namespace tourwright::ui {

class AddressReview;

/// Leads from locations with only an address to their places: to a source of addresses, to the look-up, and
/// to the review, whose dock it adds to the window.
class AddressBanner : public Banner {
    Q_OBJECT

public:
    explicit AddressBanner(const WindowParts& parts);

    /// Takes whichever of those steps is next.
    void proceed();
    void chooseServer();

private:
    struct Backlog {
        int all = 0;
        /// Those that a look-up could place, as far as is known.
        int promising = 0;
    };

    Backlog backlog() const;
    void refresh();
    void review();
    void conclude(int placed);

    WindowParts parts_;
    AddressLookup lookup_;
    AddressReview* review_;
    QDockWidget* dock_;
    QTimer ticker_;
    /// By the last look-up, until the next edit.
    int placed_ = 0;
};

} // namespace tourwright::ui
