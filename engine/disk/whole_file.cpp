#include "disk/whole_file.h"

#include "disk/file_errors.h"

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <random>

#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

namespace tourwright {
namespace {

namespace fs = std::filesystem;

struct CloseFile {
    void operator()(std::FILE* file) const { std::fclose(file); }
};
using File = std::unique_ptr<std::FILE, CloseFile>;

File openFile(const fs::path& path, const char* mode) {
#ifdef _WIN32
    return File(_wfopen(path.c_str(), fs::path(mode).c_str()));
#else
    return File(std::fopen(path.c_str(), mode));
#endif
}

bool reachesDisk(std::FILE* file) {
#ifdef _WIN32
    return _commit(_fileno(file)) == 0;
#else
    return fsync(fileno(file)) == 0 || errno == EINVAL; // Pipes and devices have nothing to synchronise.
#endif
}

std::error_code lastError() {
    return {errno, std::generic_category()};
}

bool isDeviceOrPipe(const fs::path& path) {
    std::error_code ignored;
    return fs::is_other(path, ignored);
}

void writeBytes(const fs::path& path, std::string_view content, const fs::path& shownAs) {
    const File file = openFile(path, "wb");
    if (!file || std::fwrite(content.data(), 1, content.size(), file.get()) != content.size() ||
        std::fflush(file.get()) != 0 || !reachesDisk(file.get())) {
        throw cannotWrite(shownAs, lastError());
    }
}

} // namespace

std::string readBytes(const fs::path& path, std::size_t most) {
    constexpr std::size_t chunk = 1 << 16;
    const File file = openFile(path, "rb");
    if (!file) {
        throw cannotRead(path, lastError());
    }
    std::string bytes;
    while (bytes.size() < most && std::feof(file.get()) == 0) {
        const std::size_t before = bytes.size();
        const std::size_t wanted = std::min(chunk, most - before);
        bytes.resize(before + wanted);
        bytes.resize(before + std::fread(&bytes[before], 1, wanted, file.get()));
        if (std::ferror(file.get()) != 0) {
            throw cannotRead(path, lastError());
        }
    }
    return bytes;
}

Replacement::Replacement(fs::path target) : target_(std::move(target)) {
    std::error_code error;
    destination_ = fs::weakly_canonical(target_, error);
    if (error) {
        throw cannotWrite(target_, error);
    }
    if (isDeviceOrPipe(destination_)) {
        throw cannotWrite(target_, std::make_error_code(std::errc::not_supported));
    }
    // Renaming asks only for the folder's permission, and would replace a read-only file too.
    if (fs::exists(destination_, error) && !openFile(destination_, "r+b")) {
        throw cannotWrite(target_, lastError());
    }
    draft_ = destination_.parent_path() / (".tourwright-" + std::to_string(std::random_device()()) + ".tmp");
    if (!openFile(draft_, "wbx")) {
        throw cannotWrite(target_, lastError());
    }
}

Replacement::~Replacement() {
    std::error_code ignored;
    fs::remove(draft_, ignored);
}

void Replacement::commit() {
    std::error_code error;
    if (const fs::file_status old = fs::status(destination_, error); fs::exists(old)) {
        fs::permissions(draft_, old.permissions(), error); // Some file systems keep none.
    }
    fs::rename(draft_, destination_, error);
    if (error) {
        throw cannotWrite(target_, error);
    }
}

void writeWholeFile(const fs::path& path, std::string_view content) {
    if (isDeviceOrPipe(path)) {
        writeBytes(path, content, path);
        return;
    }
    Replacement replacement(path);
    writeBytes(replacement.draft(), content, path);
    replacement.commit();
}

void checkWritable(const fs::path& path) {
    if (!isDeviceOrPipe(path)) {
        const Replacement trial(path);
    }
}

} // namespace tourwright
