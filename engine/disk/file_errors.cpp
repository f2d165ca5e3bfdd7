#include "disk/file_errors.h"

namespace tourwright {
namespace {

Text folderInsteadOfFile() {
    return Text("This is a folder. Name a file.");
}

Text readFault(std::error_code cause) {
    if (cause == std::errc::no_such_file_or_directory) {
        return Text("There is no such file. Check its name and folder.");
    }
    if (cause == std::errc::is_a_directory) {
        return folderInsteadOfFile();
    }
    return Text("The file cannot be read (%1). Check its permissions and its drive.", cause.message());
}

Text writeFault(std::error_code cause) {
    if (cause == std::errc::no_such_file_or_directory || cause == std::errc::not_a_directory) {
        return Text("The file cannot be written, since its folder does not exist. Make the folder first.");
    }
    if (cause == std::errc::is_a_directory) {
        return folderInsteadOfFile();
    }
    if (cause == std::errc::no_space_on_device) {
        return Text("The disk is full. Make room, or choose another drive.");
    }
    if (cause == std::errc::permission_denied || cause == std::errc::read_only_file_system) {
        return Text("The file or its folder is read-only. Change that, or choose another place.");
    }
    return Text("The file cannot be written (%1). Choose another place.", cause.message());
}

} // namespace

std::string displayName(const std::filesystem::path& path) {
    const std::u8string name = path.u8string();
    return {name.begin(), name.end()};
}

Text aboutFile(const std::filesystem::path& path, const Text& message) {
    return Text("%1: %2", displayName(path), message);
}

FileError cannotRead(const std::filesystem::path& path, std::error_code cause) {
    return FileError(aboutFile(path, readFault(cause)));
}

FileError cannotWrite(const std::filesystem::path& path, std::error_code cause) {
    return FileError(aboutFile(path, writeFault(cause)));
}

} // namespace tourwright
