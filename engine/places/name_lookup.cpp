#include "places/name_lookup.h"

#include <algorithm>
#include <numeric>
#include <ranges>

namespace tourwright::places {
namespace {

/// The table of edit distances between the beginnings of a key and of what was typed. Keys that begin alike
/// share its rows, so sorted keys are walked as if they were a trie.
class EditTable {
public:
    EditTable(std::string_view typed, int mostTypos)
        : typed_(typed), mostTypos_(mostTypos), cells_((typed.size() + mostTypos + 2) * (typed.size() + 1)) {
        std::iota(cells_.begin(), cells_.begin() + std::ssize(typed) + 1, 0);
    }

    /// How many of the key's letters can be read before there are too many typos.
    std::size_t follow(std::string_view key) {
        std::size_t depth = std::ranges::mismatch(key, followed_).in1 - key.begin();
        while (depth < key.size() && fillRow(key, depth + 1) <= mostTypos_) {
            ++depth;
        }
        followed_ = key.substr(0, depth);
        return depth;
    }

    /// Between all that was typed and so many letters of the key.
    int typosAt(std::size_t depth) const { return cells_[indexOf(depth, typed_.size())]; }

private:
    std::size_t indexOf(std::size_t row, std::size_t column) const {
        return row * (typed_.size() + 1) + column;
    }

    /// Returns the least of the row.
    int fillRow(std::string_view key, std::size_t row) {
        int least = cells_[indexOf(row, 0)] = static_cast<int>(row);
        for (std::size_t column = 1; column <= typed_.size(); ++column) {
            const int replaced = key[row - 1] == typed_[column - 1] ? 0 : 1;
            int typos =
                std::min({cells_[indexOf(row - 1, column - 1)] + replaced,
                          cells_[indexOf(row - 1, column)] + 1, cells_[indexOf(row, column - 1)] + 1});
            if (row > 1 && column > 1 && key[row - 1] == typed_[column - 2] &&
                key[row - 2] == typed_[column - 1]) {
                typos = std::min(typos, cells_[indexOf(row - 2, column - 2)] + 1);
            }
            cells_[indexOf(row, column)] = typos;
            least = std::min(least, typos);
        }
        return least;
    }

    std::string_view typed_;
    int mostTypos_;
    std::vector<int> cells_;
    std::string_view followed_;
};

/// The first key from `from` on that fails a test which holds for all before it.
std::size_t firstWithout(const StringPool& keys, std::size_t from, auto test) {
    const auto positions =
        std::views::iota(static_cast<std::uint32_t>(from), static_cast<std::uint32_t>(keys.size()));
    return from +
           (std::ranges::partition_point(positions, [&](std::size_t at) { return test(keys.at(at)); }) -
            positions.begin());
}

} // namespace

std::vector<KeyHit> lookUp(const StringPool& keys, std::string_view typed, int mostTypos, Typing typing) {
    std::vector<KeyHit> hits;
    EditTable table(typed, mostTypos);
    std::size_t at =
        mostTypos > 0 ? 0 : firstWithout(keys, 0, [&](std::string_view key) { return key < typed; });
    while (at < keys.size() && (mostTypos > 0 || keys.at(at).starts_with(typed))) {
        const std::string_view key = keys.at(at);
        const std::size_t depth = table.follow(key);
        KeyHit hit{at, depth == key.size() ? table.typosAt(depth) : mostTypos + 1};
        for (std::size_t letters = 1; typing == Typing::UnderWay && letters <= depth; ++letters) {
            if (table.typosAt(letters) < hit.typos) {
                hit = {at, table.typosAt(letters), true};
            }
        }
        if (hit.typos <= mostTypos) {
            hits.push_back(hit);
        }
        const auto isAsHopeless = [&](std::string_view next) {
            return next.starts_with(key.substr(0, depth + 1));
        };
        at = hit.typos <= mostTypos || depth == key.size() ? at + 1 : firstWithout(keys, at, isAsHopeless);
    }
    return hits;
}

} // namespace tourwright::places
