#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace tourwright::sheets {

/// The number in `size` bytes from `at`, the least significant first. Throws an InputError past the end.
std::uint64_t littleEndian(std::string_view bytes, std::size_t at, std::size_t size);

/// The container of an xls file: a small file system of named streams. Failures are an InputError.
class CompoundFile {
public:
    static constexpr std::string_view signature = "\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1";

    /// The bytes must outlive it.
    explicit CompoundFile(std::string_view bytes);

    /// `name` is in ASCII, and matches in any case.
    std::optional<std::string> stream(std::string_view name) const;

private:
    std::string_view sector(std::uint64_t number) const;
    std::string chainFrom(std::uint64_t first) const;

    std::string_view bytes_;
    std::size_t sectorSize_;
    /// For each sector, four bytes that give the next.
    std::string links_;
    std::string directory_;
};

} // namespace tourwright::sheets
