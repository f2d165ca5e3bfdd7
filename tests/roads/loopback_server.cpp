#include "roads/loopback_server.h"

#include <httplib.h>

namespace tourwright {

struct LoopbackServer::State {
    httplib::Server server;
    int port = 0;
    std::mutex mutex;
    std::vector<Request> requests;
    std::jthread thread;
};

LoopbackServer::LoopbackServer(Handler handler) : state_(std::make_unique<State>()) {
    const auto serve = [&state = *state_, handler = std::move(handler)](const httplib::Request& in,
                                                                        httplib::Response& out) {
        const Request request{in.target,
                              in.path,
                              {in.params.begin(), in.params.end()},
                              {in.headers.begin(), in.headers.end()},
                              in.body};
        {
            const std::scoped_lock lock(state.mutex);
            state.requests.push_back(request);
        }
        const Reply reply = handler(request);
        out.status = reply.status;
        out.headers.insert(reply.headers.begin(), reply.headers.end());
        out.set_content(reply.body, "application/json");
    };
    state_->server.Get(".*", serve).Post(".*", serve).set_tcp_nodelay(true).set_keep_alive_max_count(1);
    state_->port = state_->server.bind_to_any_port("127.0.0.1");
    state_->thread = std::jthread([this] { state_->server.listen_after_bind(); });
    state_->server.wait_until_ready();
}

LoopbackServer::~LoopbackServer() {
    state_->server.stop();
}

std::string LoopbackServer::url() const {
    return "http://127.0.0.1:" + std::to_string(state_->port);
}

std::vector<LoopbackServer::Request> LoopbackServer::takeRequests() {
    const std::scoped_lock lock(state_->mutex);
    return std::exchange(state_->requests, {});
}

} // namespace tourwright
