#pragma once

#include <string>

namespace tourwright {

inline std::string repeated(std::string_view text, std::size_t count) {
    std::string all;
    while (count-- > 0) {
        all += text;
    }
    return all;
}

} // namespace tourwright
