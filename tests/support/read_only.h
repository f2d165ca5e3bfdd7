#pragma once

#include <unistd.h>

#include <filesystem>
#include <fstream>

namespace tourwright {

/// Makes a file read-only. Root ignores that, so while this lives, root acts as an ordinary user.
class ReadOnly {
public:
    explicit ReadOnly(const std::filesystem::path& file) {
        using std::filesystem::perms;
        std::filesystem::permissions(file.parent_path(), perms::all);
        std::filesystem::permissions(file, perms::owner_read | perms::group_read | perms::others_read);
        constexpr uid_t nobody = 65534;
        wasRoot_ = geteuid() == 0 && seteuid(nobody) == 0;
        holds_ = !std::ofstream(file, std::ios::app);
    }
    ReadOnly(const ReadOnly&) = delete;
    ReadOnly& operator=(const ReadOnly&) = delete;
    ~ReadOnly() {
        if (wasRoot_ && seteuid(0) != 0) {
            std::abort();
        }
    }

    /// False where root cannot step down, as in some containers.
    bool holds() const { return holds_; }

private:
    bool wasRoot_ = false;
    bool holds_ = false;
};

} // namespace tourwright
