#pragma once

#include "model/index.h"

#include <algorithm>

namespace tourwright {

/// A set of indices that is emptied in constant time.
template <class IndexType>
class Marks {
public:
    explicit Marks(std::size_t size) : rounds_(size, 0) {}

    void clear() {
        if (++round_ == 0) {
            std::ranges::fill(rounds_, 0);
            round_ = 1;
        }
    }
    bool contains(IndexType index) const { return rounds_[index] == round_; }
    void erase(IndexType index) { rounds_[index] = 0; }

    /// Says whether the index is new.
    bool insert(IndexType index) {
        const bool isNew = !contains(index);
        rounds_[index] = round_;
        return isNew;
    }

private:
    IndexedVector<IndexType, std::uint32_t> rounds_;
    std::uint32_t round_ = 1;
};

} // namespace tourwright
