#pragma once

#include "model/text.h"

#include <algorithm>

namespace tourwright {

/// What a reader could not honour in a file, or had to assume. Each is said once.
class Remarks {
public:
    void add(Text remark) {
        if (std::ranges::find(all_, remark) == all_.end()) {
            all_.push_back(std::move(remark));
        }
    }

    /// `field` is spelled as in the file.
    void ignore(std::string_view field) { add(Text("\"%1\" cannot be honoured, and is ignored.", field)); }

    const std::vector<Text>& all() const { return all_; }

private:
    std::vector<Text> all_;
};

} // namespace tourwright
