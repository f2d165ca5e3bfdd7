#include "formats/json/writing.h"

#include "formats/json/document.h"
#include "formats/json/header.h"

namespace tourwright::json {

Entries Entries::document(std::string_view format) {
    return object().add("format", written(format)).add("version", written(formatVersion));
}

Entries& Entries::add(std::string json) {
    entries_.push_back(std::move(json));
    return *this;
}

Entries& Entries::add(std::string_view key, std::string_view json) {
    std::string member = inQuotes(key);
    member.append(": ").append(json);
    return add(std::move(member));
}

std::string Entries::onOneLine() const {
    return joined("", ", ", "");
}

std::string Entries::onLines(std::size_t depth) const {
    const std::string outer = '\n' + std::string(2 * depth, ' ');
    const std::string inner = outer + "  ";
    return empty() ? onOneLine() : joined(inner, ',' + inner, outer);
}

std::string Entries::joined(std::string_view first, std::string_view between, std::string_view last) const {
    std::string json(1, opening_);
    for (const std::string& entry : entries_) {
        json.append(&entry == entries_.data() ? first : between).append(entry);
    }
    json.append(last).push_back(closing_);
    return json;
}

std::string written(bool flag) {
    return flag ? "true" : "false";
}

std::string written(int number) {
    return std::to_string(number);
}

std::string written(std::int64_t number) {
    return std::to_string(number);
}

std::string written(double number) {
    return exactText(number);
}

std::string written(std::string_view text) {
    return inQuotes(text);
}

std::string written(const Text& text) {
    return inQuotes(text.english());
}

std::string written(Seconds time) {
    return written(time.count());
}

std::string written(const TimeWindow& window) {
    return Entries::list().add(written(window.open)).add(written(window.close)).onOneLine();
}

std::string written(const Load& load) {
    Entries object = Entries::object();
    for (const auto& [name, quantity] : load) {
        object.add(name, written(quantity));
    }
    return object.onOneLine();
}

std::string written(const PauseRule& pause) {
    const bool isFixed = pause.start.close == pause.start.open;
    return Entries::object()
        .add("start", isFixed ? written(pause.start.open) : written(pause.start))
        .add("duration", written(pause.duration))
        .onOneLine();
}

} // namespace tourwright::json
