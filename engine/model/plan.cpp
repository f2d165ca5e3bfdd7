#include "model/plan.h"

#include "model/keys.h"

#include <algorithm>

namespace tourwright {

bool servesOrders(const Tour& tour) {
    return std::ranges::any_of(tour.stops, servesOrder, &Stop::kind);
}

bool isLocked(const Tour& tour) {
    return tour.frozen && *tour.frozen + 1 >= std::ssize(tour.stops);
}

std::string_view keyOf(StopKind kind) {
    return spelling(kind);
}

std::string_view keyOf(PauseKind kind) {
    return spelling(kind);
}

} // namespace tourwright
