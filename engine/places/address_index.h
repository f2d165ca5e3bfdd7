#pragma once

#include "model/progress.h"
#include "places/address_match.h"

#include <filesystem>

namespace tourwright {

class DiskCache;

namespace places {
struct Gazetteer;
}

/// The houses, streets, sites and towns of an extract. It forgives case, accents, abbreviations, the order of
/// the words and small typos. Cheap to copy, and safe to use from several threads.
class AddressIndex {
public:
    static constexpr std::size_t mostMatches = 8;

    /// Slow the first time, and then from the cache. Throws an Error that names the file, or Cancelled.
    static AddressIndex of(const std::filesystem::path& extract, const DiskCache& cache,
                           const Watch& watch = {});

    explicit AddressIndex(places::Gazetteer gazetteer);

    /// For a whole address.
    AddressMatches find(std::string_view address) const;
    /// For one that is being typed, whose last word may be only a beginning.
    AddressMatches suggest(std::string_view typed) const;

private:
    std::shared_ptr<const places::Gazetteer> gazetteer_;
};

} // namespace tourwright
