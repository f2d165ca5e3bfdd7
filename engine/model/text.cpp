#include "model/text.h"

namespace tourwright {

Text Text::verbatim(std::string words) {
    Text text;
    text.words_ = std::move(words);
    return text;
}

std::string Text::english() const {
    return translated([](const char* pattern) { return std::string(pattern); });
}

std::string Text::translated(const Translator& translate) const {
    if (pattern_ == nullptr) {
        return words_;
    }
    const std::string pattern = translate(pattern_);
    std::string result;
    for (std::size_t at = 0; at < pattern.size(); ++at) {
        const auto number = static_cast<std::size_t>(pattern[at + 1] - '1');
        if (pattern[at] == '%' && number < arguments_.size()) {
            result += arguments_[number].translated(translate);
            ++at;
        } else {
            result += pattern[at];
        }
    }
    return result;
}

} // namespace tourwright
