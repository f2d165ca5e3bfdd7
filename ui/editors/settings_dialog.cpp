#include "editors/settings_dialog.h"

#include "document/document.h"
#include "editors/form.h"
#include "editors/travel_page.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QLabel>
#include <QTabWidget>

namespace tourwright::ui {
namespace {

std::vector<FormSection> settingsSections() {
    std::vector<FormSection> sections{
        {.key = "day"},
        {.key = "settings",
         .title = SettingsDialog::tr("Time windows"),
         .note = SettingsDialog::tr("How far a stop may miss its window. With 0 min, an order that cannot be "
                                    "on time stays unassigned.")},
        {.key = "weights",
         .title = SettingsDialog::tr("Weights"),
         .note = SettingsDialog::tr(
             "Factors on the costs per km, per hour, and per tour and stop. Raise one to save more of it.")},
        {.key = "fairness",
         .title = SettingsDialog::tr("Fair tours"),
         .note = SettingsDialog::tr("What a plan may cost beyond the cheapest, if its tours are then more "
                                    "alike in working time. 0 turns this off.")}};
    for (Column& column : settingsColumns()) {
        const auto home =
            std::ranges::find(sections, column.key.substr(0, column.key.find('.')), &FormSection::key);
        (home == sections.end() ? sections.front() : *home).fields.push_back(std::move(column));
    }
    return sections;
}

} // namespace

SettingsDialog::SettingsDialog(Document& document, QWidget* parent, Page page) : QDialog(parent) {
    setWindowTitle(tr("Project Settings"));
    auto* general = new Form(document, 10);
    general->setContentsMargins(0, 8, 0, 0);
    const auto refresh = [general] { general->display(settingsSections(), {0}, tr("the project")); };
    connect(&document, &Document::recordsChanged, this, refresh);
    refresh();

    auto* tabs = new QTabWidget;
    tabs->addTab(general, tr("&General"));
    tabs->addTab(new TravelPage(document), tr("&Travel"));
    tabs->setCurrentIndex(static_cast<int>(page));
    auto* note = new QLabel(tr("Changes are saved at once, and can be undone."));
    note->setProperty("tone", QStringLiteral("muted"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* foot = new QHBoxLayout;
    foot->setContentsMargins(10, 0, 8, 0);
    foot->addWidget(note);
    foot->addWidget(buttons);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(tabs);
    layout->addLayout(foot);
    resize(fontMetrics().height() * 40, fontMetrics().height() * 32);
}

void SettingsDialog::present(Document& document, QWidget& parent, Page page) {
    auto* dialog = new SettingsDialog(document, &parent, page);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->open();
}

} // namespace tourwright::ui
