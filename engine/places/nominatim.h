#pragma once

#include "model/answer_cache.h"
#include "places/address_match.h"
#include "services/http.h"

namespace tourwright {

/// Looks addresses up on a Nominatim server, within the usage policy of the public one: the whole program
/// asks one question at a time and at most one a second, and none twice. For one thread at a time.
class Nominatim {
public:
    /// Throws an InputError unless `url` is http or https.
    Nominatim(const std::string& url, std::shared_ptr<AnswerCache> answers);

    /// Throws a ServiceError, or Cancelled.
    AddressMatches find(const std::string& address, const std::stop_token& stop = {});

private:
    std::string ask(const std::string& address, const std::stop_token& stop);

    HttpClient client_;
    std::shared_ptr<AnswerCache> answers_;
};

} // namespace tourwright
