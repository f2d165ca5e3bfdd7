#include "document/project_files.h"

#include "disk/whole_file.h"
#include "formats/files.h"
#include "formats/json.h"
#include "model/error.h"
#include "travel/surroundings.h"

#include <QDir>
#include <QRegularExpression>
#include <QResource>
#include <QStandardPaths>

using namespace Qt::StringLiterals;

namespace tourwright::ui {
namespace {

QDir dataFolder() {
    const QDir folder(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation));
    folder.mkpath(u"."_s);
    return folder;
}

std::optional<ProjectFile> openIfItHolds(const QString& path, const Problem& problem) {
    try {
        ProjectFile file = ProjectFile::open(pathOf(path));
        return file.project().problem == problem ? std::optional(std::move(file)) : std::nullopt;
    } catch (const Error&) {
        return std::nullopt;
    }
}

QString numberedPath(const QDir& folder, const QString& name, int number) {
    return folder.filePath((number == 1 ? name : name + u'-' + QString::number(number)) + u".tourdb"_s);
}

bool isTaken(const QString& path) {
    return QFileInfo::exists(path) || QFileInfo(path).isSymLink();
}

ProjectFile projectFor(Project project, const QDir& folder, const QString& name) {
    for (int number = 1; isTaken(numberedPath(folder, name, number)); ++number) {
        if (auto file = openIfItHolds(numberedPath(folder, name, number), project.problem)) {
            return std::move(*file);
        }
    }
    return ProjectFile::create(pathOf(unusedProjectPath(folder, name)), std::move(project));
}

} // namespace

std::filesystem::path pathOf(const QString& path) {
    return QFileInfo(path).filesystemAbsoluteFilePath();
}

QString unusedProjectPath(const QDir& folder, const QString& name) {
    int number = 1;
    while (isTaken(numberedPath(folder, name, number))) {
        ++number;
    }
    return numberedPath(folder, name, number);
}

ProjectFile openOrImport(const QString& path, const std::function<void(const Text&)>& onRemark) {
    const QFileInfo file(path);
    if (file.suffix() == u"tourdb" || ProjectFile::isDatabase(pathOf(path))) {
        return ProjectFile::open(pathOf(path));
    }
    Reading reading = readProblemInFull(pathOf(path));
    if (onRemark) {
        std::ranges::for_each(reading.remarks, onRemark);
    }
    const QDir folder = QFileInfo(file.absolutePath()).isWritable() ? file.absoluteDir() : dataFolder();
    rebaseExtracts(reading.problem.travel, pathOf(path).parent_path(), folder.filesystemAbsolutePath());
    return projectFor(projectOf(std::move(reading)), folder, file.completeBaseName());
}

ProjectFile createFrom(const QString& origin, const QString& path, Project project,
                       const AnswerCache& answers) {
    rebaseExtracts(project.problem.travel, pathOf(origin).parent_path(), pathOf(path).parent_path());
    return ProjectFile::create(pathOf(path), std::move(project), answers);
}

bool isSpreadsheet(const QString& path) {
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (QFile text(path); suffix == u"txt" && text.open(QIODevice::ReadOnly)) {
        // Their tables are numbers with blanks between them, below a few words in capitals.
        static const QRegularExpression foreign(
            uR"(\A[\s\d.+-]+\z|^\s*(VEHICLE|CUSTOMER)\s*$|_SECTION|^\s*DIMENSION\s*:|\A\s*\{|^Route #)"_s,
            QRegularExpression::MultilineOption);
        return !QString::fromUtf8(text.read(1000)).contains(foreign);
    }
    return QStringList{u"csv"_s, u"tsv"_s, u"xlsx"_s, u"xlsm"_s, u"xls"_s, u"ods"_s}.contains(suffix);
}

bool isDemoProject(const QString& path) {
    const QFileInfo file(path);
    return file.absoluteDir() == dataFolder() && file.fileName().contains(u"-demo");
}

ProjectFile openDemoProject(Demo demo) {
    const auto contentOf = [](const QString& name) {
        return QResource(u":/demo/"_s + name).uncompressedData().toStdString();
    };
    if (const QString extract = u"aachen.osm.pbf"_s; demo == Demo::Aachen && !dataFolder().exists(extract)) {
        writeWholeFile(pathOf(dataFolder().filePath(extract)), contentOf(extract));
    }
    const QString town = demo == Demo::Aachen ? u"aachen"_s : u"stuttgart"_s;
    return projectFor({problemFromJson(contentOf(town + u".json"_s))}, dataFolder(), town + u"-demo"_s);
}

} // namespace tourwright::ui
