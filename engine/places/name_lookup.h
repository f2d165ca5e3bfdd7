#pragma once

#include "places/spelling.h"
#include "places/string_pool.h"

namespace tourwright::places {

struct KeyHit {
    /// A position in the pool.
    std::size_t key = 0;
    /// Letters that are wrong, missing, added or swapped with their neighbour.
    int typos = 0;
    /// What was typed is only its beginning.
    bool begun = false;
};

/// The keys of a sorted pool that are within `mostTypos` of `typed`.
std::vector<KeyHit> lookUp(const StringPool& keys, std::string_view typed, int mostTypos, Typing typing);

} // namespace tourwright::places
