#include "model/plan.h"

#include "model/keys.h"

namespace tourwright {

std::string_view keyOf(StopKind kind) {
    return spelling(kind);
}

std::string_view keyOf(PauseKind kind) {
    return spelling(kind);
}

} // namespace tourwright
