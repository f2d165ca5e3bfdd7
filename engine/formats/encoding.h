#pragma once

#include <string>

namespace tourwright {

/// Decodes UTF-16 and UTF-32 of either byte order, and drops a byte-order mark. Anything else is taken
/// for UTF-8, and passes unchecked. Throws an InputError for text that is cut off or garbled.
std::string toUtf8(std::string bytes);

bool isUtf8(std::string_view text);

std::string fromLatin1(std::string_view bytes);

} // namespace tourwright
