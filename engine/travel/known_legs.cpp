#include "travel/known_legs.h"

#include "travel/answer_coding.h"

namespace tourwright {
namespace {

constexpr std::size_t mostLegsInAnswer = 1'000'000;
/// Legs of places that are gone stay, as they may come back, until there are this many.
constexpr std::size_t mostSpareLegs = 2'000'000;
/// More gaps than this are quicker to fill as one.
constexpr std::size_t mostGaps = 8;

} // namespace

KnownLegs::KnownLegs(Router::Places places, AnswerCache& answers, std::string topic, const Watch& watch)
    : answers_(answers), topic_(std::move(topic)) {
    for (const GeoPoint& place : places) {
        if (const auto [entry, isNew] = indices_.emplace(osm::Position::of(place), indices_.size()); isNew) {
            table_.from.push_back({entry->first.degrees()});
        }
    }
    table_.to = table_.from;
    unknown_ = indices_.size() * indices_.size();
    table_.legs.resize(unknown_);
    known_.resize(unknown_);
    for (const auto& [question, answer] : answers_.topic(topic_)) {
        watch.check();
        if (const std::optional<LegBlock> block = blockInAnswer(*answer)) {
            enter(*block);
        }
    }
}

void KnownLegs::complete(Router& router, const Watch& watch) {
    for (const auto& [columns, from] : gaps()) {
        std::vector<GeoPoint> to;
        for (std::size_t column = 0; column < columns.size(); ++column) {
            if (columns[column]) {
                to.push_back(table_.to[column].place);
            }
        }
        const auto onBlock = [this](const LegBlock& block) {
            enter(block);
            keep(block);
        };
        router.findLegs(from, to, onBlock, watch);
    }
    if (legsKept_ > table_.legs.size() + mostSpareLegs) {
        answers_.forget(topic_);
        table_.to = table_.from;
        keep(table_);
    }
}

void KnownLegs::enter(const LegBlock& block) {
    const auto locate = [this](const std::vector<Approach>& approaches) {
        std::vector<std::pair<std::size_t, std::size_t>> positions;
        for (std::size_t inBlock = 0; inBlock < approaches.size(); ++inBlock) {
            const Approach& approach = approaches[inBlock];
            if (const auto found = indices_.find(osm::Position::of(approach.place));
                found != indices_.end()) {
                positions.emplace_back(inBlock, found->second);
                // Not every answer of a server says how far the road is, so the farthest counts.
                if (Approach& own = table_.from[found->second];
                    approach.road && approach.metres >= own.metres) {
                    own = approach;
                }
            }
        }
        return positions;
    };
    const auto columns = locate(block.to);
    for (const auto& [blockRow, row] : locate(block.from)) {
        for (const auto& [blockColumn, column] : columns) {
            const std::size_t cell = row * indices_.size() + column;
            table_.legs[cell] = block.legs[blockRow * block.to.size() + blockColumn];
            unknown_ -= known_[cell] ? 0 : 1;
            known_[cell] = true;
        }
    }
    legsKept_ += block.legs.size();
}

KnownLegs::Gaps KnownLegs::gaps() const {
    const std::size_t size = indices_.size();
    Gaps gaps;
    std::vector<bool> allColumns(size);
    std::vector<GeoPoint> allRows;
    for (std::size_t row = 0; row < size; ++row) {
        std::vector<bool> columns(size);
        bool lacksAny = false;
        for (std::size_t column = 0; column < size; ++column) {
            if (!known_[row * size + column]) {
                columns[column] = allColumns[column] = lacksAny = true;
            }
        }
        if (lacksAny) {
            gaps[columns].push_back(allRows.emplace_back(table_.from[row].place));
        }
    }
    return gaps.size() <= mostGaps ? gaps : Gaps{{allColumns, allRows}};
}

void KnownLegs::keep(const LegBlock& block) {
    const std::size_t width = block.to.size();
    const std::size_t rows = mostLegsInAnswer / width + 1;
    for (std::size_t first = 0; first < block.from.size(); first += rows) {
        const std::size_t last = std::min(first + rows, block.from.size());
        std::string answer =
            toAnswer(LegBlock{{block.from.data() + first, block.from.data() + last},
                              block.to,
                              {block.legs.data() + first * width, block.legs.data() + last * width}});
        const std::string question = osm::fingerprintOfBytes(answer);
        answers_.keep(topic_, question, std::move(answer));
    }
}

} // namespace tourwright
