#include "model/text.h"

namespace tourwright {

std::string Voice::pattern(const char* english) const {
    return english;
}

std::string Voice::number(double value) const {
    return decimalText(value);
}

std::string Voice::clock(Seconds time) const {
    return clockText(time);
}

std::string Voice::duration(Seconds length) const {
    return durationText(length);
}

std::string Voice::load(const std::string& name, Quantity quantity) const {
    return number(inUnits(quantity)) + ' ' + (name == "weight_kg" ? "kg" : name == "volume_m3" ? "m3" : name);
}

std::string Voice::field(const std::string& key, const char* /*label*/) const {
    return key;
}

Text Text::of(Kind kind, double value, std::string words) {
    Text text;
    text.kind_ = kind;
    text.value_ = value;
    text.words_ = std::move(words);
    return text;
}

Text Text::verbatim(std::string words) {
    return of(Kind::Words, 0, std::move(words));
}

Text Text::clock(Seconds time) {
    return of(Kind::Clock, time.real());
}

Text Text::duration(Seconds length) {
    return of(Kind::Duration, length.real());
}

Text Text::load(std::string name, Quantity quantity) {
    return of(Kind::Goods, quantity.real(), std::move(name));
}

Text Text::field(std::string_view key, const char* label) {
    Text text = of(Kind::FieldName, 0, std::string(key));
    text.literal_ = label;
    return text;
}

std::string Text::english() const {
    return in(Voice());
}

std::string Text::in(const Voice& voice) const {
    const auto count = [this] { return static_cast<std::int64_t>(value_); };
    switch (kind_) {
    case Kind::Pattern: return filledIn(voice);
    case Kind::Number: return voice.number(value_);
    case Kind::Clock: return voice.clock(Seconds(count()));
    case Kind::Duration: return voice.duration(Seconds(count()));
    case Kind::Goods: return voice.load(words_, Quantity(count()));
    case Kind::FieldName: return voice.field(words_, literal_);
    case Kind::Words: break;
    }
    return words_;
}

std::string Text::filledIn(const Voice& voice) const {
    const std::string pattern = voice.pattern(literal_);
    std::string result;
    for (std::size_t at = 0; at < pattern.size(); ++at) {
        const auto number = static_cast<std::size_t>(pattern[at + 1] - '1');
        if (pattern[at] == '%' && number < arguments_.size()) {
            result += arguments_[number].in(voice);
            ++at;
        } else {
            result += pattern[at];
        }
    }
    return result;
}

} // namespace tourwright
