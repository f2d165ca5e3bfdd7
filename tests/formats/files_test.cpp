#include "formats/files.h"
#include "support/refusal.h"
#include "support/scratch_folder.h"

#include <bit>

namespace tourwright {
namespace {

template <class Unit>
std::string bytesOf(const std::basic_string<Unit>& text, std::endian order) {
    std::string bytes;
    for (const Unit unit : text) {
        for (std::size_t step = 0; step < sizeof(Unit); ++step) {
            const std::size_t byte = order == std::endian::little ? step : sizeof(Unit) - 1 - step;
            bytes += static_cast<char>(unit >> (8 * byte));
        }
    }
    return bytes;
}

class Files : public testing::Test {
protected:
    std::string nameIn(const std::string& bytes) const {
        return readProblemFile(folder.write("day.json", bytes)).name;
    }

    std::string faultIn(const std::string& bytes) const {
        return refusalOf([&] { nameIn(bytes); });
    }

    ScratchFolder folder;
    const std::u16string utf16 = uR"({"format": "tourwright-problem", "name": "Süd € 🚚"})";
    const std::u32string utf32 = UR"({"format": "tourwright-problem", "name": "Süd € 🚚"})";
};

TEST_F(Files, Utf8MayHaveAMarkAndWindowsLineEnds) {
    EXPECT_EQ(nameIn("\xEF\xBB\xBF\r\n{\"format\": \"tourwright-problem\",\r\n\"name\": \"Süd\"}\r\n"),
              "Süd");
}

TEST_F(Files, WideEncodingsAreReadInBothByteOrdersWithOrWithoutAMark) {
    for (const std::endian order : {std::endian::little, std::endian::big}) {
        for (const std::string& bytes : {bytesOf(utf16, order), bytesOf(u'\uFEFF' + utf16, order),
                                         bytesOf(utf32, order), bytesOf(U'\uFEFF' + utf32, order)}) {
            EXPECT_EQ(nameIn(bytes), "Süd € 🚚");
        }
    }
}

TEST_F(Files, GarbledUtf16IsRefused) {
    EXPECT_THAT(faultIn(bytesOf(utf16, std::endian::little) + 'x'), mentions({"day.json:", "UTF-16"}));
    EXPECT_THAT(faultIn(bytesOf(utf16 + char16_t{0xD800}, std::endian::big)), mentions({"garbled"}));
}

TEST_F(Files, ALegacyCodePageIsNamedAndNotGuessed) {
    EXPECT_THAT(faultIn("{\n\"name\": \"M\xFCnchen\"}"), mentions({"day.json: line 2", "as UTF-8"}));
}

TEST_F(Files, WhatIsNoJsonAtAllIsNotCalledBrokenJson) {
    EXPECT_THAT(faultIn("id;lat;lon\n"),
                mentions({"day.json:", "neither a Tourwright project nor a problem"}));
    EXPECT_THAT(faultIn(""), mentions({"day.json:", "empty"}));
    EXPECT_THAT(refusalOf([&] { readPlanFile(folder.write("plan.csv", "id;stop"), Problem()); }),
                mentions({"plan.csv:", "no plan"}));
}

TEST_F(Files, AHugeFileIsRefused) {
    const std::filesystem::path path = folder.write("huge.json", "{");
    std::filesystem::resize_file(path, 1'000'000'001);
    EXPECT_THAT(refusalOf([&] { readProblemFile(path); }), mentions({"huge.json:", "larger than 1000 MB"}));
}

TEST_F(Files, AMissingFileIsAFileError) {
    EXPECT_THROW(readProblemFile(folder / "gone.json"), FileError);
}

} // namespace
} // namespace tourwright
