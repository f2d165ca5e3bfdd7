#pragma once

#include "model/ids.h"
#include "model/units.h"

#include <concepts>
#include <functional>
#include <string>
#include <vector>

namespace tourwright {

/// Words for people. The English pattern and its arguments stay apart until they are shown, so that
/// the window can translate what the engine says.
///
///     Text("order %1 is %2 late", order.id, durationText(missed))
class Text {
public:
    /// Gives the pattern in the reader's language.
    using Translator = std::function<std::string(const char* pattern)>;

    Text() = default;

    /// `pattern` is a string literal in which %1 to %9 stand for the arguments.
    template <class... Arguments>
    explicit Text(const char* pattern, const Arguments&... arguments)
        : pattern_(pattern), arguments_{argument(arguments)...} {}

    /// Words that are shown as they are, such as a user's.
    static Text verbatim(std::string words);

    bool empty() const { return pattern_ == nullptr && words_.empty(); }
    std::string english() const;
    std::string translated(const Translator& translate) const;

    bool operator==(const Text& other) const { return english() == other.english(); }

private:
    static Text argument(const Text& text) { return text; }
    static Text argument(std::string_view words) { return verbatim(std::string(words)); }
    static Text argument(double number) { return verbatim(decimalText(number)); }
    static Text argument(std::integral auto number) { return verbatim(std::to_string(number)); }
    template <class Record>
    static Text argument(const Id<Record>& id) {
        return verbatim(id.text());
    }

    const char* pattern_ = nullptr;
    std::vector<Text> arguments_;
    std::string words_;
};

} // namespace tourwright
