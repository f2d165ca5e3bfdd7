#pragma once

#include "importing/guessing/heading.h"
#include "importing/record_kind.h"

namespace tourwright::importing {

/// A heading that has all that the rule needs, and little but what it allows, may stand for its field.
struct HeadingRule {
    /// With no part. A load with no name takes one from the unit, or from the rest of the project.
    std::string key;
    Senses needs;
    /// Before what is added for each need, and taken off for stray words and for cells that do not fit.
    /// From 90, the heading alone decides, so that bad cells are reported and not passed over.
    int strength = 0;
    Senses allows;
};

const std::vector<HeadingRule>& headingRulesOf(RecordKind kind);

/// The senses of the words for one such record.
Senses nounsOf(RecordKind kind);

} // namespace tourwright::importing
