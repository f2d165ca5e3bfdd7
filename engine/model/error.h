#pragma once

#include "model/text.h"

#include <stdexcept>

namespace tourwright {

/// A failure that the user can mend. Its message names the record and the remedy.
class Error : public std::runtime_error {
public:
    explicit Error(Text message) : std::runtime_error(message.english()), message_(std::move(message)) {}

    const Text& message() const { return message_; }

private:
    Text message_;
};

/// The input is wrong, or asks for something that this version cannot do.
class InputError : public Error {
public:
    using Error::Error;
};

/// A file could not be read or written.
class FileError : public Error {
public:
    using Error::Error;
};

/// The caller asked for a stop before there was any result.
class Cancelled : public std::exception {};

} // namespace tourwright
