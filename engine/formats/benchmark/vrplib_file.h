#pragma once

#include "formats/benchmark/benchmark.h"

#include <limits>
#include <unordered_map>

namespace tourwright::benchmark {

/// The keywords of a VRPLIB or TSPLIB file. It notes which of them are asked for, so that the rest can be
/// named.
class VrplibFile {
public:
    /// A specification, whose value is `line`, or a section.
    struct Entry {
        std::string key;
        Line line;
        std::vector<Line> rows;
    };

    explicit VrplibFile(std::span<const Line> lines);

    /// Null if the file has none.
    const Entry* find(std::string_view key);
    /// The first word of the value, in capitals. Empty if there is none.
    std::string word(std::string_view key);
    std::optional<double> number(std::string_view key);

    /// Those that find() was never asked for.
    std::vector<std::string> unread() const;

private:
    std::vector<Entry> entries_;
    std::vector<bool> isRead_;
};

/// The things that the rows of a section are about, nodes or vehicles, by their numbers in the file.
class Roster {
public:
    /// Called with a row, its subject's position, and the numbers that follow the subject's.
    using OnRow = std::function<void(const Line&, std::size_t position, std::vector<double> values)>;
    enum class Subject { Node, Vehicle };

    static Roster fromOne(Subject subject, std::size_t count);
    /// As the section's rows begin, in their order unless the numbers leave no gaps.
    static Roster of(Subject subject, const VrplibFile::Entry& section);

    std::size_t size() const { return labels_.size(); }
    std::int64_t labelAt(std::size_t position) const { return labels_[position]; }
    bool has(std::int64_t label) const { return positions_.contains(label); }
    std::size_t positionOf(double label, const Line& line) const;

    /// Refuses the section unless it has one row for each subject, with from `least` to `most` values.
    /// A null section has no rows.
    void forEachRow(const VrplibFile::Entry* section, std::size_t least, std::size_t most,
                    const OnRow& onRow) const;
    void checkCount(const VrplibFile::Entry& section) const;

    static constexpr std::size_t anyNumber = std::numeric_limits<std::size_t>::max();

private:
    Roster(Subject subject, std::vector<std::int64_t> labels);

    Subject subject_;
    std::vector<std::int64_t> labels_;
    std::unordered_map<std::int64_t, std::size_t> positions_;
};

/// The numbers of a section that is one list, up to the -1 that may end it, each with its line.
std::vector<std::pair<double, const Line*>> listIn(const VrplibFile::Entry& section);

/// Sets how the benchmark's legs are measured and rounded. Its nodes and trucks are read already.
void readLegs(VrplibFile& file, Benchmark& benchmark);

/// Adds the benchmark's trucks. Its nodes are read already.
void readFleet(VrplibFile& file, const Roster& nodes, Benchmark& benchmark, Remarks& remarks);

} // namespace tourwright::benchmark
