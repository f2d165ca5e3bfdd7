#include "formats/benchmark/vrplib_file.h"

#include <numeric>

namespace tourwright::benchmark {
namespace {

bool isKeyLetter(char letter) {
    return std::isalpha(static_cast<unsigned char>(letter)) != 0 || letter == '_' || letter == '-';
}

/// The keyword that a line begins with, or an empty one.
VrplibFile::Entry entryOf(const Line& line) {
    const std::string_view text = line.text();
    const std::size_t length =
        text[0] == '-' ? 0 : std::ranges::find_if_not(text, isKeyLetter) - text.begin();
    std::string key = upperCase(text.substr(0, length));
    std::ranges::replace(key, '-', '_');
    const Line rest = line.after(length);
    return {key, rest.text().starts_with(':') || rest.text().starts_with('=') ? rest.after(1) : rest};
}

bool isSection(const VrplibFile::Entry& entry) {
    return entry.key.ends_with("_SECTION");
}

double firstNumberOf(const Line& row) {
    return row.number(row.words().front());
}

} // namespace

bool looksLikeVrplib(std::span<const Line> head) {
    return std::ranges::any_of(head, [](const Line& line) {
        const VrplibFile::Entry entry = entryOf(line);
        return isSection(entry) || entry.key == "EDGE_WEIGHT_TYPE" ||
               (entry.key == "DIMENSION" && entry.line.isNumeric());
    });
}

VrplibFile::VrplibFile(std::span<const Line> lines) {
    for (const Line& line : lines) {
        Entry entry = entryOf(line);
        if (entry.key == "EOF") {
            break;
        }
        const bool isInSection = !entries_.empty() && isSection(entries_.back());
        const bool isKeyword =
            !entry.key.empty() &&
            (!isInSection || isSection(entry) || line.text().find_first_of(":=") != std::string_view::npos);
        if (!isKeyword && !isInSection) {
            line.refuse(
                Text("This belongs to no section. Put a heading such as NODE_COORD_SECTION above it."));
        }
        if (!isKeyword) {
            entries_.back().rows.push_back(line);
        } else if (entry.key != "COMMENT") {
            if (std::ranges::find(entries_, entry.key, &Entry::key) != entries_.end()) {
                line.refuse(Text("The key \"%1\" appears twice. Remove one.", entry.key));
            }
            if (isSection(entry) && !entry.line.text().empty()) {
                entry.rows.push_back(entry.line);
            }
            if (constexpr std::size_t mostKeys = 1000; entries_.size() == mostKeys) {
                line.refuse(
                    Text("There are more than %1 keys. Check that this is the right file.", mostKeys));
            }
            entries_.push_back(std::move(entry));
        }
    }
    isRead_.resize(entries_.size());
}

const VrplibFile::Entry* VrplibFile::find(std::string_view key) {
    const auto entry = std::ranges::find(entries_, key, &Entry::key);
    if (entry == entries_.end()) {
        return nullptr;
    }
    isRead_[entry - entries_.begin()] = true;
    return &*entry;
}

std::string VrplibFile::word(std::string_view key) {
    const Entry* entry = find(key);
    return entry == nullptr || entry->line.text().empty() ? "" : upperCase(entry->line.words().front());
}

std::optional<double> VrplibFile::number(std::string_view key) {
    const Entry* entry = find(key);
    return entry == nullptr ? std::nullopt : std::optional(entry->line.number(entry->line.text()));
}

std::vector<std::string> VrplibFile::unread() const {
    std::vector<std::string> keys;
    for (std::size_t at = 0; at < entries_.size(); ++at) {
        if (!isRead_[at]) {
            keys.push_back(entries_[at].key);
        }
    }
    return keys;
}

Roster::Roster(Subject subject, std::vector<std::int64_t> labels)
    : subject_(subject), labels_(std::move(labels)) {
    for (std::size_t position = 0; position < labels_.size(); ++position) {
        positions_.emplace(labels_[position], position);
    }
}

Roster Roster::fromOne(Subject subject, std::size_t count) {
    std::vector<std::int64_t> labels(count);
    std::iota(labels.begin(), labels.end(), 1);
    return {subject, std::move(labels)};
}

Roster Roster::of(Subject subject, const VrplibFile::Entry& section) {
    std::vector<std::int64_t> labels;
    labels.reserve(section.rows.size());
    for (const Line& row : section.rows) {
        labels.push_back(row.whole(firstNumberOf(row)));
    }
    if (labels.empty()) {
        section.line.refuse(Text("%1 has no rows. Get a whole copy of the file.", section.key));
    }
    if (std::ranges::max(labels) - std::ranges::min(labels) < std::ssize(labels)) {
        std::ranges::sort(labels);
    }
    return {subject, std::move(labels)};
}

std::size_t Roster::positionOf(double label, const Line& line) const {
    const auto found = positions_.find(line.whole(label));
    if (found == positions_.end()) {
        line.refuse(
            subject_ == Subject::Node
                ? Text("There is no node %1. Add it, or name another.", line.whole(label))
                : Text("There is no vehicle %1. Raise VEHICLES, or name another.", line.whole(label)));
    }
    return found->second;
}

void Roster::checkCount(const VrplibFile::Entry& section) const {
    if (section.rows.size() != size()) {
        section.line.refuse(subject_ == Subject::Node
                                ? Text("%1 has %2 rows, but there are %3 nodes. Give each node a row.",
                                       section.key, section.rows.size(), size())
                                : Text("%1 has %2 rows, but there are %3 vehicles. Give each vehicle a row.",
                                       section.key, section.rows.size(), size()));
    }
}

void Roster::forEachRow(const VrplibFile::Entry* section, std::size_t least, std::size_t most,
                        const OnRow& onRow) const {
    if (section == nullptr) {
        return;
    }
    checkCount(*section);
    std::vector<bool> isSeen(size());
    for (const Line& row : section->rows) {
        const std::size_t position = positionOf(firstNumberOf(row), row);
        if (isSeen[position]) {
            row.refuse(Text("%1 has two rows for number %2. Keep one.", section->key, labels_[position]));
        }
        isSeen[position] = true;
        std::vector<double> values = row.after(row.words().front().size()).numbers();
        if (values.size() < least || values.size() > most) {
            row.refuse(Text("The row has %1 numbers. Give it %2.", values.size() + 1,
                            std::clamp(values.size(), least, most) + 1));
        }
        onRow(row, position, std::move(values));
    }
}

std::vector<std::pair<double, const Line*>> listIn(const VrplibFile::Entry& section) {
    std::vector<std::pair<double, const Line*>> list;
    for (const Line& row : section.rows) {
        for (const double number : row.numbers()) {
            list.emplace_back(number, &row);
        }
    }
    if (!list.empty() && list.back().first == -1) {
        list.pop_back();
    }
    return list;
}

} // namespace tourwright::benchmark
