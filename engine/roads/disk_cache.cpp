#include "roads/disk_cache.h"

#include "disk/whole_file.h"
#include "roads/extract.h"

#include <algorithm>
#include <fstream>
#include <vector>

namespace tourwright {
namespace {

namespace fs = std::filesystem;

constexpr const char* entryExtension = ".prepared";
/// An entry is the fingerprint of its bytes, and then those.
constexpr std::size_t sealSize = 32;

/// Touches only entries, and the drafts of programs that were killed while they wrote one.
void shrinkFolder(const fs::path& folder, std::uintmax_t capacity) {
    std::error_code ignored;
    std::vector<std::pair<fs::file_time_type, fs::path>> entries;
    for (const fs::directory_entry& file : fs::directory_iterator(folder)) {
        const fs::file_time_type used = file.last_write_time(ignored);
        if (file.path().extension() == entryExtension) {
            entries.emplace_back(used, file.path());
        } else if (file.path().filename().u8string().starts_with(u8".tourwright-") &&
                   used < fs::file_time_type::clock::now() - std::chrono::days(1)) {
            fs::remove(file.path(), ignored);
        }
    }
    std::ranges::sort(entries, std::greater());
    std::uintmax_t total = 0;
    for (const auto& [used, path] : entries) {
        std::error_code gone;
        const std::uintmax_t size = fs::file_size(path, gone);
        total += gone ? 0 : size;
        if (total > capacity) {
            fs::remove(path, ignored);
        }
    }
}

} // namespace

DiskCache::DiskCache(fs::path folder, std::uintmax_t capacity)
    : folder_(std::move(folder)), capacity_(capacity) {}

std::optional<std::string> DiskCache::find(const std::string& name) const {
    const fs::path path = folder_ / (name + entryExtension);
    std::error_code error;
    const std::uintmax_t size = fs::file_size(path, error);
    if (folder_.empty() || error || size < sealSize || size > capacity_) {
        return std::nullopt;
    }
    std::string seal(sealSize, '\0');
    std::string bytes(size - sealSize, '\0');
    std::ifstream file(path, std::ios::binary);
    file.read(seal.data(), std::ssize(seal)).read(bytes.data(), std::ssize(bytes));
    if (!file || seal != osm::fingerprintOfBytes(bytes)) {
        return std::nullopt;
    }
    fs::last_write_time(path, fs::file_time_type::clock::now(), error);
    return bytes;
}

void DiskCache::keep(const std::string& name, std::string_view bytes) const {
    const std::uintmax_t size = sealSize + bytes.size();
    if (folder_.empty() || size > capacity_) {
        return;
    }
    try {
        fs::create_directories(folder_);
        shrinkFolder(folder_, capacity_ - size);
        Replacement replacement(folder_ / (name + entryExtension));
        std::ofstream draft(replacement.draft(), std::ios::binary);
        draft << osm::fingerprintOfBytes(bytes) << bytes;
        draft.close();
        if (draft) {
            replacement.commit();
        }
    } catch (const std::runtime_error&) {
        return; // The result is at hand, and will be worked out again next time.
    }
}

} // namespace tourwright
