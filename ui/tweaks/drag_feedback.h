#pragma once

#include "tweaks/drag_site.h"

#include <QLabel>

namespace tourwright::ui {

/// What a drag shows: a card at the pointer with the effect of the drop, a mark at its place, and a tray
/// that takes orders off their tours.
class DragFeedback : public QObject {
    Q_OBJECT

public:
    static constexpr int trayHeight = 28;

    /// `traySite` gets the tray, unless it is null.
    DragFeedback(QWidget& window, const DragSite* traySite);
    ~DragFeedback() override;

    bool isOverTray(QPoint global) const;
    void follow(QPoint global);

    void showNoTarget(const QString& what);
    /// `site` is null for the tray.
    void showTarget(const ShownPlan& shown, std::span<const OrderId> orders, const DragSite* site,
                    const Destination& destination, const Proposal& proposal);

private:
    class Mark;

    void setCard(const QString& heading, const QList<std::pair<QString, QColor>>& lines);
    void lightTray(bool lit);

    std::unique_ptr<QLabel> card_;
    std::unique_ptr<QLabel> tray_;
    std::unique_ptr<QWidget> mark_;
};

} // namespace tourwright::ui
