#pragma once

#include "model/answer_cache.h"
#include "model/project.h"

#include <filesystem>
#include <memory>

namespace tourwright {

/// An open .tourdb file. Failures are an InputError or a FileError that names the file.
class ProjectFile {
public:
    /// Whether the file is an SQLite database, and so is for open() and not for a text reader.
    static bool isDatabase(const std::filesystem::path& path);

    /// Writes a new file. One that is already there is replaced only once the new one is whole.
    static ProjectFile create(const std::filesystem::path& path, Project project,
                              const AnswerCache& answers = {});

    /// Reads the file, and migrates it first if an earlier version wrote it.
    static ProjectFile open(const std::filesystem::path& path);

    ProjectFile(ProjectFile&& other) noexcept;
    ProjectFile& operator=(ProjectFile&& other) noexcept;
    ~ProjectFile();

    const std::filesystem::path& path() const;

    /// What the file holds.
    const Project& project() const;

    /// Makes the file hold `project`, in one transaction that writes only the records that differ.
    /// If that fails, or another program has changed the file since it was read, nothing changes.
    void save(Project project);

    /// What servers and extracts have answered for this project. Never null, and no part of its history.
    const std::shared_ptr<AnswerCache>& answers() const;

    /// Writes the answers that have changed, as save() also does. If the file is read-only or busy, they
    /// wait.
    void saveAnswers();

private:
    struct State;
    explicit ProjectFile(std::unique_ptr<State> state);

    std::unique_ptr<State> state_;
};

} // namespace tourwright
