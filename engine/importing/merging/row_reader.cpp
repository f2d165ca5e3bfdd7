#include "importing/merging/row_reader.h"

#include "importing/guessing/heading.h"
#include "importing/reading/words.h"

#include <algorithm>
#include <cmath>

namespace tourwright::importing {

std::optional<std::size_t> SheetContext::columnFor(Role role, Owner owner) const {
    const auto found = std::ranges::find_if(
        uses, [=](const ColumnUse& use) { return use.target.is(role) && use.target.is(owner); });
    return found == uses.end() ? std::nullopt : std::optional<std::size_t>(found - uses.begin());
}

Columns RowReader::columnsOf(Owner owner, Part part, std::size_t item) const {
    Columns columns;
    for (std::size_t column = 0; column < context_.uses.size(); ++column) {
        if (const Target& target = targetOf(column);
            target.part == part && target.item == item && target.is(owner)) {
            columns.push_back(column);
        }
    }
    return columns;
}

Columns RowReader::withRole(const Columns& columns, Role role) const {
    Columns such;
    std::ranges::copy_if(columns, std::back_inserter(such),
                         [&](std::size_t column) { return targetOf(column).is(role); });
    return such;
}

bool RowReader::isEmpty(std::size_t column) const {
    return context_.isExported ? row_.at(column).text.empty() : isBlank(row_.at(column).text);
}

bool RowReader::areEmpty(const Columns& columns) const {
    return std::ranges::all_of(columns, [this](std::size_t column) { return isEmpty(column); });
}

std::string RowReader::text(std::size_t column) const {
    return context_.isExported ? row_.at(column).text : isEmpty(column) ? "" : tidied(row_.at(column).text);
}

std::string RowReader::notes(const Columns& columns) const {
    std::string all;
    for (const std::size_t column : columns) {
        if (!isEmpty(column)) {
            const std::string& heading = context_.grid.headings[column];
            const bool isPlain = context_.notation.isPlainNote[column];
            appendPart(all, "; ", isPlain ? text(column) : heading + ": " + text(column));
        }
    }
    return all;
}

bool RowReader::flag(std::size_t column) const {
    const auto value = readFlag(row_.at(column).text);
    if (!value) {
        refuse(column, Text("This is neither yes nor no."));
    }
    return *value;
}

double RowReader::number(std::size_t column) const {
    return inRange(column, valueOf(column, numeral(column, row_.at(column))));
}

double RowReader::degrees(std::size_t column) const {
    const auto value = readDegrees(row_.at(column).text);
    if (!value) {
        refuse(column, Text("This is no coordinate. Write degrees, such as 48.7758."));
    }
    return inRange(column, *value);
}

void RowReader::checkWidth() const {
    if (const std::size_t most = context_.grid.mostCellsInRow; most > 0 && row_.cells.size() > most) {
        refuse({},
               Text("The row has %1 cells, but the header has %2. Put quotation marks around a cell that has "
                    "the separator in it.",
                    row_.cells.size(), context_.grid.headings.size()));
    }
}

void RowReader::remark(const Text& remark, std::string_view value) const {
    context_.remarks.addForRow(remark, row_.number, value);
}

void RowReader::refuse(std::optional<std::size_t> column, Text reason) const {
    throw RowRefused{
        {row_.number, column, column ? excerptOf(row_.at(*column).text) : "", std::move(reason)}};
}

Numeral RowReader::numeral(std::size_t column, const sheets::Cell& cell) const {
    const auto read = readNumeral(cell);
    if (!read) {
        refuse(column, cell.text == "#FORMULA"
                           ? Text("The formula has no result yet. Open the file in a spreadsheet "
                                  "program, and save it.")
                           : Text("This is no number."));
    }
    return *read;
}

double RowReader::valueOf(std::size_t column, const Numeral& numeral) const {
    const auto& [target, columnUnit] = context_.uses[column];
    const Unit* unit = numeral.unit.empty() ? columnUnit : unitSpelled(numeral.unit, target.dimension());
    if (unit == nullptr && !numeral.unit.empty() && !target.is(Content::Money)) {
        refuse(column, Text("\"%1\" is no unit of \"%2\".", excerptOf(numeral.unit), target.label()));
    }
    const double value = numeral.with(context_.notation.decimalMarks[column]);
    if (unit == nullptr && value != 0 && target.is(Content::Duration)) {
        refuse(column, Text("The number has no unit. Add one, or choose the unit of the column."));
    }
    return unit != nullptr ? value * unit->factor : value;
}

double RowReader::inRange(std::size_t column, double value) const {
    const auto [least, most] = targetOf(column).field->range;
    if (!(value >= least && value <= most)) {
        refuse(column, value < 0 && least == 0
                           ? Text("It is negative. Use 0 or more.")
                           : Text("It is out of range. Use a value from %1 to %2.", least, most));
    }
    return value;
}

std::int64_t RowReader::thousandths(std::size_t column, double value) const {
    if (!toThousandths(value)) {
        context_.remarks.add(
            Text("Column \"%1\" was rounded to three decimals.", context_.grid.nameOf(column)));
    }
    return std::llround(value * thousand);
}

/// Such as "Unit" beside "Quantity". It goes with the column of its own load, or else with that of the
/// pieces.
std::string RowReader::unitFromOtherColumn(std::size_t column) const {
    const auto unitColumn = context_.columnFor(Role::LoadUnit);
    if (!unitColumn || isEmpty(*unitColumn)) {
        return {};
    }
    std::string unit = folded(row_.at(*unitColumn).text);
    unit.erase(unit.find_last_not_of('.') + 1);
    const std::string& load = targetOf(column).load;
    const bool isTakenByOther = std::ranges::any_of(context_.uses, [&](const ColumnUse& use) {
        return !use.target.load.empty() && use.target.load == loadMeasuredIn(unit);
    });
    return load == loadMeasuredIn(unit) || (load == "pieces" && !isTakenByOther) ? unit : "";
}

void RowReader::addLoad(std::size_t column, Load& load) const {
    const Target& target = targetOf(column);
    const sheets::Cell& cell = row_.at(column);
    // Such as "420 kg, 3 pallets".
    for (std::string_view rest = cell.text; !rest.empty();) {
        const std::size_t end = std::min({rest.size(), rest.find(", "), rest.find(';')});
        Numeral amount = numeral(column, {std::string(rest.substr(0, end)), cell.isNumber});
        if (end < rest.size() && amount.unit.empty()) {
            refuse(column, Text("This is no number."));
        }
        rest = trimmed(rest.substr(std::min(rest.size(), end + 1)));
        const bool hasOwnUnit = !amount.unit.empty();
        amount.unit = hasOwnUnit ? amount.unit : unitFromOtherColumn(column);
        std::string name = amount.unit.empty() || amount.unit == folded(target.load)
                               ? target.load
                               : loadMeasuredIn(amount.unit);
        const Unit* unit = amount.unit.empty() ? context_.uses[column].unit
                                               : unitSpelled(amount.unit, dimensionOfLoad(name));
        if (name.empty() && hasOwnUnit) {
            refuse(column, Text("\"%1\" is no unit of \"%2\".", excerptOf(amount.unit), target.label()));
        }
        double value =
            amount.with(context_.notation.decimalMarks[column]) * (unit != nullptr ? unit->factor : 1);
        value = inRange(column, ignoresSigns_ ? std::abs(value) : value);
        load[name.empty() ? amount.unit : name] = Quantity(thousandths(column, value));
    }
}

std::vector<std::string> RowReader::references(std::size_t column) const {
    const RecordKind kind = *targetOf(column).field->refersTo;
    const Directory& directory = context_.directories.of(kind);
    if (const auto whole = context_.isExported ? std::nullopt : directory.idOf(text(column))) {
        return {*whole};
    }
    if (folded(row_.at(column).text) == noItems) {
        return {};
    }
    std::vector<std::string> ids = splitList(text(column));
    const auto isKnown = [&](const std::string& id) { return directory.idOf(id).has_value(); };
    if (kind == RecordKind::Location && !context_.isExported && text(column).find(';') == std::string::npos &&
        std::ranges::none_of(ids, isKnown)) {
        // An address, with commas of its own.
        return {text(column)};
    }
    for (std::string& id : ids) {
        if (!isKnown(id) && kind != RecordKind::Location) {
            refuse(column,
                   Text("There is no \"%1\" among the %2. Import those first, or leave this column out.",
                        excerptOf(id), tableName(kind)));
        }
        id = directory.idOf(id).value_or(id);
    }
    return ids;
}

/// Reads a cell that is not empty into a field of any type. Lists grow, since several columns may fill one.
struct RowReader::SlotReader {
    const RowReader& row;
    std::size_t column;

    void read(std::string& words) const { appendPart(words, " ", row.text(column)); }
    void read(bool& flag) const { flag = row.flag(column); }
    void read(double& number) const { number = row.number(column); }
    void read(Load& load) const { row.addLoad(column, load); }
    void read(std::vector<std::string>& words) const { append(words, splitWords()); }
    void read(std::vector<TimeWindow>& windows) const { append(windows, row.windows(column)); }
    void read(std::vector<PauseRule>& pauses) const { append(pauses, row.pauses(column)); }
    void read(TimeWindow& window) const { window = only(row.windows(column)); }
    void read(DriverId& driver) const { driver = DriverId(only(row.references(column))); }

    void read(Seconds& time) const {
        time = row.targetOf(column).is(Content::Clock) ? row.clock(column) : row.duration(column);
    }

    void read(int& whole) const {
        const double number = row.number(column);
        if (whole = static_cast<int>(number); whole != number) {
            row.refuse(column, Text("This is no whole number."));
        }
    }

    void read(std::optional<DrivingRules>& rules) const {
        const bool applies = isAmong(folded(row.text(column)), "eu ue") || row.flag(column);
        rules = applies ? std::optional(DrivingRules::Eu) : std::nullopt;
    }

    template <class Unit>
    void read(Amount<Unit>& amount) const {
        amount = Amount<Unit>(row.thousandths(column, row.number(column)));
    }

    template <class Record>
    void read(std::vector<Id<Record>>& ids) const {
        for (std::string& id : row.references(column)) {
            ids.emplace_back(std::move(id));
        }
    }

    template <class Value>
    void read(std::optional<Value>& value) const {
        read(value.emplace());
    }

    std::vector<std::string> splitWords() const {
        std::vector<std::string> words = splitList(row.text(column));
        for (std::string& word : words) {
            word = std::string(trimmed(word));
        }
        std::erase(words, "");
        return words;
    }

    static void append(auto& list, const auto& more) { list.insert(list.end(), more.begin(), more.end()); }

    template <class Item>
    Item only(std::vector<Item> items) const {
        if (items.size() != 1) {
            row.refuse(column, Text("There is room for exactly one here."));
        }
        return std::move(items.front());
    }
};

void RowReader::fill(const std::vector<FieldSlot>& slots, const std::vector<FieldSlot>& defaults,
                     const Columns& columns) const {
    for (const std::size_t column : columns) {
        if (const Target& target = targetOf(column); target.is(Content::Load)) {
            std::get<Load*>(slots[*target.field->slot])->erase(target.load);
        } else if (const auto at = target.field->slot) {
            std::visit([&]<class Value>(Value* value) { *value = *std::get<Value*>(defaults[*at]); },
                       slots[*at]);
        }
    }
    for (const std::size_t column : columns) {
        if (const Target& target = targetOf(column); target.is(Role::Notes)) {
            appendPart(*std::get<std::string*>(slots[*target.field->slot]), "; ", notes({column}));
        } else if (target.field->slot && !isEmpty(column)) {
            std::visit([&](auto* value) { SlotReader{*this, column}.read(*value); },
                       slots[*target.field->slot]);
        }
    }
}

} // namespace tourwright::importing
