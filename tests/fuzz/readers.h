#pragma once

#include <span>
#include <string_view>

namespace tourwright::fuzz {

/// Reads any bytes, and uses what comes of them as a user would. Refusing them with an Error is right. Any
/// other exception, and any crash, is a fault.
struct Reader {
    std::string_view name;
    void (*read)(std::string_view bytes);

    /// Whether the bytes were taken.
    bool accepts(std::string_view bytes) const;
};

std::span<const Reader> readers();

} // namespace tourwright::fuzz
