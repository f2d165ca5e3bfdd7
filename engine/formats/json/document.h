#pragma once

#include "formats/json/node.h"

#include <memory>

namespace tourwright::json {

/// Parsed JSON. The rows of travel matrices are held at four bytes an entry, a quarter of the usual size.
class Document {
public:
    /// Throws an InputError for broken JSON, a repeated key, or more nesting or values than any day needs.
    explicit Document(std::string_view text);
    ~Document();

    Node root() const;

private:
    std::unique_ptr<nlohmann::json> root_;
};

/// In quotes, with escapes.
std::string inQuotes(std::string_view text);

} // namespace tourwright::json
