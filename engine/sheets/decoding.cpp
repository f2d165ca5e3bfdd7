#include "sheets/decoding.h"

#include "sheets/readers.h"

#include <iconv.h>
#include <uchardet.h>
#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <memory>

namespace tourwright::sheets {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t sampleBytes = 1 << 20;

bool isHigh(char byte) {
    return static_cast<unsigned char>(byte) >= 0x80;
}

/// Zero if the bytes begin with no character of UTF-8.
std::size_t characterLength(std::string_view bytes) {
    utf8proc_int32_t code = 0;
    const auto* first = reinterpret_cast<const utf8proc_uint8_t*>(bytes.data());
    return std::max<utf8proc_ssize_t>(0, utf8proc_iterate(first, std::ssize(bytes), &code));
}

/// By the byte order mark, or else by the zero bytes of the first letters. Empty for other text.
std::string wideEncodingOf(std::string_view bytes) {
    for (const auto& [mark, name] : {std::pair("\xFF\xFE\0\0"sv, "UTF-32LE"),
                                     {"\0\0\xFE\xFF"sv, "UTF-32BE"},
                                     {"\xFF\xFE"sv, "UTF-16LE"},
                                     {"\xFE\xFF"sv, "UTF-16BE"}}) {
        if (bytes.starts_with(mark)) {
            return name;
        }
    }
    if (bytes.size() < 4 || (bytes[0] == 0) == (bytes[1] == 0) || (bytes[0] == 0) != (bytes[2] == 0) ||
        (bytes[1] == 0) != (bytes[3] == 0)) {
        return {};
    }
    return bytes[0] == 0 ? "UTF-16BE" : "UTF-16LE";
}

bool isBinary(std::string_view bytes) {
    const std::string_view start = bytes.substr(0, 4096);
    const auto controls = std::ranges::count_if(
        start, [](unsigned char byte) { return byte > 0 && byte < ' ' && (byte < '\t' || byte > '\r'); });
    return start.starts_with("%PDF") || start.starts_with("SQLite format") ||
           controls > 4 + std::ssize(start) / 50;
}

struct Utf8Census {
    std::size_t characters = 0;
    std::size_t strayBytes = 0;
};

Utf8Census utf8CensusOf(std::string_view bytes) {
    Utf8Census census;
    for (std::size_t at = 0; at < bytes.size();) {
        const std::size_t length = isHigh(bytes[at]) ? characterLength(bytes.substr(at)) : 1;
        census.characters += length > 1 ? 1 : 0;
        census.strayBytes += length == 0 ? 1 : 0;
        at += std::max<std::size_t>(length, 1);
    }
    return census;
}

std::string withStrayBytesMended(std::string_view bytes) {
    std::string text;
    for (std::size_t at = 0; at < bytes.size();) {
        const std::size_t length = characterLength(bytes.substr(at));
        text += length > 0 ? bytes.substr(at, length)
                           : converted(bytes.substr(at, 1), "windows-1252").value_or("\uFFFD");
        at += std::max<std::size_t>(length, 1);
    }
    return text;
}

/// Latin scripts have an accent here and there. In others, whole words lie outside ASCII.
bool isLatinScript(std::string_view bytes) {
    std::size_t high = 0;
    std::size_t inRuns = 0;
    for (std::size_t at = 2; at < bytes.size(); ++at) {
        high += isHigh(bytes[at]) ? 1 : 0;
        inRuns += isHigh(bytes[at]) && isHigh(bytes[at - 1]) && isHigh(bytes[at - 2]) ? 1 : 0;
    }
    return 4 * inRuns <= high;
}

/// The code page under which most letters are ones that its languages use. Statistics of whole sentences,
/// which uchardet goes by, are easily misled by a few names.
std::string latinCodePageOf(std::string_view bytes) {
    constexpr auto western = "äöüßÄÖÜéèêëàâçîïôûùÉÈÀÇœñáíóúãõåøæÅØìò€£°²³µ§–’«»\u00A0"sv;
    constexpr auto pages = std::to_array<std::pair<const char*, std::string_view>>(
        {{"windows-1252", western},
         {"windows-1250", "äöüßÄÖÜéáíóúýąćęłńśźżŁŚŻčďěňřšťůžČŘŠŽőűăâîşţ€°–"},
         {"windows-1254", "çğıöşüÇĞİÖŞÜ€°–"},
         {"IBM850", western},
         {"macintosh", western}});
    std::array<std::size_t, 256> counts{};
    for (const unsigned char byte : bytes) {
        ++counts[byte];
    }
    const auto likelihood = [&](const auto& page) {
        std::size_t usual = 0;
        for (std::size_t byte = 0x80; byte < counts.size(); ++byte) {
            const auto letter = counts[byte] > 0
                                    ? converted(std::string(1, static_cast<char>(byte)), page.first)
                                    : std::nullopt;
            usual += letter && page.second.find(*letter) != std::string_view::npos ? counts[byte] : 0;
        }
        return usual;
    };
    return std::ranges::max(pages, {}, likelihood).first;
}

std::string codePageOf(std::string_view bytes) {
    bytes = bytes.substr(std::ranges::find_if(bytes, isHigh) - bytes.begin(), sampleBytes);
    if (isLatinScript(bytes)) {
        return latinCodePageOf(bytes);
    }
    const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(), &uchardet_delete);
    uchardet_handle_data(detector.get(), bytes.data(), bytes.size());
    uchardet_data_end(detector.get());
    const std::string name = uchardet_get_charset(detector.get());
    return name.empty() ? "windows-1252" : name;
}

Decoded decodedAs(std::string_view bytes, const std::string& encoding) {
    if (!converted({}, encoding)) {
        throw InputError(
            Text("There is no encoding \"%1\". Name one such as UTF-8 or windows-1252.", encoding));
    }
    auto text = converted(bytes, encoding);
    if (!text) {
        throw InputError(Text(
            "The text is not in %1, or is cut off. Choose its encoding, or save it as UTF-8.", encoding));
    }
    return {std::move(*text), encoding};
}

Decoded decodedByGuess(std::string_view bytes) {
    if (const std::string wide = wideEncodingOf(bytes); !wide.empty()) {
        return decodedAs(bytes, wide);
    }
    if (isBinary(bytes)) {
        throw noTable();
    }
    const Utf8Census census = utf8CensusOf(bytes);
    if (census.strayBytes == 0) {
        return {std::string(bytes), "UTF-8"};
    }
    if (census.characters >= census.strayBytes) {
        return {withStrayBytesMended(bytes),
                "UTF-8",
                {Text("The file is in UTF-8 but for some bytes, which were read as windows-1252. Check the "
                      "accents.")}};
    }
    Decoded decoded = decodedAs(bytes, codePageOf(bytes));
    decoded.remarks = {Text("The file does not state its encoding, and was read as %1. Check the accents.",
                            decoded.encoding)};
    return decoded;
}

} // namespace

Decoded decodeText(std::string_view bytes, const std::string& encoding) {
    Decoded decoded = encoding.empty() ? decodedByGuess(bytes) : decodedAs(bytes, encoding);
    constexpr auto mark = "\uFEFF"sv;
    while (decoded.text.starts_with(mark)) {
        decoded.text.erase(0, mark.size());
    }
    return decoded;
}

std::optional<std::string> converted(std::string_view bytes, const std::string& encoding) {
    iconv_t opened = iconv_open("UTF-8", encoding.c_str());
    if (reinterpret_cast<std::intptr_t>(opened) == -1) {
        return std::nullopt;
    }
    const std::unique_ptr<std::remove_pointer_t<iconv_t>, int (*)(iconv_t)> converter(opened, &iconv_close);
    std::string text(3 * bytes.size() + 4, '\0');
    char* in = const_cast<char*>(bytes.data());
    char* out = text.data();
    std::size_t inLeft = bytes.size();
    std::size_t outLeft = text.size();
    iconv(opened, &in, &inLeft, &out, &outLeft);
    iconv(opened, nullptr, nullptr, &out, &outLeft);
    text.resize(text.size() - outLeft);
    return inLeft == 0 ? std::optional(std::move(text)) : std::nullopt;
}

std::string fromUtf16(std::u16string_view units) {
    const auto isHalf = [](char16_t unit, char16_t first) { return unit >= first && unit < first + 0x400; };
    std::string text;
    for (std::size_t at = 0; at < units.size(); ++at) {
        utf8proc_int32_t code = units[at];
        if (isHalf(units[at], 0xD800) && at + 1 < units.size() && isHalf(units[at + 1], 0xDC00)) {
            code = 0x10000 + ((code - 0xD800) << 10) + (units[++at] - 0xDC00);
        }
        std::array<utf8proc_uint8_t, 4> bytes{};
        const auto length =
            utf8proc_encode_char(utf8proc_codepoint_valid(code) ? code : 0xFFFD, bytes.data());
        text.append(bytes.begin(), bytes.begin() + length);
    }
    return text;
}

} // namespace tourwright::sheets
