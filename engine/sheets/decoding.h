#pragma once

#include "model/text.h"

#include <optional>

namespace tourwright::sheets {

struct Decoded {
    /// In UTF-8, with no byte order mark.
    std::string text;
    std::string encoding;
    std::vector<Text> remarks;
};

/// Finds the encoding if none is given. Throws an InputError for bytes that are no text.
Decoded decodeText(std::string_view bytes, const std::string& encoding);

/// As UTF-8. Nothing if the bytes are not in that encoding, or the system does not know it.
std::optional<std::string> converted(std::string_view bytes, const std::string& encoding);

/// Half a surrogate pair becomes the replacement character.
std::string fromUtf16(std::u16string_view units);

} // namespace tourwright::sheets
