#include "fuzz/readers.h"
#include "support/scratch_folder.h"

#include <gtest/gtest.h>

namespace tourwright::fuzz {
namespace {

TEST(FuzzInputs, AreTakenOrRefusedAsTheirNamesSay) {
    for (const Reader& reader : readers()) {
        for (const auto& file :
             std::filesystem::directory_iterator(sourceFile("tests/fuzz/inputs") / reader.name)) {
            const bool isBad = file.path().filename().string().starts_with("refused-");
            EXPECT_EQ(reader.accepts(contentOf(file)), !isBad) << file;
        }
    }
}

} // namespace
} // namespace tourwright::fuzz
