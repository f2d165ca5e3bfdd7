#pragma once

#include "model/error.h"

#include <chrono>
#include <memory>
#include <stop_token>

namespace tourwright {

/// A server could not be reached, or did not answer as it should. The message names it.
class ServiceError : public Error {
public:
    using Error::Error;
};

struct HttpReply {
    int status = 0;
    std::string body;
};

/// How long to wait for a server, and how often to try.
struct Patience {
    std::chrono::milliseconds toConnect{10'000};
    std::chrono::milliseconds toAnswer{120'000};
    int attempts = 4;
    /// Doubles after each attempt. A server's Retry-After counts instead, up to `longestPause`.
    std::chrono::milliseconds firstPause{500};
    std::chrono::milliseconds longestPause{30'000};
};

/// Talks to one server over a connection that it keeps, under Tourwright's own User-Agent. For one thread
/// at a time. It tries again after a time-out, a broken connection, 429, 502, 503 and 504, and then throws a
/// ServiceError. Any other status is the caller's to judge. It follows no redirect, since the user agreed to
/// this server only. A stop request ends a call with Cancelled.
class HttpClient {
public:
    /// `url` is such as "https://example.org/osrm". Throws an InputError unless it is http or https.
    explicit HttpClient(const std::string& url, Patience patience = {});
    ~HttpClient();

    /// `target` is appended to the server's address, and begins with a slash.
    HttpReply get(const std::string& target, const std::stop_token& stop);
    HttpReply postJson(const std::string& target, const std::string& json, const std::stop_token& stop);

    /// The server's address for messages, without any password or key.
    const std::string& name() const;

private:
    class Connection;
    std::unique_ptr<Connection> connection_;
};

/// `text` as a value in a query.
std::string percentEncoded(std::string_view text);

/// `url` without any password or key.
std::string serverName(const std::string& url);

} // namespace tourwright
