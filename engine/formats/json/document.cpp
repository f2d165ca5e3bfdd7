#include "formats/json/document.h"

#include "model/error.h"
#include "model/limits.h"
#include "model/travel.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <cstring>
#include <istream>

namespace tourwright::json {
namespace {

constexpr std::size_t deepestNesting = 32;
/// Matrix entries aside. Each takes up to 100 bytes.
constexpr std::size_t mostValues = 8'000'000;
/// Above the longest list of records, whose own message says more.
constexpr std::size_t mostItems = 2 * mostLocations;
/// Ours, and VROOM's.
constexpr auto matrixKeys =
    std::to_array<std::string_view>({"metres", "seconds", "durations", "distances", "costs", "matrix"});

/// A stream over memory that knows how far it has been read, which the parser tells only on its own errors.
class Source : public std::streambuf {
public:
    explicit Source(std::string_view text) : text_(text) {
        char* first = const_cast<char*>(text.data()); // Nothing writes through a get area.
        setg(first, first, first + text.size());
    }

    std::size_t position() const { return gptr() - eback(); }
    bool isBlank() const { return text_.find_first_not_of(" \t\r\n") == std::string_view::npos; }
    bool endsBefore(std::size_t position) const { return text_.size() < position; }

    /// `position` counts bytes, from 1.
    [[noreturn]] void refuse(std::size_t position, const Text& fault) const {
        const std::string_view before = text_.substr(0, std::max<std::size_t>(position, 1) - 1);
        const std::string_view line = before.substr(before.find_last_of('\n') + 1);
        const auto column = std::ranges::count_if(line, [](char byte) { return (byte & 0xC0) != 0x80; });
        throw InputError(
            Text("line %1, column %2: %3", std::ranges::count(before, '\n') + 1, column + 1, fault));
    }

private:
    std::string_view text_;
};

/// What the parser says after its own prefix and position, less its echo of the input, which can be long.
std::string_view causeOf(const nlohmann::json::exception& error) {
    std::string_view cause = error.what();
    cause = cause.substr(0, std::min(cause.find("; last read"), cause.find(" parsing '")));
    const std::size_t dash = cause.find(" - ");
    return cause.substr(dash == std::string_view::npos ? cause.find("] ") + 2 : dash + 3);
}

/// Replaces a list of matrix entries by its bytes. Leaves any other list for the reader to find fault with.
void pack(nlohmann::json& row) {
    std::vector<std::uint8_t> bytes(row.size() * sizeof(std::int32_t));
    std::uint8_t* next = bytes.data();
    for (const nlohmann::json& value : row.get_ref<const nlohmann::json::array_t&>()) {
        std::int32_t entry = TravelMatrix::noRoad;
        if (value.is_number_unsigned() && std::in_range<std::int32_t>(value.get<std::uint64_t>())) {
            entry = value.get<std::int32_t>();
        } else if (!value.is_null()) {
            return;
        }
        std::memcpy(next, &entry, sizeof entry);
        next += sizeof entry;
    }
    row = nlohmann::json::binary(std::move(bytes));
}

/// The library's own builder lets a repeated key win silently, and has no limit on depth.
class Builder final : public nlohmann::json::json_sax_t {
public:
    Builder(nlohmann::json& root, const Source& source) : slot_(&root), source_(source) {}

    bool null() override { return add(nullptr); }
    bool boolean(bool value) override { return add(value); }
    bool number_integer(number_integer_t value) override { return add(value); }
    bool number_unsigned(number_unsigned_t value) override { return add(value); }
    bool number_float(number_float_t value, const string_t& /*spelling*/) override { return add(value); }
    bool string(string_t& value) override { return add(std::move(value)); }
    bool binary(binary_t& /*value*/) override { return false; }
    bool start_object(std::size_t /*size*/) override { return open(nlohmann::json::object()); }
    bool start_array(std::size_t /*size*/) override { return open(nlohmann::json::array()); }

    bool key(string_t& key) override {
        const auto [member, isNew] = open_.back().value->emplace(key, nullptr);
        if (!isNew) {
            source_.refuse(source_.position(), Text("The key \"%1\" appears twice. Remove one.", key));
        }
        slot_ = &*member;
        if (open_.size() == 1) {
            topKey_ = key == "jobs" || key == "shipments" ? "orders" : key;
        }
        slotIsMatrix_ = std::ranges::find(matrixKeys, key) != matrixKeys.end();
        return true;
    }

    bool end_object() override {
        open_.pop_back();
        return true;
    }

    bool end_array() override {
        nlohmann::json& list = *open_.back().value;
        open_.pop_back();
        if (!open_.empty() && open_.back().isMatrix) {
            const std::size_t entries = list.size();
            pack(list);
            values_ -= list.is_binary() ? entries : 0;
        }
        return true;
    }

    bool parse_error(std::size_t position, const std::string& /*token*/,
                     const nlohmann::json::exception& error) override {
        const std::string_view cause = causeOf(error);
        if (source_.isBlank()) {
            throw InputError(Text("The file is empty. Choose another one."));
        }
        if (source_.endsBefore(position)) {
            source_.refuse(position, Text("The JSON ends too early. Close all quotes and brackets, or get a "
                                          "whole copy of the file."));
        }
        if (cause.find("UTF-8") != std::string_view::npos) {
            source_.refuse(position, Text("The text is not in UTF-8. Save the file as UTF-8."));
        }
        if (cause == "invalid literal") {
            source_.refuse(position,
                           Text("This is not valid JSON, which has no comments, no NaN and no bare words but "
                                "true, false and null. Put text in plain double quotes."));
        }
        source_.refuse(position, Text("This is not valid JSON (%1). Look here for a comma, quote or bracket "
                                      "that is missing or too many.",
                                      cause));
    }

private:
    struct Container {
        nlohmann::json* value;
        bool isMatrix;
    };

    bool isInList() const { return !open_.empty() && open_.back().value->is_array(); }

    void countValue() {
        const std::size_t items = open_.empty() ? 0 : open_.back().value->size() + 1;
        if (open_.size() == 2) {
            checkCount(topKey_, items);
        }
        if (++values_ > mostValues || items > mostItems) {
            source_.refuse(source_.position(), Text("The file has more than %1 values, or more than %2 in "
                                                    "one list. Split the day into smaller problems.",
                                                    mostValues, mostItems));
        }
    }

    nlohmann::json& place(nlohmann::json value) {
        countValue();
        return isInList()
                   ? open_.back().value->get_ref<nlohmann::json::array_t&>().emplace_back(std::move(value))
                   : *slot_ = std::move(value);
    }

    bool add(nlohmann::json value) {
        place(std::move(value));
        return true;
    }

    bool open(nlohmann::json container) {
        if (open_.size() == deepestNesting) {
            source_.refuse(source_.position(),
                           Text("Brackets are nested more than %1 deep, which no problem or plan needs. "
                                "Check that this is the right file.",
                                deepestNesting));
        }
        const bool isMatrix = slotIsMatrix_ && !isInList() && container.is_array();
        open_.push_back({&place(std::move(container)), isMatrix});
        return true;
    }

    std::vector<Container> open_;
    /// Where the next value goes, unless a list is open.
    nlohmann::json* slot_;
    bool slotIsMatrix_ = false;
    /// The member of the root that is being read, by our own name for it.
    std::string topKey_;
    std::size_t values_ = 0;
    const Source& source_;
};

} // namespace

Document::Document(std::string_view text) : root_(std::make_unique<nlohmann::json>()) {
    Source source(text);
    std::istream stream(&source);
    Builder builder(*root_, source);
    nlohmann::json::sax_parse(stream, &builder);
}

Document::~Document() = default;

Node Document::root() const {
    return {*root_, Where()};
}

std::string inQuotes(std::string_view text) {
    return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

} // namespace tourwright::json
