#pragma once

#include "importing/directory.h"
#include "importing/guessing/grid.h"
#include "importing/guessing/heading.h"
#include "importing/targets.h"

namespace tourwright::importing {

/// Something that a column may stand for, to judge by its heading and its cells.
struct Candidate {
    std::size_t column = 0;
    /// A load's name is empty if nothing tells it.
    Target target;
    double score = 0;
    /// The senses of its heading.
    Senses senses;
    /// The heading has no part in it.
    bool isByCells = false;
};

/// Those that are likely enough, the likeliest first. `directories` are those of the project.
std::vector<Candidate> candidatesFor(const Grid& grid, RecordKind kind, Directories& directories);

} // namespace tourwright::importing
