#include "store/project_file.h"

#include "disk/file_errors.h"
#include "disk/whole_file.h"
#include "model/limits.h"
#include "model/validation.h"
#include "store/answers.h"
#include "store/backups.h"
#include "store/migration.h"
#include "store/project_tables.h"

#include <SQLiteCpp/SQLiteCpp.h>
#include <sqlite3.h>

#include <functional>

namespace tourwright {
namespace {

namespace fs = std::filesystem;
using namespace std::string_view_literals;

constexpr std::string_view sqliteMagic = "SQLite format 3\0"sv;
constexpr int busyMilliseconds = 2000;

InputError noProject() {
    return InputError(Text("This is no Tourwright project. Choose a .tourdb file that Tourwright wrote."));
}

[[noreturn]] void rethrowForUser(const SQLite::Exception& error, const fs::path& path) {
    switch (error.getErrorCode()) {
    case SQLITE_BUSY:
    case SQLITE_LOCKED:
        throw FileError(
            aboutFile(path, Text("Another program is using the project. Try again in a moment.")));
    case SQLITE_READONLY:
    case SQLITE_PERM: throw cannotWrite(path, std::make_error_code(std::errc::permission_denied));
    case SQLITE_FULL: throw cannotWrite(path, std::make_error_code(std::errc::no_space_on_device));
    case SQLITE_CONSTRAINT:
        throw InputError(aboutFile(path, Text("The project contradicts itself (%1), and was not saved. Undo "
                                              "the last change.",
                                              error.what())));
    case SQLITE_ERROR:
    case SQLITE_CORRUPT:
    case SQLITE_NOTADB:
        throw InputError(aboutFile(path, store::damaged(Text::verbatim(error.what())).message()));
    default:
        throw FileError(
            aboutFile(path, Text("The project cannot be used (%1). Check its permissions and its drive.",
                                 error.what())));
    }
}

/// Runs `work`, and lets only errors for users escape, with the file's name.
void onFile(const fs::path& path, const std::function<void()>& work) {
    try {
        blamingFile(path, work);
    } catch (const SQLite::Exception& error) {
        rethrowForUser(error, path);
    }
}

/// SQLite falls back to reading if the file may not be written.
SQLite::Database connect(const fs::path& path) {
    // An absolute path is never taken for a URI or for ":memory:".
    SQLite::Database database(displayName(fs::absolute(path)), SQLite::OPEN_READWRITE, busyMilliseconds);
    database.exec("PRAGMA trusted_schema = OFF");
    // A view in place of a table could yield rows for ever.
    sqlite3_db_config(database.getHandle(), SQLITE_DBCONFIG_ENABLE_VIEW, 0, nullptr);
    return database;
}

SQLite::Database connectToProject(const fs::path& path) {
    if (readBytes(path, sqliteMagic.size()) != sqliteMagic) {
        throw noProject();
    }
    SQLite::Database database = connect(path);
    if (database.execAndGet("PRAGMA application_id").getInt() != store::applicationId) {
        throw noProject();
    }
    store::migrate(database, store::schemaSteps());
    return database;
}

/// Counting is quick, and reading is not.
void checkRowCounts(SQLite::Database& database) {
    for (const store::RecordTable& table : {store::locationsTable, store::vehiclesTable, store::trailersTable,
                                            store::driversTable, store::ordersTable}) {
        checkCount(table.name,
                   database.execAndGet(std::string("SELECT count(*) FROM ") + table.name).getInt64());
    }
}

Project read(SQLite::Database& database) {
    store::Tables tables(database);
    return store::readProject(tables);
}

void write(SQLite::Database& database, const Project* before, const Project& after) {
    store::Tables tables(database);
    store::writeProject(tables, before, after);
}

/// What is damaged, or is no project at all, gets no backup.
void backUpIfProject(const fs::path& path) {
    try {
        SQLite::Database database = connect(path);
        if (database.execAndGet("PRAGMA application_id").getInt() == store::applicationId) {
            store::backUp(database, path);
        }
    } catch (const SQLite::Exception&) {
        return;
    }
}

void writeNewFile(const fs::path& path, const Project& project, const AnswerCache::Topics& answers) {
    Replacement replacement(path);
    {
        SQLite::Database database = connect(replacement.draft());
        database.exec("PRAGMA journal_mode = MEMORY"); // A draft that fails is thrown away whole.
        database.exec("PRAGMA application_id = " + std::to_string(store::applicationId));
        store::migrate(database, store::schemaSteps());
        SQLite::Transaction transaction(database);
        write(database, nullptr, project);
        store::writeAnswers(database, {}, answers);
        transaction.commit();
    }
    backUpIfProject(path);
    // SQLite would play a journal that a crash left beside the old file into the new one.
    for (const char* suffix : {"-journal", "-wal", "-shm"}) {
        std::error_code ignored;
        fs::remove(fs::path(replacement.destination()) += suffix, ignored);
    }
    replacement.commit();
}

fs::file_time_type modifiedAt(const fs::path& path) {
    std::error_code ignored;
    return fs::last_write_time(path, ignored);
}

bool hasMoved(const SQLite::Database& database) {
    int moved = 0;
    sqlite3_file_control(database.getHandle(), "main", SQLITE_FCNTL_HAS_MOVED, &moved);
    return moved != 0;
}

/// Changes whenever another connection commits.
std::int64_t dataVersionOf(SQLite::Database& database) {
    return database.execAndGet("PRAGMA data_version").getInt64();
}

} // namespace

struct ProjectFile::State {
    fs::path path;
    Project project;
    std::optional<SQLite::Database> database;
    /// Signs that the file still holds `project`. Without them, it is read again and compared.
    fs::file_time_type modified;
    std::optional<std::int64_t> dataVersion;
    std::shared_ptr<AnswerCache> answers;
    /// What the file holds of them, and their revision at that time.
    AnswerCache::Topics savedAnswers;
    std::size_t savedRevision = 0;

    void startWith(AnswerCache::Topics topics) {
        savedAnswers = topics;
        answers = std::make_shared<AnswerCache>(std::move(topics));
    }

    /// A connection does not notice that its file was copied over, or replaced by another.
    void reconnectIfStale() {
        if (!dataVersion || modifiedAt(path) != modified || hasMoved(*database)) {
            reconnect();
        }
    }

    void reconnect() {
        dataVersion.reset();
        modified = modifiedAt(path);
        database = connectToProject(path);
    }
};

bool ProjectFile::isDatabase(const fs::path& path) {
    // Looking into a pipe would take away what its reader needs.
    std::error_code ignored;
    try {
        return fs::is_regular_file(path, ignored) && readBytes(path, sqliteMagic.size()) == sqliteMagic;
    } catch (const FileError&) {
        return false;
    }
}

ProjectFile ProjectFile::create(const fs::path& path, Project project, const AnswerCache& answers) {
    auto state = std::make_unique<State>(State{path, std::move(project)});
    onFile(path, [&] {
        validate(state->project.problem);
        state->startWith(answers.topics());
        writeNewFile(path, state->project, state->savedAnswers);
        state->reconnect();
        state->dataVersion = dataVersionOf(*state->database);
    });
    return ProjectFile(std::move(state));
}

ProjectFile ProjectFile::open(const fs::path& path) {
    auto state = std::make_unique<State>(State{path});
    onFile(path, [&] {
        state->reconnect();
        SQLite::Database& database = *state->database;
        const SQLite::Transaction snapshot(database);
        checkRowCounts(database);
        store::checkIntegrity(database);
        state->project = read(database);
        state->startWith(store::readAnswers(database));
        state->dataVersion = dataVersionOf(database);
        validate(state->project.problem);
    });
    return ProjectFile(std::move(state));
}

ProjectFile::ProjectFile(std::unique_ptr<State> state) : state_(std::move(state)) {}
ProjectFile::ProjectFile(ProjectFile&& other) noexcept = default;
ProjectFile& ProjectFile::operator=(ProjectFile&& other) noexcept = default;
ProjectFile::~ProjectFile() = default;

const fs::path& ProjectFile::path() const {
    return state_->path;
}

const Project& ProjectFile::project() const {
    return state_->project;
}

void ProjectFile::save(Project project) {
    State& state = *state_;
    onFile(state.path, [&] {
        validate(project.problem);
        state.reconnectIfStale();
        SQLite::Database& database = *state.database;
        if (store::isBackupDue(state.path)) {
            store::backUp(database, state.path);
        }
        SQLite::Transaction transaction(database, SQLite::TransactionBehavior::IMMEDIATE);
        const std::int64_t dataVersion = dataVersionOf(database);
        if (dataVersion != state.dataVersion && read(database) != state.project) {
            throw FileError(
                aboutFile(state.path, Text("Another program has changed the project since it was "
                                           "opened. Open it again, or save under another name.")));
        }
        write(database, &state.project, project);
        transaction.commit();
        state.dataVersion = dataVersion;
    });
    state.modified = modifiedAt(state.path);
    state.project = std::move(project);
    saveAnswers();
}

const std::shared_ptr<AnswerCache>& ProjectFile::answers() const {
    return state_->answers;
}

void ProjectFile::saveAnswers() {
    State& state = *state_;
    const std::size_t revision = state.answers->revision();
    if (revision == state.savedRevision) {
        return;
    }
    AnswerCache::Topics topics = state.answers->topics();
    try {
        state.reconnectIfStale();
        SQLite::Transaction transaction(*state.database, SQLite::TransactionBehavior::IMMEDIATE);
        store::writeAnswers(*state.database, state.savedAnswers, topics);
        transaction.commit();
    } catch (const std::runtime_error&) {
        return; // Nothing of the user's is lost, and the next edit will say what is wrong with the file.
    }
    state.modified = modifiedAt(state.path);
    state.savedAnswers = std::move(topics);
    state.savedRevision = revision;
}

} // namespace tourwright
