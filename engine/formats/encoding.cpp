#include "formats/encoding.h"

#include "model/error.h"

#include <array>
#include <bit>

namespace tourwright {
namespace {

constexpr char32_t byteOrderMark = 0xFEFF;

struct WideEncoding {
    std::size_t width;
    std::endian order;

    char32_t unitAt(std::string_view bytes, std::size_t at) const {
        char32_t unit = 0;
        for (std::size_t step = 0; step < width; ++step) {
            const std::size_t offset = order == std::endian::big ? step : width - 1 - step;
            unit = unit << 8 | static_cast<unsigned char>(bytes[at + offset]);
        }
        return unit;
    }

    /// With no mark, the zero bytes of a first character in ASCII give the encoding away.
    bool begins(std::string_view bytes) const {
        const char32_t first = bytes.size() < width ? 0 : unitAt(bytes, 0);
        return first == byteOrderMark || (first >= '\t' && first <= '~');
    }
};

// UTF-32 comes first, since its little-endian mark begins with that of UTF-16.
constexpr auto wideEncodings = std::to_array<WideEncoding>(
    {{4, std::endian::little}, {4, std::endian::big}, {2, std::endian::little}, {2, std::endian::big}});

void appendUtf8(std::string& text, char32_t code) {
    constexpr std::array<char32_t, 4> leads{0x00, 0xC0, 0xE0, 0xF0};
    int following = int{code >= 0x80} + int{code >= 0x800} + int{code >= 0x10000};
    text += static_cast<char>(leads.at(following) | code >> (6 * following));
    while (following-- > 0) {
        text += static_cast<char>(0x80 | (code >> (6 * following) & 0x3F));
    }
}

bool isHighSurrogate(char32_t unit) {
    return unit >= 0xD800 && unit < 0xDC00;
}

bool isLowSurrogate(char32_t unit) {
    return unit >= 0xDC00 && unit < 0xE000;
}

std::string decode(std::string_view bytes, const WideEncoding& encoding) {
    const auto garbled = [&] {
        return InputError(Text("The file begins as UTF-%1 text, but is cut off or garbled. Save it again as "
                               "UTF-8.",
                               encoding.width * 8));
    };
    if (bytes.size() % encoding.width != 0) {
        throw garbled();
    }
    std::string text;
    for (std::size_t at = 0; at < bytes.size(); at += encoding.width) {
        char32_t code = encoding.unitAt(bytes, at);
        const std::size_t next = at + encoding.width;
        if (isHighSurrogate(code) && next < bytes.size() && isLowSurrogate(encoding.unitAt(bytes, next))) {
            code = 0x10000 + ((code - 0xD800) << 10) + (encoding.unitAt(bytes, next) - 0xDC00);
            at = next;
        }
        if (isHighSurrogate(code) || isLowSurrogate(code) || code > 0x10FFFF) {
            throw garbled();
        }
        appendUtf8(text, code);
    }
    return text;
}

} // namespace

std::string toUtf8(std::string bytes) {
    for (const WideEncoding& encoding : wideEncodings) {
        if (encoding.begins(bytes)) {
            bytes = decode(bytes, encoding);
            break;
        }
    }
    constexpr std::string_view mark = "\xEF\xBB\xBF";
    if (bytes.starts_with(mark)) {
        bytes.erase(0, mark.size());
    }
    return bytes;
}

bool isUtf8(std::string_view text) {
    constexpr std::array<char32_t, 5> leastOfLength{0, 0, 0x80, 0x800, 0x10000};
    for (std::size_t at = 0; at < text.size();) {
        const auto lead = static_cast<unsigned char>(text[at++]);
        const int length = std::countl_one(lead);
        if (length == 1 || length > 4) {
            return false;
        }
        char32_t code = lead & (0x7FU >> length);
        for (int taken = 1; taken < length; ++taken, ++at) {
            if (at == text.size() || (text[at] & 0xC0) != 0x80) {
                return false;
            }
            code = code << 6 | (text[at] & 0x3F);
        }
        if (code < leastOfLength.at(length) || code > 0x10FFFF || isHighSurrogate(code) ||
            isLowSurrogate(code)) {
            return false;
        }
    }
    return true;
}

std::string fromLatin1(std::string_view bytes) {
    std::string text;
    for (const char byte : bytes) {
        appendUtf8(text, static_cast<unsigned char>(byte));
    }
    return text;
}

} // namespace tourwright
