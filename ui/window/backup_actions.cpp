#include "window/backup_actions.h"

#include "common/banner.h"
#include "document/document.h"
#include "store/backups.h"
#include "window/dialogs.h"
#include "window/file_actions.h"

#include <QBoxLayout>
#include <QDir>
#include <QMainWindow>
#include <QMenu>

using namespace Qt::StringLiterals;

namespace tourwright::ui {
namespace {

QString timeOfBackup(const QFileInfo& backup) {
    return QLocale().toString(backup.lastModified(), QLocale::ShortFormat);
}

} // namespace

BackupActions::BackupActions(const WindowParts& parts)
    : QObject(&parts.window), parts_(parts), banner_(new Banner(u"backupBanner"_s)) {
    parts.banners.addWidget(banner_);
    connect(&parts.files, &FileActions::couldNotOpen, this, &BackupActions::offerLatest);
}

void BackupActions::addTo(QMenu& menu) {
    QMenu* backups = menu.addMenu(tr("Restore a Bac&kup"));
    backups->setObjectName(u"backups"_s);
    connect(backups, &QMenu::aboutToShow, this, [this, backups] { list(*backups); });
}

void BackupActions::list(QMenu& menu) {
    menu.clear();
    const QString project = parts_.document.path();
    for (const std::filesystem::path& path : backupsOf(pathOf(project))) {
        const QFileInfo backup(path);
        menu.addAction(tr("As It Was at %1").arg(timeOfBackup(backup)), this,
                       [this, project, backup] { restore(project, backup); });
    }
    if (menu.isEmpty()) {
        menu.addAction(tr("None yet. The first change makes one."))->setEnabled(false);
    }
}

void BackupActions::offerLatest(const QString& project) {
    if (const auto backups = backupsOf(pathOf(project)); !backups.empty()) {
        const QFileInfo latest(backups.front());
        banner_->announce(tr("“%1” could not be opened, but there is a backup from %2.")
                              .arg(QFileInfo(project).fileName(), timeOfBackup(latest)),
                          {{tr("Restore It"), [this, project, latest] { restore(project, latest); }},
                           {tr("Close"), [this] { banner_->hide(); }}},
                          Banner::Tone::Alarming);
    }
}

void BackupActions::restore(const QString& project, const QFileInfo& backup) {
    const QFileInfo original(project);
    const QDir folder =
        QFileInfo(original.absolutePath()).isWritable() ? original.absoluteDir() : QDir::home();
    const QString target = unusedProjectPath(folder, tr("%1 restored").arg(original.completeBaseName()));
    if (QFile copy(backup.filePath()); !copy.copy(target)) {
        showError(&parts_.window, tr("The backup could not be restored."),
                  QDir::toNativeSeparators(target) + u": "_s + copy.errorString());
        return;
    }
    banner_->hide();
    parts_.files.open(target);
}

} // namespace tourwright::ui
