#include "document/obstacle.h"

#include "common/format.h"
#include "travel/surroundings.h"

namespace tourwright::ui {

Obstacle Obstacle::of(const std::exception& error) {
    if (const auto* missing = dynamic_cast<const MissingExtract*>(&error)) {
        return {Kind::MissingExtract, Format::error(error), missing->file()};
    }
    if (const auto* consent = dynamic_cast<const ConsentNeeded*>(&error)) {
        return {Kind::ConsentNeeded, Format::error(error), consent->url()};
    }
    return {Kind::Failure, Format::error(error)};
}

} // namespace tourwright::ui
