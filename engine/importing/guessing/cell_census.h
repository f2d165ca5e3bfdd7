#pragma once

#include "importing/directory.h"
#include "importing/guessing/heading.h"
#include "importing/targets.h"
#include "sheets/workbook.h"

#include <functional>

namespace tourwright::importing {

/// What a sample of a column's cells says about what the column can be.
class CellCensus {
public:
    /// The cells are not blank. All three must outlive it.
    CellCensus(std::vector<const sheets::Cell*> cells, const Heading& heading, Directories& directories)
        : cells_(std::move(cells)), heading_(heading), directories_(directories) {}

    bool isEmpty() const { return cells_.empty(); }

    /// From 0 to 1. Nothing if the cells rule the target out, whatever the heading says.
    std::optional<double> shareFitting(const Target& target) const;
    /// Whether the cells could hardly be anything else.
    bool speaksFor(const Target& target) const;

private:
    double shareOf(const std::function<bool(const sheets::Cell&)>& test) const;
    double shareDistinct() const;
    bool fits(const sheets::Cell& cell, const Target& target) const;
    bool fitsWords(const std::string& text, const Target& target) const;
    bool fitsWindows(const std::string& text) const;
    bool fitsReferences(const std::string& text, const Target& target) const;

    std::vector<const sheets::Cell*> cells_;
    const Heading& heading_;
    Directories& directories_;
};

} // namespace tourwright::importing
