#include "sheets/archive.h"
#include "sheets/decoding.h"
#include "sheets/number_formats.h"
#include "sheets/readers.h"

#include <charconv>
#include <functional>
#include <utility>

namespace tourwright::sheets {
namespace {

/// For the parts in which attributes say everything.
class ElementHandler : public XmlHandler {
public:
    using Visit = std::function<void(std::string_view, const XmlAttributes&)>;

    static void parse(Archive& archive, const std::string& member, Visit visit) {
        ElementHandler handler;
        handler.visit_ = std::move(visit);
        archive.parse(member, handler);
    }

    void open(std::string_view element, const XmlAttributes& attributes) override {
        visit_(element, attributes);
    }

private:
    Visit visit_;
};

template <class Number>
std::optional<Number> wholeTextAs(std::string_view text, auto... base) {
    Number number{};
    const char* last = std::to_address(text.end());
    const auto [end, error] = std::from_chars(std::to_address(text.begin()), last, number, base...);
    return error == std::errc() && end == last ? std::optional(number) : std::nullopt;
}

/// The format spells what XML cannot hold as _x000D_.
std::string unescaped(std::string text) {
    for (std::size_t at = text.find("_x"); at != std::string::npos; at = text.find("_x", at + 1)) {
        if (at + 6 < text.size() && text[at + 6] == '_') {
            if (const auto unit = wholeTextAs<std::uint16_t>(std::string_view(text).substr(at + 2, 4), 16)) {
                text.replace(at, 7, fromUtf16(std::u16string(1, *unit)));
            }
        }
    }
    return text;
}

/// Gathers the runs of a text, without the guide to its pronunciation.
class TextHandler : public XmlHandler {
public:
    void open(std::string_view element, const XmlAttributes& /*attributes*/) override {
        inGuide_ |= element == "rPh";
        inText_ = !inGuide_ && (element == "t" || element == "v");
    }
    void close(std::string_view element) override {
        inGuide_ &= element != "rPh";
        inText_ = false;
    }
    void characters(std::string_view piece) override { text_ += inText_ ? piece : ""; }

protected:
    std::string takeText() { return unescaped(std::exchange(text_, {})); }

private:
    std::string text_;
    bool inText_ = false;
    bool inGuide_ = false;
};

class SharedStringsHandler : public TextHandler {
public:
    void close(std::string_view element) override {
        TextHandler::close(element);
        if (element == "si" && strings.size() < mostCells) {
            strings.push_back(takeText());
        }
    }

    std::vector<std::string> strings;
};

class WorksheetHandler : public TextHandler {
public:
    WorksheetHandler(const std::vector<std::string>& strings, const NumberFormats& formats, Collector& cells)
        : strings_(strings), formats_(formats), cells_(cells) {}

    void open(std::string_view element, const XmlAttributes& attributes) override {
        TextHandler::open(element, attributes);
        if (element == "row") {
            row_ = attributes.count("r", row_ + 1);
            nextColumn_ = 0;
        } else if (element == "c") {
            moveTo(attributes.text("r"));
            type_ = attributes.text("t");
            style_ = attributes.count("s", 0);
            hasFormula_ = false;
        }
        hasFormula_ |= element == "f";
    }

    void close(std::string_view element) override {
        TextHandler::close(element);
        if (element == "c") {
            cells_.put(row_, nextColumn_++, cellOf(takeText()));
        }
    }

private:
    /// A cell with no reference follows the one before.
    void moveTo(std::string_view reference) {
        std::size_t column = 0;
        for (const char letter : reference.substr(0, 3)) {
            column = letter >= 'A' && letter <= 'Z' ? 26 * column + (letter - 'A') + 1 : column;
        }
        nextColumn_ = column > 0 ? column - 1 : nextColumn_;
    }

    Cell cellOf(std::string value) const {
        if (value.empty()) {
            // A program that writes formulas without working them out leaves no result.
            return {hasFormula_ && type_ != "str" ? "#FORMULA" : ""};
        }
        if (type_ == "s") {
            const auto index = wholeTextAs<std::size_t>(value);
            if (!index || *index >= strings_.size()) {
                throw damagedWorkbook();
            }
            return {strings_[*index]};
        }
        if (type_ == "b") {
            return {value == "0" || value == "false" ? "FALSE" : "TRUE"};
        }
        const auto number = type_.empty() || type_ == "n" ? wholeTextAs<double>(value) : std::nullopt;
        return number ? formats_.cellOf(*number, style_) : Cell{std::move(value)};
    }

    const std::vector<std::string>& strings_;
    const NumberFormats& formats_;
    Collector& cells_;
    std::size_t row_ = 0;
    std::size_t nextColumn_ = 0;
    std::string type_;
    std::size_t style_ = 0;
    bool hasFormula_ = false;
};

/// The archive's members by the id of their relation, and by the last word of its type.
std::map<std::string, std::string, std::less<>> membersOf(Archive& archive) {
    std::map<std::string, std::string, std::less<>> members;
    ElementHandler::parse(
        archive, "xl/_rels/workbook.xml.rels", [&](auto element, const XmlAttributes& attributes) {
            if (element == "Relationship") {
                const std::string target(attributes.text("Target"));
                const std::string_view type = attributes.text("Type");
                const std::string member = target.starts_with('/') ? target.substr(1) : "xl/" + target;
                members.emplace(attributes.text("Id"), member);
                members.emplace(type.substr(type.rfind('/') + 1), member);
            }
        });
    return members;
}

void readStyles(Archive& archive, const std::string& member, NumberFormats& formats) {
    bool inCellStyles = false;
    ElementHandler::parse(archive, member, [&](auto element, const XmlAttributes& attributes) {
        inCellStyles |= element == "cellXfs";
        inCellStyles &= element != "cellStyleXfs";
        if (element == "numFmt") {
            formats.define(attributes.count("numFmtId", 0), attributes.text("formatCode"));
        } else if (element == "xf" && inCellStyles) {
            formats.addStyle(attributes.count("numFmtId", 0));
        }
    });
}

} // namespace

std::vector<Sheet> readXlsx(Archive& archive) {
    auto members = membersOf(archive);
    NumberFormats formats;
    if (archive.has(members["styles"])) {
        readStyles(archive, members["styles"], formats);
    }
    SharedStringsHandler shared;
    if (archive.has(members["sharedStrings"])) {
        archive.parse(members["sharedStrings"], shared);
    }
    std::vector<std::pair<Sheet, std::string>> sheets;
    ElementHandler::parse(archive, "xl/workbook.xml", [&](auto element, const XmlAttributes& attributes) {
        if (const auto flag = attributes.text("date1904"); flag == "1" || flag == "true") {
            formats.countDaysFrom1904();
        } else if (element == "sheet") {
            sheets.emplace_back(Sheet{.name = unescaped(std::string(attributes.text("name"))),
                                      .hidden = attributes.text("state").ends_with("idden")},
                                members[std::string(attributes.text("id"))]);
        }
    });
    Collector collector;
    for (auto& [sheet, member] : sheets) {
        collector.startSheet(std::move(sheet));
        WorksheetHandler handler(shared.strings, formats, collector);
        archive.parse(member, handler);
    }
    return collector.finish();
}

} // namespace tourwright::sheets
