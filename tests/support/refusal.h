#pragma once

#include "model/error.h"

#include <gmock/gmock.h>

namespace tourwright {

/// The message of the error that `work` throws, or "accepted".
template <class Failure = InputError>
std::string refusalOf(const std::function<void()>& work) {
    try {
        work();
    } catch (const Failure& error) {
        return error.what();
    }
    return "accepted";
}

/// Matches text that has all of the parts.
inline testing::Matcher<const std::string&> mentions(std::initializer_list<std::string> parts) {
    std::vector<testing::Matcher<const std::string&>> each;
    for (const std::string& part : parts) {
        each.emplace_back(testing::HasSubstr(part));
    }
    return testing::AllOfArray(each);
}

} // namespace tourwright
