#include "disk/whole_file.h"
#include "support/read_only.h"
#include "support/refusal.h"
#include "support/scratch_folder.h"

#include <sys/resource.h>
#include <sys/stat.h>

#include <csignal>
#include <future>

namespace tourwright {
namespace {

namespace fs = std::filesystem;
using testing::ElementsAre;

class WholeFile : public testing::Test {
protected:
    static std::string faultOfWriting(const fs::path& path, std::string_view content = "new") {
        return refusalOf<FileError>([&] { writeWholeFile(path, content); });
    }

    ScratchFolder folder;
    fs::path file = folder.write("plan.json", "old");
};

TEST_F(WholeFile, IsReadUpToALimit) {
    const std::string content(200'000, 'x');
    folder.write("plan.json", content);
    EXPECT_EQ(readBytes(file, 1'000'000), content);
    EXPECT_EQ(readBytes(file, 3), "xxx");
}

TEST_F(WholeFile, SaysWhyItCannotBeRead) {
    EXPECT_THAT(refusalOf<FileError>([&] { readBytes(folder / "gone.json", 9); }),
                mentions({"gone.json: There is no such file"}));
    EXPECT_THAT(refusalOf<FileError>([&] { readBytes(folder.path(), 9); }), mentions({"is a folder"}));
}

TEST_F(WholeFile, IsReplacedWithItsPermissionsAndNoLitter) {
    const fs::perms ownerOnly = fs::perms::owner_read | fs::perms::owner_write;
    fs::permissions(file, ownerOnly);
    writeWholeFile(file, "new");
    EXPECT_EQ(contentOf(file), "new");
    EXPECT_EQ(fs::status(file).permissions(), ownerOnly);
    EXPECT_THAT(folder.fileNames(), ElementsAre("plan.json"));
}

TEST_F(WholeFile, IsWrittenThroughALink) {
    fs::create_symlink(file, folder / "link.json");
    writeWholeFile(folder / "link.json", "new");
    EXPECT_TRUE(fs::is_symlink(folder / "link.json"));
    EXPECT_EQ(contentOf(file), "new");
}

TEST_F(WholeFile, APipeIsWrittenAndNotReplaced) {
    const fs::path pipe = folder / "pipe";
    ASSERT_EQ(mkfifo(pipe.c_str(), S_IRWXU), 0);
    auto received = std::async(std::launch::async, contentOf, pipe);
    checkWritable(pipe);
    writeWholeFile(pipe, "new");
    EXPECT_EQ(received.get(), "new");
    EXPECT_TRUE(fs::is_fifo(pipe));
}

TEST_F(WholeFile, StaysAsItWasIfWritingFailsHalfWay) {
    rlimit usual{};
    getrlimit(RLIMIT_FSIZE, &usual);
    const rlimit tight{1000, usual.rlim_max};
    std::signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &tight);
    const std::string fault = faultOfWriting(file, std::string(2000, 'x'));
    setrlimit(RLIMIT_FSIZE, &usual);

    EXPECT_THAT(fault, mentions({"plan.json: The file cannot be written"}));
    EXPECT_EQ(contentOf(file), "old");
    EXPECT_THAT(folder.fileNames(), ElementsAre("plan.json"));
}

TEST_F(WholeFile, IsNotReplacedIfReadOnly) {
    const ReadOnly readOnly(file);
    if (!readOnly.holds()) {
        GTEST_SKIP() << "This user may write any file.";
    }
    EXPECT_THAT(faultOfWriting(file), mentions({"plan.json", "read-only"}));
    EXPECT_EQ(contentOf(file), "old");
}

TEST_F(WholeFile, SaysWhyItCannotBeWritten) {
    EXPECT_THAT(faultOfWriting(folder / "gone" / "plan.json"), mentions({"folder does not exist"}));
    EXPECT_THAT(faultOfWriting(folder.path()), mentions({"is a folder"}));
}

TEST_F(WholeFile, ACheckChangesNothing) {
    checkWritable(file);
    checkWritable(folder / "new.json");
    EXPECT_THROW(checkWritable(folder / "gone" / "plan.json"), FileError);
    EXPECT_EQ(contentOf(file), "old");
    EXPECT_THAT(folder.fileNames(), ElementsAre("plan.json"));
}

} // namespace
} // namespace tourwright
