#pragma once

#include "model/ids.h"
#include "window/window_parts.h"

#include <QWidget>

#include <optional>

class QPushButton;
class QTreeWidget;
class QTreeWidgetItem;

namespace tourwright::ui {

class AddressLookup;
class AddressPicker;

/// The locations that need a place, followed by those that the last look-up has placed, each with the quality
/// of its match. The matches of the current one are beside the list, and on the map.
class AddressReview : public QWidget {
    Q_OBJECT

public:
    AddressReview(const WindowParts& parts, const AddressLookup& lookup);

    /// Turns to the first location that needs a place.
    void begin();

signals:
    void countChanged(int needingPlace);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QWidget* makeChooser();
    void refresh();
    std::optional<LocationId> currentLocation() const;
    void showCurrent();
    void followSelection();
    void useMatch();

    WindowParts parts_;
    const AddressLookup& lookup_;
    QTreeWidget* list_;
    AddressPicker* picker_;
    QPushButton* use_;
    QPushButton* byHand_;
    QWidget* chooser_;
};

} // namespace tourwright::ui
