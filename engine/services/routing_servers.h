#pragma once

#include "model/router.h"
#include "services/http.h"

// Routers that ask the user's server. Making one sends nothing. They fail with a ServiceError.

namespace tourwright {

/// An OSRM server knows only the vehicle that it was prepared for.
std::unique_ptr<Router> osrmRouter(const std::string& url, Patience patience = {});

std::unique_ptr<Router> valhallaRouter(const std::string& url, const RoadVehicle& vehicle,
                                       Patience patience = {});

} // namespace tourwright
