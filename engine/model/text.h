#pragma once

#include "model/ids.h"
#include "model/units.h"

#include <concepts>
#include <string>
#include <vector>

namespace tourwright {

/// How the parts of a Text are put into words. This one is that of files and the command line: English,
/// exact, and with the keys of the problem file.
class Voice {
public:
    virtual ~Voice() = default;

    virtual std::string pattern(const char* english) const;
    virtual std::string number(double value) const;
    virtual std::string clock(Seconds time) const;
    virtual std::string duration(Seconds length) const;
    virtual std::string load(const std::string& name, Quantity quantity) const;
    virtual std::string field(const std::string& key, const char* label) const;
};

/// Words for people. The English pattern and its arguments stay apart until they are shown, so that
/// the window can say them in the user's language and locale.
///
///     Text("order %1 is %2 late", order.id, Text::duration(missed))
class Text {
public:
    Text() = default;

    /// `pattern` is a string literal in which %1 to %9 stand for the arguments. It must stand in the call
    /// itself, where translations/update.py finds it.
    template <class... Arguments>
    explicit Text(const char* pattern, const Arguments&... arguments)
        : kind_(Kind::Pattern), literal_(pattern), arguments_{argument(arguments)...} {}

    /// Words that are shown as they are, such as a user's.
    static Text verbatim(std::string words);
    static Text clock(Seconds time);
    static Text duration(Seconds length);
    /// An amount with its unit: "420 kg", "3 pallets".
    static Text load(std::string name, Quantity quantity);
    /// A field of the problem, by its key in files and its label, which is a string literal, in the window.
    static Text field(std::string_view key, const char* label);

    bool empty() const { return kind_ == Kind::Words && words_.empty(); }
    std::string english() const;
    std::string in(const Voice& voice) const;

    bool operator==(const Text& other) const { return english() == other.english(); }

private:
    enum class Kind { Words, Pattern, Number, Clock, Duration, Goods, FieldName };

    static Text of(Kind kind, double value, std::string words = {});
    std::string filledIn(const Voice& voice) const;

    static Text argument(const Text& text) { return text; }
    static Text argument(std::string_view words) { return verbatim(std::string(words)); }
    static Text argument(double number) { return of(Kind::Number, number); }
    static Text argument(std::integral auto number) { return verbatim(std::to_string(number)); }
    template <class Record>
    static Text argument(const Id<Record>& id) {
        return verbatim(id.text());
    }

    Kind kind_ = Kind::Words;
    const char* literal_ = nullptr;
    std::vector<Text> arguments_;
    std::string words_;
    double value_ = 0;
};

} // namespace tourwright
