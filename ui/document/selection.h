#pragma once

#include "document/records.h"
#include "model/plan.h"

#include <QObject>

#include <set>
#include <span>

namespace tourwright::ui {

/// The records that the planner has picked, all of one kind, shared by every view. A stop is picked as
/// its order and a tour as its vehicle, so the selection outlasts any change of plan.
class Selection : public QObject {
    Q_OBJECT

public:
    using Ids = std::set<std::string>;

    RecordKind kind() const { return kind_; }
    const Ids& ids() const { return ids_; }

    template <class Record>
    bool contains(const Id<Record>& id) const {
        return kind_ == kindOf<Record> && ids_.contains(id.text());
    }

    void select(RecordKind kind, Ids ids);
    void select(std::span<const OrderId> orders);
    void clear() { select(kind_, {}); }

    /// What a click does: picks this record alone, or with Ctrl adds it or takes it out.
    void click(RecordKind kind, const std::string& id, Qt::KeyboardModifiers modifiers = {});

    template <class Record>
    void click(const Id<Record>& id, Qt::KeyboardModifiers modifiers = {}) {
        click(kindOf<Record>, id.text(), modifiers);
    }

    /// As click(), but the right button leaves a selection alone that the record is in, for its menu.
    template <class Record>
    void press(const Id<Record>& id, Qt::MouseButton button, Qt::KeyboardModifiers modifiers) {
        if (button != Qt::RightButton || !contains(id)) {
            click(id, modifiers);
        }
    }

    /// Which stop of an order with both a pickup and a delivery was picked last.
    StopKind side() const { return side_; }
    void setSide(StopKind side) { side_ = side; }

signals:
    void changed();

private:
    RecordKind kind_ = RecordKind::Order;
    Ids ids_;
    StopKind side_ = StopKind::Delivery;
};

} // namespace tourwright::ui
