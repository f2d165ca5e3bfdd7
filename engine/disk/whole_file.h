#pragma once

#include <filesystem>
#include <string>
#include <string_view>

// Failures are a FileError whose message begins with the file's name.

namespace tourwright {

/// No more than `most` bytes from the start of the file.
std::string readBytes(const std::filesystem::path& path, std::size_t most);

/// A draft beside `target` that takes its place in one step, or else leaves no trace.
class Replacement {
public:
    /// Makes the draft, empty. Fails if the target could not be replaced, or is read-only.
    explicit Replacement(std::filesystem::path target);
    Replacement(const Replacement&) = delete;
    Replacement& operator=(const Replacement&) = delete;
    ~Replacement();

    const std::filesystem::path& draft() const { return draft_; }

    /// The file that will be replaced: the target, with symbolic links followed.
    const std::filesystem::path& destination() const { return destination_; }

    /// The new file keeps the permissions of the old one.
    void commit();

private:
    std::filesystem::path target_;
    std::filesystem::path destination_;
    std::filesystem::path draft_;
};

/// Replaces the file in one step, so that it is never seen half written. A device or a pipe cannot be
/// replaced, and is written directly.
void writeWholeFile(const std::filesystem::path& path, std::string_view content);

/// Fails as writeWholeFile() would, so that long work need not be done in vain. Changes nothing.
void checkWritable(const std::filesystem::path& path);

} // namespace tourwright
