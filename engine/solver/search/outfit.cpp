#include "solver/search/outfit.h"

namespace tourwright::search {

void Outfit::assign(const SearchSpace& space, const Resources& newResources) {
    Rig::assign(space.instance, *space.locks, newResources);
    clock.assign(pauses);
    firstGap = frozen != nullptr ? frozen->tasks.size() - 1 : 0;
    checksAreRough = !pauses.fixed() || !vehicle->mayWait || !vehicle->mayReturn || frozen != nullptr ||
                     (legalBreaks && !pauses.empty());
    guessesBreaks = legalBreaks && !checksAreRough;
}

} // namespace tourwright::search
