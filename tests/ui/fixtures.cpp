#include "ui/fixtures.h"

#include "document/project_files.h"
#include "formats/json.h"
#include "window/application.h"

#include <QApplication>
#include <QSettings>

#include <sqlite3.h>

QT_BEGIN_NAMESPACE
void PrintTo(const QString& text, std::ostream* out) {
    *out << '"' << text.toStdString() << '"';
}
QT_END_NAMESPACE

namespace tourwright::ui {
namespace {

/// Ends the application after the last test, while Qt's own statics still live.
class ApplicationCleanup : public ::testing::Environment {
public:
    void TearDown() override { delete QApplication::instance(); }
};

[[maybe_unused]] const auto* const applicationCleanup =
    ::testing::AddGlobalTestEnvironment(new ApplicationCleanup);

void useUserFolders(const QString& root) {
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME"}) {
        qputenv(variable, root.toLocal8Bit() + '/' + variable);
    }
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, root);
    QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedKingdom));
}

} // namespace

Problem smallDay() {
    return problemFromJson(R"({"format": "tourwright-problem", "version": 1, "name": "Small day",
      "travel": {"kind": "estimate"},
      "locations": [
        {"id": "depot", "name": "Depot", "lat": 48.78, "lon": 9.18},
        {"id": "north", "name": "North Shop", "lat": 48.89, "lon": 9.19},
        {"id": "east", "name": "East Shop", "lat": 48.74, "lon": 9.31},
        {"id": "west", "name": "West Shop", "lat": 48.70, "lon": 9.01},
        {"id": "unused", "lat": 48.80, "lon": 9.00}],
      "vehicles": [
        {"id": "v1", "name": "Van 1", "starts": ["depot"], "start_window": ["6:00", null],
         "capacity": {"weight_kg": 1000}, "trailers": ["t1"], "load_time": 600},
        {"id": "v2", "name": "Van 2", "starts": ["depot"], "start_window": ["6:00", null],
         "capacity": {"weight_kg": 1000}}],
      "trailers": [{"id": "t1", "capacity": {"weight_kg": 100}}],
      "drivers": [{"id": "d1", "vehicles": ["v1", "v2"]}, {"id": "d2"}],
      "orders": [
        {"id": "o1", "name": "Flour", "load": {"weight_kg": 600},
         "delivery": [{"location": "north", "service": 900, "windows": [["8:00", "10:00"]]}]},
        {"id": "o2", "name": "Sugar", "load": {"weight_kg": 700}, "not_with": ["o1"],
         "delivery": [{"location": "east", "service": 900}]},
        {"id": "o3", "name": "Crates", "load": {"weight_kg": 90},
         "pickup": [{"location": "east", "service": 600}], "delivery": [{"location": "west", "service": 600}]},
        {"id": "o4", "name": "Acid", "products": [{"load": {"weight_kg": 5}, "hazardous": true}],
         "delivery": [{"location": "west"}]}]})");
}

bool eventually(const std::function<bool()>& condition) {
    return QTest::qWaitFor(condition, 60'000);
}

std::string queryFile(const QString& path, const std::string& sql) {
    sqlite3* database = nullptr;
    sqlite3_stmt* statement = nullptr;
    sqlite3_open_v2(path.toUtf8().constData(), &database, SQLITE_OPEN_READONLY, nullptr);
    sqlite3_prepare_v2(database, sql.c_str(), -1, &statement, nullptr);
    std::string value = sqlite3_step(statement) == SQLITE_ROW
                            ? reinterpret_cast<const char*>(sqlite3_column_text(statement, 0))
                            : sqlite3_errmsg(database);
    sqlite3_finalize(statement);
    sqlite3_close(database);
    return value;
}

void UiTest::SetUpTestSuite() {
    if (QApplication::instance() != nullptr) {
        return;
    }
    static const QTemporaryDir startFolder;
    static int argumentCount = 1;
    static std::string program = "ui_tests";
    static char* arguments = program.data();
    useUserFolders(startFolder.path());
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("QT_QUICK_BACKEND", "software");
    qputenv("TOURWRIGHT_TILES", "off");
    [[maybe_unused]] static const auto* application = new QApplication(argumentCount, &arguments);
    setUpApplication();
}

void UiTest::SetUp() {
    useUserFolders(folder_.path());
}

void DocumentTest::SetUp() {
    UiTest::SetUp();
    const Plan plan = Planner(smallDay()).solve({}, {.iterations = 200, .threads = 1}).plan;
    document.open(
        ProjectFile::create(pathOf(pathTo("day.tourdb")), {smallDay(), {{"Monday", plan}}, "Monday"}));
    settle();
}

void DocumentTest::settle() {
    ASSERT_TRUE(eventually([this] { return !document.isScheduling(); }));
    ASSERT_EQ(document.shown()->failure(), QString());
}

} // namespace tourwright::ui
