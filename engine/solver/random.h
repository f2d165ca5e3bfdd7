#pragma once

#include <cstdint>
#include <iterator>
#include <utility>

namespace tourwright {

/// SplitMix64. The standard distributions differ from one library to the next, and a seed must give the
/// same plan everywhere.
class Random {
public:
    explicit Random(std::uint64_t seed) : state_(seed) {}

    std::uint64_t next() {
        std::uint64_t bits = state_ += 0x9e3779b97f4a7c15;
        bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9;
        bits = (bits ^ (bits >> 27)) * 0x94d049bb133111eb;
        return bits ^ (bits >> 31);
    }

    /// From 0 to `count` - 1.
    std::size_t below(std::size_t count) { return (next() >> 32) * count >> 32; }
    std::size_t between(std::size_t least, std::size_t most) { return least + below(most - least + 1); }
    /// At least 0, and less than 1.
    double fraction() { return static_cast<double>(next() >> 11) * 0x1p-53; }
    bool chance(double probability) { return fraction() < probability; }

    decltype(auto) pick(const auto& values) { return values[below(std::size(values))]; }

    void shuffle(auto& values) {
        for (std::size_t count = std::size(values); count > 1; --count) {
            std::swap(values[count - 1], values[below(count)]);
        }
    }

private:
    std::uint64_t state_;
};

} // namespace tourwright
