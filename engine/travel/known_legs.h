#pragma once

#include "model/answer_cache.h"
#include "model/router.h"
#include "roads/extract.h"

namespace tourwright {

/// The square table between some places, filled from the blocks of one topic of answers and then by a router.
class KnownLegs {
public:
    /// Places that are the same to a centimetre count once. `answers` must outlive it.
    KnownLegs(Router::Places places, AnswerCache& answers, std::string topic, const Watch& watch);

    bool isComplete() const { return unknown_ == 0; }

    /// Asks only for what is lacking, and adds each block to the answers as it arrives.
    void complete(Router& router, const Watch& watch);

    std::size_t indexOf(GeoPoint place) const { return indices_.at(osm::Position::of(place)); }
    Leg leg(std::size_t from, std::size_t to) const { return table_.legs[from * table_.to.size() + to]; }
    const Approach& approach(std::size_t place) const { return table_.from[place]; }

private:
    /// The rows that lack the same columns, by those columns.
    using Gaps = std::map<std::vector<bool>, std::vector<GeoPoint>>;

    void enter(const LegBlock& block);
    Gaps gaps() const;
    void keep(const LegBlock& block);

    AnswerCache& answers_;
    std::string topic_;
    std::map<osm::Position, std::size_t> indices_;
    LegBlock table_;
    std::vector<bool> known_;
    std::size_t unknown_ = 0;
    /// In the topic, whether of use here or not.
    std::size_t legsKept_ = 0;
};

} // namespace tourwright
