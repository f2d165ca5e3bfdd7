#pragma once

#include <map>
#include <memory>
#include <mutex>
#include <string>

namespace tourwright {

/// What servers and extracts have answered, which a project keeps so that it can be planned without them.
/// The answers are bytes, filed by topic and question. Safe to use from several threads.
class AnswerCache {
public:
    using Answer = std::shared_ptr<const std::string>;
    /// By question.
    using Topic = std::map<std::string, Answer>;
    using Topics = std::map<std::string, Topic>;

    AnswerCache() = default;
    explicit AnswerCache(Topics topics) : topics_(std::move(topics)) {}

    /// Null if there is none.
    Answer find(const std::string& topic, const std::string& question) const {
        const std::scoped_lock lock(mutex_);
        const auto answers = topics_.find(topic);
        return answers != topics_.end() && answers->second.contains(question) ? answers->second.at(question)
                                                                              : nullptr;
    }

    Topic topic(const std::string& name) const {
        const std::scoped_lock lock(mutex_);
        return topics_.contains(name) ? topics_.at(name) : Topic();
    }

    std::size_t count(const std::string& topic) const {
        const std::scoped_lock lock(mutex_);
        return topics_.contains(topic) ? topics_.at(topic).size() : 0;
    }

    Topics topics() const {
        const std::scoped_lock lock(mutex_);
        return topics_;
    }

    /// Rises with every change.
    std::size_t revision() const {
        const std::scoped_lock lock(mutex_);
        return revision_;
    }

    void keep(const std::string& topic, const std::string& question, std::string answer) {
        const std::scoped_lock lock(mutex_);
        topics_[topic][question] = std::make_shared<const std::string>(std::move(answer));
        ++revision_;
    }

    void forget(const std::string& topic, const std::string& question) {
        const std::scoped_lock lock(mutex_);
        topics_[topic].erase(question);
        ++revision_;
    }

    void forget(const std::string& topic) {
        const std::scoped_lock lock(mutex_);
        revision_ += topics_.erase(topic);
    }

    void clear() {
        const std::scoped_lock lock(mutex_);
        topics_.clear();
        ++revision_;
    }

private:
    mutable std::mutex mutex_;
    Topics topics_;
    std::size_t revision_ = 0;
};

} // namespace tourwright
