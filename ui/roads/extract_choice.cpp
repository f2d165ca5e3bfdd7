#include "roads/extract_choice.h"

#include "common/format.h"
#include "document/document.h"
#include "places/geocoding.h"
#include "window/dialogs.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QLabel>
#include <QPushButton>
#include <QStandardPaths>

using namespace Qt::StringLiterals;

namespace tourwright::ui {

void ExtractChoice::introduce(Document& document, QWidget& parent) {
    auto* dialog = new QDialog(&parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Plan on Real Roads"));
    auto* purpose = new QLabel(tr("One OpenStreetMap file of your region gives driving times on real roads, "
                                  "the restrictions for lorries, address search and a map. All of it works "
                                  "offline, and nothing leaves this computer."));
    purpose->setWordWrap(true);
    purpose->setMinimumWidth(dialog->fontMetrics().height() * 28);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(tr("&Choose the File…"), QDialogButtonBox::AcceptRole)->setDefault(true);
    auto* layout = new QVBoxLayout(dialog);
    layout->setContentsMargins(16, 16, 16, 16);
    layout->setSpacing(12);
    layout->setSizeConstraint(QLayout::SetFixedSize);
    layout->addWidget(purpose);
    layout->addWidget(makeHint());
    layout->addWidget(buttons);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    QObject::connect(dialog, &QDialog::accepted, &parent,
                     [&document, &parent] { ask(document, parent, useExtract); });
    dialog->open();
}

void ExtractChoice::ask(Document& document, QWidget& parent, Use use) {
    const auto& present = document.atlas().extract();
    const QString downloads = QStandardPaths::writableLocation(QStandardPaths::DownloadLocation);
    const QString folder = present && QFileInfo(*present).exists() ? QFileInfo(*present).absolutePath()
                           : QFileInfo::exists(downloads)          ? downloads
                                                          : QFileInfo(document.path()).absolutePath();
    auto* dialog = new QFileDialog(&parent, tr("Choose a Map Extract"), folder);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFile);
    dialog->setNameFilters({tr("OpenStreetMap extracts (*.pbf *.osm)"), tr("All files (*)")});
    QObject::connect(dialog, &QDialog::accepted, &parent, [&document, &parent, dialog, use = std::move(use)] {
        try {
            take(document, dialog->selectedFiles().first(), use);
        } catch (const std::exception& error) {
            showError(&parent, tr("The map extract could not be used."), Format::refusal(error));
        }
    });
    dialog->open();
}

void ExtractChoice::take(Document& document, const QString& path, const Use& use) {
    const QString relative = QFileInfo(document.path()).absoluteDir().relativeFilePath(path);
    const Travel before = document.project().problem.travel;
    document.edit(tr("Choose a map extract"), [&](Project& project) {
        use(project.problem.travel, (relative.startsWith(u"../") ? path : relative).toStdString());
    });
    // The file is back in its place, or is a newer one of the same name.
    if (document.project().problem.travel == before) {
        document.retryRoads();
    }
}

QLabel* ExtractChoice::makeHint() {
    auto* hint =
        new QLabel(tr("Such files end in .osm.pbf, and are free: <a href='%1'>Geofabrik</a> has states "
                      "and districts, and <a href='%2'>BBBike</a> cuts out any area. Take the smallest "
                      "that covers all your locations.")
                       .arg(u"https://download.geofabrik.de/"_s, u"https://extract.bbbike.org/"_s));
    hint->setTextFormat(Qt::RichText);
    hint->setWordWrap(true);
    hint->setOpenExternalLinks(true);
    hint->setTextInteractionFlags(Qt::TextBrowserInteraction);
    hint->setProperty("tone", u"muted"_s);
    return hint;
}

} // namespace tourwright::ui
