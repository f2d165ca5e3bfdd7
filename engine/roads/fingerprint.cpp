#include "disk/file_errors.h"
#include "disk/whole_file.h"
#include "roads/extract.h"

#include <xxhash.h>

#include <format>
#include <fstream>
#include <map>
#include <mutex>

namespace tourwright::osm {
namespace {

namespace fs = std::filesystem;

std::string digitsOf(XXH128_hash_t hash) {
    return std::format("{:016x}{:016x}", hash.high64, hash.low64);
}

std::string hashFile(const fs::path& path, const Watch& watch) {
    readBytes(path, 1); // Says best why a file cannot be read.
    const std::unique_ptr<XXH3_state_t, decltype(&XXH3_freeState)> state(XXH3_createState(), XXH3_freeState);
    XXH3_128bits_reset(state.get());
    std::ifstream file(path, std::ios::binary);
    std::string chunk(std::size_t{1} << 20, '\0');
    while (file) {
        watch.check();
        file.read(chunk.data(), std::ssize(chunk));
        XXH3_128bits_update(state.get(), chunk.data(), file.gcount());
    }
    if (!file.eof()) {
        throw cannotRead(path, std::make_error_code(std::errc::io_error));
    }
    return digitsOf(XXH3_128bits_digest(state.get()));
}

} // namespace

std::string fingerprintOf(const fs::path& path, const Watch& watch) {
    using Version = std::tuple<fs::path, std::uintmax_t, fs::file_time_type>;
    static std::mutex mutex;
    static std::map<Version, std::string> known;

    std::error_code error;
    if (fs::is_other(path, error)) {
        throw cannotRead(path, std::make_error_code(std::errc::not_supported));
    }
    const Version version{fs::absolute(path, error), fs::file_size(path, error),
                          fs::last_write_time(path, error)};
    if (const std::scoped_lock lock(mutex); known.contains(version)) {
        return known.at(version);
    }
    std::string fingerprint = hashFile(path, watch);
    // A file's time is coarse, so one that was just written may change again unnoticed.
    const auto age = fs::file_time_type::clock::now() - std::get<fs::file_time_type>(version);
    if (std::chrono::abs(age) > std::chrono::seconds(2)) {
        const std::scoped_lock lock(mutex);
        known[version] = fingerprint;
    }
    return fingerprint;
}

std::string fingerprintOfBytes(std::string_view bytes) {
    return digitsOf(XXH3_128bits(bytes.data(), bytes.size()));
}

} // namespace tourwright::osm
