#include "document/selection.h"

namespace tourwright::ui {

void Selection::select(RecordKind kind, Ids ids) {
    if (kind != kind_ || ids != ids_) {
        kind_ = kind;
        ids_ = std::move(ids);
        emit changed();
    }
}

void Selection::select(std::span<const OrderId> orders) {
    Ids ids;
    for (const OrderId& order : orders) {
        ids.insert(order.text());
    }
    select(RecordKind::Order, std::move(ids));
}

void Selection::click(RecordKind kind, const std::string& id, Qt::KeyboardModifiers modifiers) {
    Ids ids = kind == kind_ && modifiers.testFlag(Qt::ControlModifier) ? ids_ : Ids();
    if (ids.erase(id) == 0) {
        ids.insert(id);
    }
    select(kind, std::move(ids));
}

} // namespace tourwright::ui
