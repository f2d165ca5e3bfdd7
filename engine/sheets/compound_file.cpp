#include "sheets/compound_file.h"

#include "sheets/readers.h"

#include <cctype>

namespace tourwright::sheets {
namespace {

// Offsets, from Microsoft's [MS-CFB].
constexpr std::size_t sectorShiftAt = 30;
constexpr std::size_t directoryStartAt = 48;
constexpr std::size_t smallLinksStartAt = 60;
constexpr std::size_t linkListStartAt = 68;
constexpr std::size_t linkListAt = 76;
constexpr std::size_t headerSize = 512;
constexpr std::size_t entrySize = 128;
constexpr std::size_t nameSizeAt = 64;
constexpr std::size_t streamStartAt = 116;
constexpr std::size_t streamSizeAt = 120;

/// Higher numbers mark the end of a chain, or a free sector.
constexpr std::uint64_t lastSector = 0xFFFFFFFA;
/// Shorter streams lie in small sectors, within the stream of the directory's first entry.
constexpr std::size_t leastLargeStream = 4096;
constexpr std::size_t smallSectorSize = 64;

std::string_view partOf(std::string_view bytes, std::uint64_t at, std::size_t size) {
    if (at >= bytes.size()) {
        throw damagedWorkbook();
    }
    return bytes.substr(at, size);
}

std::string followChain(std::string_view sectors, std::size_t size, std::string_view links,
                        std::uint64_t first) {
    std::string content;
    for (std::uint64_t next = first; next <= lastSector; next = littleEndian(links, 4 * next, 4)) {
        content += partOf(sectors, next * size, size);
        // The chain runs in a circle.
        if (content.size() > sectors.size()) {
            throw damagedWorkbook();
        }
    }
    return content;
}

bool isNamed(std::string_view entry, std::string_view name) {
    bool same = littleEndian(entry, nameSizeAt, 2) == 2 * (name.size() + 1);
    for (std::size_t at = 0; same && at < name.size(); ++at) {
        same = std::tolower(static_cast<unsigned char>(entry[2 * at])) == std::tolower(name[at]);
    }
    return same;
}

} // namespace

std::uint64_t littleEndian(std::string_view bytes, std::size_t at, std::size_t size) {
    if (at + size > bytes.size()) {
        throw damagedWorkbook();
    }
    std::uint64_t number = 0;
    while (size-- > 0) {
        number = number << 8 | static_cast<unsigned char>(bytes[at + size]);
    }
    return number;
}

CompoundFile::CompoundFile(std::string_view bytes)
    : bytes_(bytes), sectorSize_(littleEndian(bytes, sectorShiftAt, 2) == 12 ? 4096 : 512) {
    std::string linkList(partOf(bytes, linkListAt, headerSize - linkListAt));
    for (auto next = littleEndian(bytes, linkListStartAt, 4);
         next <= lastSector && linkList.size() < bytes.size();) {
        linkList += sector(next).substr(0, sectorSize_ - 4);
        next = littleEndian(sector(next), sectorSize_ - 4, 4);
    }
    for (std::size_t at = 0; at < linkList.size() && links_.size() < bytes.size(); at += 4) {
        if (const auto number = littleEndian(linkList, at, 4); number <= lastSector) {
            links_ += sector(number);
        }
    }
    directory_ = chainFrom(littleEndian(bytes, directoryStartAt, 4));
}

std::optional<std::string> CompoundFile::stream(std::string_view name) const {
    for (std::size_t at = 0; at + entrySize <= directory_.size(); at += entrySize) {
        const std::string_view entry = partOf(directory_, at, entrySize);
        if (!isNamed(entry, name)) {
            continue;
        }
        const auto first = littleEndian(entry, streamStartAt, 4);
        const auto size = littleEndian(entry, streamSizeAt, 4);
        const std::string content =
            size >= leastLargeStream
                ? chainFrom(first)
                : followChain(chainFrom(littleEndian(directory_, streamStartAt, 4)), smallSectorSize,
                              chainFrom(littleEndian(bytes_, smallLinksStartAt, 4)), first);
        if (content.size() < size) {
            throw damagedWorkbook();
        }
        return content.substr(0, size);
    }
    return std::nullopt;
}

std::string_view CompoundFile::sector(std::uint64_t number) const {
    return partOf(bytes_, (number + 1) * sectorSize_, sectorSize_);
}

std::string CompoundFile::chainFrom(std::uint64_t first) const {
    return followChain(partOf(bytes_, sectorSize_, bytes_.size()), sectorSize_, links_, first);
}

} // namespace tourwright::sheets
