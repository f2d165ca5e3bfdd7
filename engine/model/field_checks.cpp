#include "model/field_checks.h"

namespace tourwright {
namespace {

/// Tags and load names are matched by their spelling, and nothing else would reveal a stray space.
void checkNotPadded(std::string_view word, const Where& where) {
    constexpr std::string_view blanks = " \t\r\n";
    if (word.find_first_not_of(blanks) != 0 || word.find_last_not_of(blanks) != word.size() - 1) {
        where.refuse(Text("\"%1\" begins or ends with a space. Remove the space.", word));
    }
}

} // namespace

void refuseUnknown(const Text& missing, std::string_view name, std::span<const std::string_view> known,
                   const Where& where) {
    if (known.empty()) {
        where.refuse(Text("There is no %1. Add it, or remove this reference.", missing));
    }
    where.refuse(Text("There is no %1. Add it, or name another; the nearest is \"%2\".", missing,
                      nearestKey(known, name)));
}

void IdIndex::add(std::string_view id, std::string_view key) {
    if (id.empty()) {
        Where().key(key).item(ids_.size()).refuse(Text("The id is empty. Give each record an id."));
    }
    const auto [earlier, isNew] = positions_.emplace(id, ids_.size());
    if (!isNew) {
        Where().key(key).refuse(Text("No. %1 and no. %2 are both %3. Give each an id of its own.",
                                     earlier->second + 1, ids_.size() + 1, name_(id)));
    }
    ids_.push_back(id);
}

std::size_t IdIndex::positionOf(std::string_view id, const Where& where) const {
    const auto found = positions_.find(id);
    if (found == positions_.end()) {
        refuseUnknown(name_(id), id, ids_, where);
    }
    return found->second;
}

FieldChecker::FieldChecker(const Problem& problem)
    : locations_(problem.locations, "locations"),
      vehicles_(problem.vehicles, "vehicles"),
      trailers_(problem.trailers, "trailers"),
      drivers_(problem.drivers, "drivers"),
      orders_(problem.orders, "orders") {}

void FieldChecker::check(double number, const FieldInfo& field, const Where& where) {
    const auto [least, most] = field.range;
    if (number >= least && number <= most) {
        return;
    }
    if (number < 0 && least == 0) {
        where.refuse(Text("%1 is negative. Use 0 or more.", exactText(number)));
    }
    where.refuse(Text("%1 is out of range. Use a value from %2 to %3.", exactText(number), exactText(least),
                      exactText(most)));
}

void FieldChecker::check(const std::string& text, const FieldInfo& field, const Where& where) {
    if (field.required && text.empty()) {
        where.refuse(Text("It is empty. Fill it in."));
    }
}

void FieldChecker::check(const std::vector<std::string>& words, const FieldInfo& /*field*/,
                         const Where& where) {
    for (std::size_t at = 0; at < words.size(); ++at) {
        if (words[at].empty()) {
            where.item(at).refuse(Text("It is empty. Fill it in, or remove it."));
        }
        checkNotPadded(words[at], where.item(at));
    }
}

void FieldChecker::check(const TimeWindow& window, const FieldInfo& field, const Where& where) {
    check(window.open, field, where);
    if (!window.close) {
        return;
    }
    check(*window.close, field, where);
    if (*window.close < window.open) {
        where.refuse(Text("The window closes at %1, before it opens at %2. Swap the times or, if it ends "
                          "on the next day, write %3.",
                          Text::clock(*window.close), Text::clock(window.open),
                          Text::clock(*window.close + hours(24))));
    }
}

void FieldChecker::check(const Load& load, const FieldInfo& field, const Where& where) {
    for (const auto& [name, quantity] : load) {
        if (name.empty()) {
            where.refuse(Text("A quantity has no name. Give it one, such as \"weight_kg\"."));
        }
        checkNotPadded(name, where);
        check(quantity, field, where.key(name));
    }
}

} // namespace tourwright
