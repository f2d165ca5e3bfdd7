#pragma once

#include "common/format.h"
#include "tables/cell_text.h"
#include "tables/columns.h"

// From the description of a field, and a way to its value, to a Column.

namespace tourwright::ui {

/// How to get at a value within a record of a problem.
template <class Value>
struct Access {
    std::function<Value(const Problem&, int row)> get;
    std::function<void(Problem&, int row, Value)> set;
};

template <class Value>
struct Innermost : std::type_identity<Value> {};
template <class Value>
struct Innermost<std::optional<Value>> : Innermost<Value> {};
template <class Value>
struct Innermost<std::vector<Value>> : Innermost<Value> {};

template <class Value>
inline constexpr bool isList = false;
template <class Item>
inline constexpr bool isList<std::vector<Item>> = true;
template <class Value>
inline constexpr bool isList<std::optional<Value>> = isList<Value>;

template <class Value>
inline constexpr std::optional<RecordKind> referredKind;
template <class Record>
inline constexpr std::optional<RecordKind> referredKind<Id<Record>> = kindOf<Record>;

template <class Value>
concept Counted = requires(Value value) { value.real(); };
template <class Value>
concept MayBeAbsent = requires(Value value) { value.has_value(); };

template <class Value>
std::optional<double> rankOf(const Value& value) {
    if constexpr (std::is_arithmetic_v<Value>) {
        return static_cast<double>(value);
    } else if constexpr (Counted<Value>) {
        return value.real();
    } else if constexpr (std::is_same_v<Value, TimeWindow>) {
        return value.open.real();
    } else if constexpr (std::is_same_v<Value, std::vector<TimeWindow>>) {
        return value.empty() ? std::nullopt : rankOf(value.front());
    } else if constexpr (std::is_same_v<Value, Load>) {
        const auto weight = value.find("weight_kg");
        return value.empty() ? std::nullopt
                             : rankOf((weight == value.end() ? value.begin() : weight)->second);
    } else if constexpr (MayBeAbsent<Value>) {
        return value ? rankOf(*value) : std::nullopt;
    } else {
        return std::nullopt;
    }
}

template <class Value>
Cell cellOf(const Value& value, const CellText& text) {
    if constexpr (std::is_same_v<Value, bool>) {
        return {.rank = value, .checked = value};
    } else if constexpr (Counted<Value> || std::is_same_v<Value, TimeWindow>) {
        // An absent amount is zero, so a column of zeros says nothing.
        return value == Value() ? Cell() : Cell{text.spell(value), rankOf(value)};
    } else {
        return {text.spell(value), rankOf(value)};
    }
}

template <class Value>
Input inputFor(Measure measure) {
    using Item = typename Innermost<Value>::type;
    if constexpr (std::is_same_v<Item, bool>) {
        return Input::Flag;
    } else if constexpr (std::is_same_v<Item, Seconds>) {
        return measure == Measure::Duration ? Input::Duration : Input::Clock;
    } else if constexpr (std::is_same_v<Item, TimeWindow>) {
        return isList<Value> ? Input::Windows : Input::Window;
    } else if constexpr (std::is_same_v<Item, PauseRule>) {
        return Input::Pauses;
    } else if constexpr (std::is_same_v<Item, Load>) {
        return Input::Load;
    } else if constexpr (std::is_enum_v<Item>) {
        return Input::Choice;
    } else if constexpr (isList<Value>) {
        return Input::PickMany;
    } else {
        return referredKind<Item>.has_value() ? Input::Pick : Input::Words;
    }
}

/// Fills in what an editor offers, and what it says while it is empty.
void addGuidance(Column& column, const FieldInfo& field, std::optional<RecordKind> refersTo);

template <class Value>
Column plainColumn(const FieldInfo& field, const Access<Value>& access, const std::string& prefix = {}) {
    using Item = typename Innermost<Value>::type;
    constexpr bool isNumber = std::is_arithmetic_v<Item> && !std::is_same_v<Item, bool>;
    Column column{.key = prefix + std::string(field.key),
                  .title = Format::text(Text(field.label)),
                  .input = inputFor<Value>(field.measure),
                  .numeric = isNumber || Counted<Item>,
                  .mayBeNone = MayBeAbsent<Value> && isList<Value>};
    column.read = [field, get = access.get](const Records& records, int row) {
        return cellOf(get(records.problem(), row), CellText(field, records));
    };
    column.write = [=, set = access.set](Project& project, const Records& records, int row,
                                         const QVariant& typed) {
        Value value{};
        if constexpr (std::is_same_v<Value, bool>) {
            value = typed.toBool();
        } else {
            CellText(field, records).read(typed.toString().trimmed(), value);
        }
        set(project.problem, row, std::move(value));
    };
    addGuidance(column, field, referredKind<Item>);
    return column;
}

template <class Part, class Value>
Access<Value> partAccess(const Access<Part>& whole, Value Part::* member) {
    return {[get = whole.get, member](const Problem& problem, int row) { return get(problem, row).*member; },
            [whole, member](Problem& problem, int row, Value value) {
                Part part = whole.get(problem, row);
                part.*member = std::move(value);
                whole.set(problem, row, std::move(part));
            }};
}

/// A column for each field of a part, such as a size.
template <class Part>
std::vector<Column> partColumns(std::string_view key, const Access<Part>& whole) {
    std::vector<Column> columns;
    forEachField<Part>([&](const auto& field) {
        columns.push_back(plainColumn(field, partAccess(whole, field.member), std::string(key) + '.'));
    });
    return columns;
}

} // namespace tourwright::ui
