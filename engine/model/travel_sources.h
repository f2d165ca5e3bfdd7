#pragma once

#include "model/travel.h"

namespace tourwright {

/// The standard travel, and then each profile's.
void forEachSource(auto& travel, auto&& visit) {
    visit(travel.standard);
    for (auto& [name, source] : travel.profiles) {
        visit(source);
    }
}

} // namespace tourwright
