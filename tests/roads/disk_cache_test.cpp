#include "roads/disk_cache.h"
#include "roads/packing.h"
#include "support/read_only.h"
#include "support/scratch_folder.h"

#include <gmock/gmock.h>

#include <thread>

namespace tourwright {
namespace {

TEST(DiskCache, DoesNotFindWhatIsDamaged) {
    const ScratchFolder folder;
    const DiskCache cache(folder / "new");
    cache.keep("a", "some bytes");
    EXPECT_EQ(cache.find("a"), "some bytes");
    EXPECT_EQ(cache.find("b"), std::nullopt);

    const std::string whole = contentOf(folder / "new/a.prepared");
    for (const std::string& damaged :
         {std::string(), whole.substr(0, whole.size() - 1), whole + 'x', whole.substr(0, 35) + "X bytes"}) {
        folder.write("new/a.prepared", damaged);
        EXPECT_EQ(cache.find("a"), std::nullopt);
    }
    cache.keep("a", "mended");
    EXPECT_EQ(cache.find("a"), "mended");
}

TEST(DiskCache, MakesRoomByDroppingWhatWasUsedLongestAgo) {
    const ScratchFolder folder;
    const DiskCache cache(folder.path(), 2500);
    const auto age = [&](const char* name, int days) {
        std::filesystem::last_write_time(folder / name, std::filesystem::file_time_type::clock::now() -
                                                            std::chrono::days(days));
    };
    cache.keep("a", std::string(1000, 'a'));
    cache.keep("b", std::string(1000, 'b'));
    folder.write("the user's.txt", std::string(5000, 'u'));
    folder.write(".tourwright-1.tmp", "left by a crash");
    for (const char* name : {"b.prepared", "the user's.txt", ".tourwright-1.tmp"}) {
        age(name, 2);
    }
    age("a.prepared", 3);
    cache.find("a");
    cache.keep("c", std::string(1000, 'c'));
    cache.keep("too large", std::string(3000, 'd'));
    EXPECT_THAT(folder.fileNames(), testing::ElementsAre("a.prepared", "c.prepared", "the user's.txt"));
}

TEST(DiskCache, NeverShowsHalfOfAnotherWritersEntry) {
    const ScratchFolder folder;
    const DiskCache cache(folder.path());
    const auto work = [&](char letter) {
        for (int round = 0; round < 30; ++round) {
            cache.keep("shared", std::string(100'000, letter));
            const std::string found = cache.find("shared").value_or("none");
            EXPECT_TRUE(found == std::string(100'000, found.front()));
        }
    };
    std::jthread other(work, 'a');
    work('b');
    other.join();
    EXPECT_THAT(folder.fileNames(), testing::ElementsAre("shared.prepared"));
}

TEST(DiskCache, DoesWithoutAFolderThatItCannotWrite) {
    const ScratchFolder folder;
    const DiskCache blocked(folder.write("file", "") / "cache");
    blocked.keep("a", "bytes");
    EXPECT_EQ(blocked.find("a"), std::nullopt);

    const DiskCache cache(folder.path());
    cache.keep("a", "old");
    const ReadOnly readOnly(folder / "a.prepared");
    cache.keep("a", "new");
    EXPECT_EQ(cache.find("a"), readOnly.holds() ? "old" : "new");
}

TEST(Packing, TakesOnlyWhatWasPackedAlike) {
    const std::string bytes = pack(7, std::vector{1.5, 2.5}, std::string("name"));
    int number = 0;
    std::vector<double> list;
    std::string name;
    ASSERT_TRUE(unpack(bytes, number, list, name));
    EXPECT_EQ(std::tie(number, list, name), std::tuple(7, std::vector{1.5, 2.5}, "name"));
    EXPECT_FALSE(unpack(bytes, number, list));
    for (std::size_t size = 0; size < bytes.size(); ++size) {
        EXPECT_FALSE(unpack(bytes.substr(0, size), number, list, name));
    }
}

} // namespace
} // namespace tourwright
