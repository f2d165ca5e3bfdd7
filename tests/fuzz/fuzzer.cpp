#include "fuzz/readers.h"

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <stdexcept>

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer calls it by this name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace tourwright::fuzz;
    static const char* const name = std::getenv("TOURWRIGHT_READER");
    static const auto reader = std::ranges::find(readers(), name != nullptr ? name : "", &Reader::name);
    if (reader == readers().end()) {
        throw std::invalid_argument("TOURWRIGHT_READER must name a folder of tests/fuzz/inputs");
    }
    reader->accepts({reinterpret_cast<const char*>(data), size});
    return 0;
}
