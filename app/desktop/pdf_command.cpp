#include "pdf_command.h"

#include "disk/file_errors.h"
#include "disk/user_folders.h"
#include "document/project_files.h"
#include "exporting/export_target.h"
#include "exporting/printout.h"
#include "places/base_map.h"
#include "roads/disk_cache.h"
#include "window/application.h"

#include <QApplication>

#include <iostream>

namespace tourwright::ui {
namespace {

/// Null if the day has no extract, or that is gone.
std::shared_ptr<const BaseMap> baseMapOf(const Travel& travel, const Surroundings& surroundings) {
    const auto* roads = std::get_if<OsmTravel>(&travel.standard);
    const std::filesystem::path extract =
        roads != nullptr ? extractPath(roads->file, surroundings.folder) : "";
    return std::filesystem::exists(extract) ? BaseMap::of(extract, DiskCache(surroundings.cacheFolder))
                                            : nullptr;
}

std::string sheetsOf(const ProjectFile& file, const std::optional<std::string>& planName) {
    const Project& project = file.project();
    const NamedPlan& plan = chosenPlan(project, planName);
    const Surroundings surroundings{
        .folder = file.path().parent_path(), .cacheFolder = userCacheFolder(), .answers = file.answers()};
    const Dispatch dispatch(Planner(project.problem, surroundings), plan, LineSource::Offline);
    return Printout(dispatch, baseMapOf(project.problem.travel, surroundings),
                    {PrintOptions::remembered().paper})
        .toPdf();
}

} // namespace

int writePdf(const QString& project, const std::optional<std::string>& plan, const QString& output) {
    constexpr int badInput = 2;
    constexpr int failed = 3;
    // The desktop's theme would want a display after all.
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    std::string name = "tourwright";
    char* arguments = name.data();
    int count = 1;
    const QApplication application(count, &arguments);
    setUpApplication();
    try {
        const ProjectFile file = ProjectFile::open(pathOf(project));
        writeExport(output, blamingFile(file.path(), [&] { return sheetsOf(file, plan); }));
        return 0;
    } catch (const std::exception& error) {
        std::cerr << "tourwright: " << error.what() << '\n';
        return dynamic_cast<const InputError*>(&error) != nullptr ? badInput : failed;
    }
}

} // namespace tourwright::ui
