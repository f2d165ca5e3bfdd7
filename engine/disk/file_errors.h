#pragma once

#include "model/error.h"

#include <filesystem>

namespace tourwright {

/// The path as the user gave it, in UTF-8.
std::string displayName(const std::filesystem::path& path);

/// `message`, after the file's name.
Text aboutFile(const std::filesystem::path& path, const Text& message);

/// Runs `work`, and puts the file's name before the message of an InputError that it throws.
decltype(auto) blamingFile(const std::filesystem::path& path, auto&& work) {
    try {
        return work();
    } catch (const InputError& error) {
        throw InputError(aboutFile(path, error.message()));
    }
}

/// These say what the system's error means, and what to do about it.
FileError cannotRead(const std::filesystem::path& path, std::error_code cause);
FileError cannotWrite(const std::filesystem::path& path, std::error_code cause);

} // namespace tourwright
