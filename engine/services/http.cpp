#include "services/http.h"

#include <curl/curl.h>

#include <algorithm>
#include <condition_variable>
#include <mutex>
#include <utility>

namespace tourwright {

template <auto Release>
struct Releaser {
    void operator()(auto* handle) const { Release(handle); }
};

template <class Handle, auto Release>
using Owned = std::unique_ptr<Handle, Releaser<Release>>;

namespace {

using std::chrono::milliseconds;

constexpr std::size_t longestReply = std::size_t{64} << 20;

std::size_t collect(char* bytes, std::size_t /*one*/, std::size_t count, void* target) {
    std::string& body = *static_cast<std::string*>(target);
    body.append(bytes, count);
    return body.size() > longestReply ? 0 : count;
}

void pauseFor(milliseconds pause, const std::stop_token& stop) {
    std::mutex mutex;
    std::unique_lock lock(mutex);
    std::condition_variable_any().wait_for(lock, stop, pause, [] { return false; });
}

bool mayPass(CURLcode code) {
    return code == CURLE_COULDNT_CONNECT || code == CURLE_OPERATION_TIMEDOUT || code == CURLE_GOT_NOTHING ||
           code == CURLE_SEND_ERROR || code == CURLE_RECV_ERROR || code == CURLE_PARTIAL_FILE ||
           code == CURLE_HTTP2_STREAM;
}

bool isBusy(int status) {
    return status == 429 || status == 502 || status == 503 || status == 504;
}

bool isWebAddress(const std::string& url) {
    const Owned<CURLU, curl_url_cleanup> parts(curl_url());
    char* text = nullptr;
    const bool parsed = curl_url_set(parts.get(), CURLUPART_URL, url.c_str(), 0) == CURLUE_OK &&
                        curl_url_get(parts.get(), CURLUPART_SCHEME, &text, 0) == CURLUE_OK;
    const Owned<char, curl_free> scheme(text);
    return parsed && (std::string_view(text) == "http" || std::string_view(text) == "https");
}

} // namespace

class HttpClient::Connection {
public:
    Connection(const std::string& url, Patience patience) : name(serverName(url)), patience_(patience) {
        if (!isWebAddress(url)) {
            throw InputError(
                Text("\"%1\" is no server's address. Write it as in http://localhost:5000.", name));
        }
        const std::string address = url.substr(0, url.find('#'));
        base_ = address.substr(0, address.find('?'));
        query_ = address.substr(std::min(base_.size() + 1, address.size()));
        base_.erase(base_.find_last_not_of('/') + 1);

        set(CURLOPT_PROTOCOLS_STR, "http,https");
        set(CURLOPT_USERAGENT, "Tourwright/" TOURWRIGHT_VERSION);
        set(CURLOPT_ACCEPT_ENCODING, "");
        set(CURLOPT_NOSIGNAL, 1L);
        set(CURLOPT_CONNECTTIMEOUT_MS, static_cast<long>(patience.toConnect.count()));
        set(CURLOPT_TIMEOUT_MS, static_cast<long>(patience.toAnswer.count()));
        set(CURLOPT_WRITEFUNCTION, collect);
        // A proxy would take these for itself.
        for (const char* host : {"://localhost", "://127.0.0.1", "://[::1]"}) {
            if (name.find(host) != std::string::npos) {
                set(CURLOPT_NOPROXY, "localhost,127.0.0.1,::1");
            }
        }
    }

    /// Posts `json` if it is not null.
    HttpReply ask(const std::string& target, const std::string* json, const std::stop_token& stop) {
        const char* joint = query_.empty() ? "" : target.find('?') == std::string::npos ? "?" : "&";
        set(CURLOPT_URL, (base_ + target + joint + query_).c_str());
        set(CURLOPT_HTTPHEADER, json != nullptr ? jsonHeaders_.get() : nullptr);
        if (json != nullptr) {
            set(CURLOPT_COPYPOSTFIELDS, json->c_str());
        } else {
            set(CURLOPT_HTTPGET, 1L);
        }
        milliseconds pause = patience_.firstPause;
        for (int attempt = 1;; ++attempt, pause *= 2) {
            HttpReply reply;
            const CURLcode code = transfer(reply, stop);
            if (code == CURLE_OK && !isBusy(reply.status)) {
                return reply;
            }
            if (attempt >= patience_.attempts || (code != CURLE_OK && !mayPass(code))) {
                throw ServiceError(failure(code, reply.status));
            }
            curl_off_t wished = 0;
            curl_easy_getinfo(easy_.get(), CURLINFO_RETRY_AFTER, &wished);
            const milliseconds asked = std::chrono::seconds(std::min<curl_off_t>(wished, 86400));
            pauseFor(std::min(wished > 0 ? asked : pause, patience_.longestPause), stop);
        }
    }

    const std::string name;

private:
    void set(CURLoption option, auto value) { curl_easy_setopt(easy_.get(), option, value); }

    CURLcode transfer(HttpReply& reply, const std::stop_token& stop) {
        set(CURLOPT_WRITEDATA, &reply.body);
        curl_multi_add_handle(multi_.get(), easy_.get());
        const std::stop_callback wake(stop, [this] { curl_multi_wakeup(multi_.get()); });
        int running = 1;
        while (!stop.stop_requested() && curl_multi_perform(multi_.get(), &running) == CURLM_OK &&
               running > 0) {
            curl_multi_poll(multi_.get(), nullptr, 0, 1000, nullptr);
        }
        int queued = 0;
        const CURLMsg* message = curl_multi_info_read(multi_.get(), &queued);
        const CURLcode code = message != nullptr ? message->data.result : CURLE_FAILED_INIT;
        curl_multi_remove_handle(multi_.get(), easy_.get());
        if (stop.stop_requested()) {
            throw Cancelled();
        }
        long status = 0;
        curl_easy_getinfo(easy_.get(), CURLINFO_RESPONSE_CODE, &status);
        reply.status = static_cast<int>(status);
        return code;
    }

    Text failure(CURLcode code, int status) const {
        switch (code) {
        case CURLE_OK:
            return Text("The server %1 is too busy to answer (status %2). Try again later.", name, status);
        case CURLE_OPERATION_TIMEDOUT:
            return Text("The server %1 did not answer in time. Try again later.", name);
        case CURLE_WRITE_ERROR:
            return Text("The server %1 sends far more than was asked for. Check its address.", name);
        default:
            return Text("The server %1 cannot be reached (%2). Check its address and the network.", name,
                        curl_easy_strerror(code));
        }
    }

    Patience patience_;
    std::string base_;
    /// Such as a key, which goes with every request.
    std::string query_;
    Owned<curl_slist, curl_slist_free_all> jsonHeaders_{
        curl_slist_append(nullptr, "Content-Type: application/json")};
    Owned<CURL, curl_easy_cleanup> easy_{curl_easy_init()};
    Owned<CURLM, curl_multi_cleanup> multi_{curl_multi_init()};
};

HttpClient::HttpClient(const std::string& url, Patience patience) {
    [[maybe_unused]] static const CURLcode once = curl_global_init(CURL_GLOBAL_DEFAULT);
    connection_ = std::make_unique<Connection>(url, patience);
}

HttpClient::~HttpClient() = default;

HttpReply HttpClient::get(const std::string& target, const std::stop_token& stop) {
    return connection_->ask(target, nullptr, stop);
}

HttpReply HttpClient::postJson(const std::string& target, const std::string& json,
                               const std::stop_token& stop) {
    return connection_->ask(target, &json, stop);
}

const std::string& HttpClient::name() const {
    return connection_->name;
}

std::string percentEncoded(std::string_view text) {
    const Owned<char, curl_free> encoded(curl_easy_escape(nullptr, std::string(text).c_str(), 0));
    return encoded ? encoded.get() : "";
}

std::string serverName(const std::string& url) {
    std::string name = url.substr(0, url.find_first_of("?#"));
    const std::size_t slashes = name.find("://");
    const std::size_t host = slashes == std::string::npos ? 0 : slashes + 3;
    if (const std::size_t user = name.rfind('@', name.find('/', host));
        user != std::string::npos && user >= host) {
        name.erase(host, user + 1 - host);
    }
    name.erase(name.find_last_not_of('/') + 1);
    return name;
}

} // namespace tourwright
