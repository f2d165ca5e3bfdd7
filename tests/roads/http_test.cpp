#include "roads/loopback_server.h"
#include "services/http.h"
#include "support/refusal.h"
#include "support/scratch_folder.h"

#include <latch>

namespace tourwright {
namespace {

using namespace std::chrono_literals;

constexpr Patience hasty{.attempts = 3, .firstPause = 1ms, .longestPause = 5ms};

LoopbackServer::Handler always(const LoopbackServer::Reply& reply) {
    return [reply](const LoopbackServer::Request& /*request*/) { return reply; };
}

TEST(Http, KeepsThePathAndTheKeyOfTheAddressButShowsNoSecret) {
    LoopbackServer server(always({200, "fine"}));
    HttpClient client("http://me:secret@" + server.url().substr(7) + "/roads/?key=hidden");
    EXPECT_EQ(client.postJson("/route", "{}", {}).body, "fine");
    client.get("/search?q=" + percentEncoded("Süd & Nord"), {});
    EXPECT_EQ(client.name(), server.url() + "/roads");

    const std::vector<LoopbackServer::Request> requests = server.takeRequests();
    EXPECT_EQ(requests.at(0).target, "/roads/route?key=hidden");
    EXPECT_EQ(requests.at(0).body, "{}");
    EXPECT_EQ(requests.at(1).target, "/roads/search?q=S%C3%BCd%20%26%20Nord&key=hidden");
    EXPECT_EQ(requests.at(1).body, "");
    EXPECT_THAT(requests.at(1).headers.at("User-Agent"), testing::StartsWith("Tourwright/"));
}

TEST(Http, TakesOnlyWebAddresses) {
    const ScratchFolder folder;
    for (const std::string& url :
         {std::string(), std::string("no address"), "file://" + folder.path().string()}) {
        EXPECT_THAT(refusalOf([&] { HttpClient{url}; }), mentions({"no server's address"})) << url;
    }
}

TEST(Http, TriesAgainWhileTheServerIsBusy) {
    std::vector<LoopbackServer::Reply> replies{{200, "at last"}, {504}, {429, "", {{"Retry-After", "3600"}}}};
    LoopbackServer server([&](const auto& /*request*/) {
        LoopbackServer::Reply reply = replies.back();
        replies.pop_back();
        return reply;
    });
    EXPECT_EQ(HttpClient(server.url(), hasty).get("/", {}).body, "at last");
}

TEST(Http, GivesUpAfterItsAttempts) {
    LoopbackServer server(always({503}));
    EXPECT_THAT(refusalOf<ServiceError>([&] { HttpClient(server.url(), hasty).get("/", {}); }),
                mentions({server.url(), "too busy", "503"}));
    EXPECT_EQ(server.takeRequests().size(), 3);
}

TEST(Http, FollowsNoRedirect) {
    LoopbackServer other(always({}));
    const LoopbackServer server(always({302, "", {{"Location", other.url()}}}));
    EXPECT_EQ(HttpClient(server.url(), hasty).get("/", {}).status, 302);
    EXPECT_TRUE(other.takeRequests().empty());
}

TEST(Http, EndsAWaitAtItsTimeOutOrWhenAsked) {
    std::latch released(1);
    const std::stop_source source;
    const LoopbackServer server([&](const LoopbackServer::Request& request) {
        if (request.path == "/cancel") {
            source.request_stop();
        }
        released.wait();
        return LoopbackServer::Reply();
    });
    EXPECT_THAT(refusalOf<ServiceError>(
                    [&] { HttpClient(server.url(), {.toAnswer = 30ms, .attempts = 1}).get("/", {}); }),
                mentions({"did not answer in time"}));
    EXPECT_THROW(HttpClient(server.url(), {.toAnswer = 1h}).get("/cancel", source.get_token()), Cancelled);
    released.count_down();
}

} // namespace
} // namespace tourwright
