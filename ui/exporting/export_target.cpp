#include "exporting/export_target.h"

#include "disk/file_errors.h"
#include "disk/whole_file.h"
#include "document/project_files.h"
#include "plans/notice.h"

#include <QDesktopServices>
#include <QFileDialog>

namespace tourwright::ui {

void askForExportTarget(QWidget* parent, const QString& filter, const QString& suggestion,
                        std::function<void(const QString& path)> then) {
    const QFileInfo file(suggestion);
    auto* dialog =
        new QFileDialog(parent, QCoreApplication::translate("Export", "Export"), file.absolutePath(), filter);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(file.suffix());
    dialog->selectFile(file.fileName());
    QObject::connect(dialog, &QDialog::accepted, parent,
                     [dialog, then = std::move(then)] { then(dialog->selectedFiles().first()); });
    dialog->open();
}

void writeExport(const QString& path, std::string_view bytes) {
    if (ProjectFile::isDatabase(pathOf(path))) {
        throw InputError(aboutFile(
            pathOf(path), Text("This is a project, which an export never replaces. Choose another name.")));
    }
    writeWholeFile(pathOf(path), bytes);
}

void announceExport(Notice& notice, const QString& path) {
    notice.announce(QCoreApplication::translate("Export", "“%1” is saved.").arg(QFileInfo(path).fileName()),
                    QCoreApplication::translate("Export", "Open"),
                    [path] { QDesktopServices::openUrl(QUrl::fromLocalFile(path)); });
}

} // namespace tourwright::ui
