#pragma once

#include <cstdint>
#include <string>
#include <unordered_map>
#include <vector>

namespace tourwright::places {

/// A string of a pool.
enum class StringId : std::uint32_t { Empty };

/// Many short strings in two blocks of memory. The first is the empty one.
struct StringPool {
    std::string letters;
    std::vector<std::uint32_t> starts{0, 0};

    std::size_t size() const { return starts.size() - 1; }
    std::string_view at(std::size_t position) const {
        return {letters.data() + starts[position], starts[position + 1] - starts[position]};
    }
    std::string_view operator[](StringId id) const { return at(static_cast<std::size_t>(id)); }

    StringId add(std::string_view text) {
        letters += text;
        starts.push_back(static_cast<std::uint32_t>(letters.size()));
        return static_cast<StringId>(size() - 1);
    }
};

/// Fills a pool with each string once.
class Interner {
public:
    StringId operator()(std::string_view text) {
        if (text.empty()) {
            return StringId::Empty;
        }
        const auto [known, fresh] = ids_.try_emplace(std::string(text));
        return fresh ? known->second = pool.add(text) : known->second;
    }

    StringPool pool;

private:
    std::unordered_map<std::string, StringId> ids_;
};

} // namespace tourwright::places
