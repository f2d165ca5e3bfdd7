#pragma once

#include "model/answer_cache.h"
#include "model/progress.h"
#include "model/travel.h"

#include <filesystem>

namespace tourwright {

/// What travel on roads needs beside the problem. As it is by default, it writes no file and asks no server.
struct Surroundings {
    /// Where a relative path to an extract starts: the folder of the problem or the project.
    std::filesystem::path folder;
    /// Where prepared roads are kept between runs, usually userCacheFolder(). Empty: nowhere.
    std::filesystem::path cacheFolder;
    /// Legs and lines that are known. New ones are added. Never null; usually ProjectFile::answers().
    std::shared_ptr<AnswerCache> answers = std::make_shared<AnswerCache>();
    /// Whether the user agrees that this server is asked, and so learns the places. Called, on any thread,
    /// only when answers are lacking. If it is absent or says no, the work ends with ConsentNeeded.
    std::function<bool(const std::string& url)> mayAsk;
    /// Called on any thread that works out travel or lines, for as long as a copy of the Planner lives.
    OnProgress onProgress;
};

/// An extract is not where the problem says, and the known answers do not suffice.
class MissingExtract : public FileError {
public:
    MissingExtract(std::string file, const std::filesystem::path& path);

    /// As OsmTravel::file spells it.
    const std::string& file() const { return file_; }

private:
    std::string file_;
};

/// A server would have to be asked, and Surroundings::mayAsk did not agree. Nothing was sent.
class ConsentNeeded : public Error {
public:
    explicit ConsentNeeded(std::string url);

    const std::string& url() const { return url_; }

private:
    std::string url_;
};

/// Where the extract that OsmTravel::file names should be.
std::filesystem::path extractPath(const std::string& file, const std::filesystem::path& folder);

/// Rewrites the relative paths of extracts, for a copy of the problem that goes to another folder.
/// A path that leads to no file stays as the user wrote it.
void rebaseExtracts(Travel& travel, const std::filesystem::path& fromFolder,
                    const std::filesystem::path& toFolder);

} // namespace tourwright
