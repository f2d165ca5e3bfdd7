#pragma once

#include "document/records.h"
#include "model/fields.h"

#include <functional>

namespace tourwright::ui {

template <class Value>
concept OptionalValue = std::is_same_v<Value, std::optional<typename Value::value_type>>;
template <class Value>
concept ListValue = std::is_same_v<Value, std::vector<typename Value::value_type>>;

/// Calls `visit` for each part of `value`, however deep, that has the type `Wanted`.
template <class Wanted, class Value>
void forEachPart(Value& value, const std::function<void(Wanted&)>& visit) {
    if constexpr (std::is_same_v<Value, Wanted>) {
        visit(value);
    } else if constexpr (OptionalValue<Value>) {
        if (value) {
            forEachPart(*value, visit);
        }
    } else if constexpr (ListValue<Value>) {
        for (auto& item : value) {
            forEachPart(item, visit);
        }
    } else if constexpr (Described<Value>) {
        forEachField<Value>([&](const auto& field) { forEachPart(value.*field.member, visit); });
    } else if constexpr (std::is_same_v<Value, Problem>) {
        for (const RecordKind kind : recordKinds) {
            withRecordType(kind, [&]<class Record> { forEachPart(listOf<Record>(value), visit); });
        }
    }
}

} // namespace tourwright::ui
