#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>

namespace tourwright {

/// Results that take long to work out, as files in a folder that several programs may share. It never fails:
/// what is damaged is not found, and what cannot be written is not kept.
class DiskCache {
public:
    static constexpr std::uintmax_t usualCapacity = std::uintmax_t{4} << 30;

    /// With an empty path, it keeps nothing.
    explicit DiskCache(std::filesystem::path folder, std::uintmax_t capacity = usualCapacity);

    /// `name` becomes a file's name. It should hold the fingerprint of the input and a version of the layout.
    std::optional<std::string> find(const std::string& name) const;
    /// Makes room by removing the entries that have gone unused for longest.
    void keep(const std::string& name, std::string_view bytes) const;

private:
    std::filesystem::path folder_;
    std::uintmax_t capacity_;
};

} // namespace tourwright
