#pragma once

#include "model/travel_table.h"

#include <vector>

namespace tourwright::search {

/// What the GapSieve reads of a tour, a column for each figure, so that it can test several gaps with each
/// instruction. The gap after a stop has that stop's row.
class GapTable {
public:
    /// Reading this many rows from any row of the tour stays within a column.
    static constexpr std::size_t lanes = 4;

    enum Column : std::uint8_t { X, Y, Z, Weight, Length, Departure, LatestArrival, ColumnCount };

    /// Leaves the tour's rows to be set. Those after them are gaps that nothing fits.
    void resize(std::size_t stops) {
        stride_ = stops + lanes;
        cells_.resize(stride_ * ColumnCount);
        for (std::size_t row = stops; row < stride_; ++row) {
            set(row, {}, -std::numeric_limits<float>::infinity());
            setTimes(row, Seconds::unlimited(), Seconds::unlimited());
        }
    }
    void set(std::size_t row, const Spot& spot, float length) {
        cell(X, row) = spot.x;
        cell(Y, row) = spot.y;
        cell(Z, row) = spot.z;
        cell(Weight, row) = spot.weight;
        cell(Length, row) = length;
    }
    void setTimes(std::size_t row, Seconds departure, Seconds latestArrival) {
        cell(Departure, row) = static_cast<float>(departure.count());
        cell(LatestArrival, row) = static_cast<float>(latestArrival.count());
    }

    const float* operator[](Column column) const { return cells_.data() + column * stride_; }

private:
    float& cell(Column column, std::size_t row) { return cells_[column * stride_ + row]; }

    std::size_t stride_ = 0;
    std::vector<float> cells_;
};

} // namespace tourwright::search
