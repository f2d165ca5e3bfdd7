#include "places/nominatim.h"
#include "support/refusal.h"

#include <httplib.h>

namespace tourwright {
namespace {

class NominatimServer : public testing::Test {
protected:
    using Clock = std::chrono::steady_clock;

    struct Request {
        std::string address;
        std::string userAgent;
        Clock::time_point time;
    };

    void SetUp() override {
        server_.Get("/geo/search", [this](const httplib::Request& request, httplib::Response& response) {
            const std::scoped_lock lock(mutex_);
            requests_.push_back(
                {request.get_param_value("q"), request.get_header_value("User-Agent"), Clock::now()});
            response.status = status_;
            response.set_content(answer_, "application/json");
        });
        url = "http://127.0.0.1:" + std::to_string(server_.bind_to_any_port("127.0.0.1")) + "/geo";
        thread_ = std::jthread([this] { server_.listen_after_bind(); });
        server_.wait_until_ready();
    }

    void TearDown() override { server_.stop(); }

    AddressMatches ask(const std::string& address, std::string answer, int status = 200) {
        {
            const std::scoped_lock lock(mutex_);
            answer_ = std::move(answer);
            status_ = status;
        }
        return Nominatim(url, answers).find(address);
    }

    std::vector<Request> requests() {
        const std::scoped_lock lock(mutex_);
        return requests_;
    }

    std::string url;
    std::shared_ptr<AnswerCache> answers = std::make_shared<AnswerCache>();

private:
    std::mutex mutex_;
    std::vector<Request> requests_;
    std::string answer_;
    int status_ = 200;
    httplib::Server server_;
    std::jthread thread_;
};

TEST_F(NominatimServer, IsAskedUnderOurNameOnceASecondAndNothingTwice) {
    const AddressMatches house =
        ask("Müllerstr. 1 & 2",
            R"([{"lat": "50.5", "lon": "-6.25", "place_rank": 30, "display_name": "1, Müllerstraße"}])");
    EXPECT_EQ(house, (AddressMatches{{"1, Müllerstraße", {50.5, -6.25}}}));
    EXPECT_TRUE(ask("Nirgendwo", "[]").empty());
    EXPECT_EQ(ask("Müllerstr. 1 & 2", "[]"), house);
    EXPECT_TRUE(ask("Nirgendwo", "").empty());
    ASSERT_EQ(requests().size(), 2U);
    EXPECT_EQ(requests()[0].address, "Müllerstr. 1 & 2");
    EXPECT_THAT(requests()[0].userAgent, testing::StartsWith("Tourwright/"));
    EXPECT_GE(requests()[1].time - requests()[0].time, std::chrono::seconds(1));
}

TEST_F(NominatimServer, ItsMatchesHaveTheirQualityAndTheirDoubts) {
    const AddressMatches matches = ask("Hauptstraße 1", R"([
        {"lat": "50.0", "lon": "8.0", "place_rank": 30, "display_name": "a"},
        {"lat": "51.0", "lon": "8.0", "place_rank": 26, "display_name": "b"},
        {"lat": "52.0", "lon": "8.0", "place_rank": 16, "display_name": "c"}])");
    EXPECT_EQ(matches, (AddressMatches{{"a", {50, 8}, MatchQuality::House, Doubt::Several},
                                       {"b", {51, 8}, MatchQuality::Street, Doubt::NoHouse},
                                       {"c", {52, 8}, MatchQuality::Town, Doubt::NoStreet}}));
}

TEST_F(NominatimServer, AFailureNamesItAndIsNotKept) {
    EXPECT_THAT(refusalOf<ServiceError>([&] { ask("a", "[]", 403); }), mentions({url, "usage policy"}));
    EXPECT_THAT(refusalOf<ServiceError>([&] { ask("a", "<html>"); }), mentions({url, "Check its address"}));
    EXPECT_THAT(
        refusalOf<ServiceError>([&] { ask("a", R"([{"lat": "95", "lon": "8", "display_name": "a"}])"); }),
        mentions({url}));
    EXPECT_TRUE(answers->topics().empty());
}

TEST_F(NominatimServer, IsNotAskedAfterAStop) {
    const std::stop_source stop;
    stop.request_stop();
    EXPECT_THROW(Nominatim(url, answers).find("a", stop.get_token()), Cancelled);
    EXPECT_TRUE(requests().empty());
}

} // namespace
} // namespace tourwright
