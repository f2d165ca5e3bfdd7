#include "sheets/archive.h"
#include "sheets/number_formats.h"
#include "sheets/readers.h"

#include <algorithm>
#include <cctype>
#include <charconv>
#include <cmath>
#include <optional>

namespace tourwright::sheets {
namespace {

/// Such as "PT08H30M00S".
std::optional<Seconds> isoDuration(std::string_view text) {
    double seconds = 0;
    const char* last = std::to_address(text.end());
    for (const char* at = std::to_address(text.begin()); at != last; ++at) {
        if (*at == 'P' || *at == 'T') {
            continue;
        }
        double count = 0;
        const auto [unit, error] = std::from_chars(at, last, count, std::chars_format::fixed);
        if (error != std::errc() || unit == last) {
            return std::nullopt;
        }
        seconds += count * (*unit == 'D' ? 86'400 : *unit == 'H' ? 3600 : *unit == 'M' ? 60 : 1);
        at = unit;
    }
    return seconds >= 0 && seconds <= latestTime.real() ? std::optional(Seconds(std::llround(seconds)))
                                                        : std::nullopt;
}

/// The exact value, with the leading zeros or the unit that the cell shows.
Cell odsNumber(const std::string& value, const std::string& shown) {
    if (shown.ends_with(value) && shown.find_first_not_of("0123456789") == std::string::npos) {
        return {shown, true};
    }
    const std::size_t unit = shown.find_first_not_of(' ', shown.find_last_of("0123456789") + 1);
    const bool hasUnit =
        unit != std::string::npos && unit > 0 && std::isalpha(static_cast<unsigned char>(shown[unit])) != 0;
    return {hasUnit ? value + ' ' + shown.substr(unit) : value, true};
}

class OdsHandler : public XmlHandler {
public:
    void open(std::string_view element, const XmlAttributes& attributes) override {
        if (asideDepth_ > 0 || element == "annotation" || element == "frame" || element == "shapes") {
            ++asideDepth_;
        } else if (element == "table") {
            collector.startSheet({.name = std::string(attributes.text("name"))});
            nextRow_ = 1;
        } else if (element == "table-row") {
            rowRepeats_ = attributes.count("number-rows-repeated", 1);
            nextColumn_ = 0;
            cells_.clear();
        } else if (element.ends_with("table-cell")) {
            openCell(attributes);
        } else if (element == "p") {
            shown_ += paragraphs_++ > 0 ? "\n" : "";
            inParagraph_ = true;
        } else if (element == "s") {
            shown_.append(std::min<std::size_t>(attributes.count("c", 1), 100), ' ');
        } else if (element == "tab" || element == "line-break") {
            shown_ += element == "tab" ? '\t' : '\n';
        }
    }

    void close(std::string_view element) override {
        if (asideDepth_ > 0) {
            --asideDepth_;
        } else if (element == "p") {
            inParagraph_ = false;
        } else if (element.ends_with("table-cell")) {
            closeCell();
        } else if (element == "table-row") {
            closeRow();
        }
    }

    void characters(std::string_view piece) override {
        shown_ += inParagraph_ && asideDepth_ == 0 ? piece : "";
    }

    Collector collector;

private:
    void openCell(const XmlAttributes& attributes) {
        cellRepeats_ = attributes.count("number-columns-repeated", 1);
        type_ = attributes.text("value-type");
        value_ = attributes.text(isNumeric() ? "value" : type_ + "-value");
        shown_.clear();
        paragraphs_ = 0;
    }

    bool isNumeric() const { return type_ == "float" || type_ == "currency" || type_ == "percentage"; }

    Cell cell() const {
        if (value_.empty() || shown_.starts_with("Err:") || (isNumeric() && shown_.starts_with('#'))) {
            return {shown_};
        }
        if (type_ == "time") {
            const auto time = isoDuration(value_);
            return {time ? fullClockText(*time) : shown_};
        }
        if (type_ == "boolean") {
            return {value_ == "true" ? "TRUE" : "FALSE"};
        }
        return isNumeric() ? odsNumber(value_, shown_) : Cell{value_};
    }

    // A sheet ends in a million repeats of nothing, which must take no time.
    void closeCell() {
        if (Cell read = cell(); !read.text.empty()) {
            cells_.push_back({nextColumn_, cellRepeats_, std::move(read)});
        }
        nextColumn_ += cellRepeats_;
    }

    void closeRow() {
        for (std::size_t row = nextRow_; !cells_.empty() && row < nextRow_ + rowRepeats_; ++row) {
            for (const Run& run : cells_) {
                for (std::size_t step = 0; step < std::max<std::size_t>(run.repeats, 1); ++step) {
                    collector.put(row, run.column + step, run.cell);
                }
            }
        }
        nextRow_ += rowRepeats_;
    }

    struct Run {
        std::size_t column;
        std::size_t repeats;
        Cell cell;
    };

    std::vector<Run> cells_;
    std::size_t nextRow_ = 1;
    std::size_t nextColumn_ = 0;
    std::size_t rowRepeats_ = 1;
    std::size_t cellRepeats_ = 1;
    std::string type_;
    std::string value_;
    std::string shown_;
    int paragraphs_ = 0;
    bool inParagraph_ = false;
    /// Within a comment or a drawing.
    int asideDepth_ = 0;
};

class ManifestHandler : public XmlHandler {
public:
    void open(std::string_view element, const XmlAttributes& /*attributes*/) override {
        if (element == "encryption-data") {
            throw lockedWorkbook();
        }
    }
};

} // namespace

std::vector<Sheet> readOds(Archive& archive) {
    if (const std::string member = "META-INF/manifest.xml"; archive.has(member)) {
        ManifestHandler manifest;
        archive.parse(member, manifest);
    }
    OdsHandler handler;
    archive.parse("content.xml", handler);
    return handler.collector.finish();
}

} // namespace tourwright::sheets
