#pragma once

#include <functional>
#include <map>
#include <memory>
#include <string>
#include <vector>

namespace tourwright {

/// An HTTP server on a free port of this machine, for as long as it lives.
class LoopbackServer {
public:
    struct Request {
        /// As it was sent, and taken apart.
        std::string target;
        std::string path;
        std::map<std::string, std::string> query;
        std::map<std::string, std::string> headers;
        std::string body;
    };
    struct Reply {
        int status = 200;
        std::string body;
        std::map<std::string, std::string> headers;
    };
    using Handler = std::function<Reply(const Request&)>;

    explicit LoopbackServer(Handler handler);
    ~LoopbackServer();

    std::string url() const;
    /// Those since the last call.
    std::vector<Request> takeRequests();

private:
    struct State;
    std::unique_ptr<State> state_;
};

/// These keep to the protocols and the limits of the real servers, in a flat land where a leg is the straight
/// line at 10 m/s. Nothing leads to or from 60° north and beyond. South of 60° south there are no roads at
/// all.
LoopbackServer::Handler mockOsrm(std::size_t tableSide = 100);
LoopbackServer::Handler mockValhalla(std::size_t mostPairs = 2500);

} // namespace tourwright
