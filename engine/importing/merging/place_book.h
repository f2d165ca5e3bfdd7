#pragma once

#include "importing/guessing/positions.h"
#include "importing/merging/row_reader.h"

namespace tourwright::importing {

/// A place as a row gives it.
struct WantedPlace {
    /// With no id, it is found by its name and whereabouts.
    Location place;
    /// For a new location that the row gives no name of its own, such as that of its order.
    std::string fallbackName;
    /// Where the same stop was before this import.
    std::optional<LocationId> former;
};

/// The locations of a problem during an import: finds those that rows name, and adds those that are new. What
/// a row leaves empty never wipes what a location has.
class PlaceBook {
public:
    PlaceBook(Problem& problem, Directories& directories);

    /// Refuses the row if settle() could not give it a valid location. Changes nothing.
    void check(const WantedPlace& wanted, const RowReader& reader) const;
    LocationId settle(const WantedPlace& wanted, const RowReader& reader);
    /// For a row that is the location itself, and has an id.
    void put(const Location& place, const RowReader& reader);

    /// Makes room for the new locations in the travel's matrices, and reports on the places.
    void finish(Report& report, Remarks& remarks);

private:
    std::optional<std::size_t> findById(const WantedPlace& wanted) const;
    std::optional<std::size_t> findByContent(const Location& place) const;
    std::size_t settleByContent(const WantedPlace& wanted, const RowReader& reader);
    std::size_t add(Location place, const std::string& idStem, const RowReader& reader);
    void update(std::size_t at, const Location& place, const RowReader& reader);
    void index(std::size_t at);
    void claim(std::size_t at, const RowReader& reader);

    struct Use {
        /// By the stops of orders and by vehicles, before this import.
        int references = 0;
        /// A row of this import has named it, so that no other may move it.
        bool isClaimed = false;
    };

    Problem& problem_;
    Directory& directory_;
    std::size_t countBefore_;
    std::vector<Use> uses_;
    /// By folded name and whereabouts, and by folded whereabouts alone. An entry may be outdated.
    std::unordered_map<std::string, std::size_t> byContent_;
    std::unordered_map<std::string, std::size_t> nextNumbers_;
    std::vector<PlacedRow> placedRows_;
};

} // namespace tourwright::importing
