#include "editors/travel_page.h"

#include "common/format.h"
#include "document/document.h"
#include "document/travel_edits.h"
#include "editors/form.h"
#include "editors/matrix_model.h"
#include "editors/travel_source_panel.h"
#include "model/keys.h"
#include "window/preferences.h"

#include <QComboBox>
#include <QGridLayout>
#include <QHeaderView>
#include <QInputDialog>
#include <QLabel>
#include <QPushButton>
#include <QTableView>

using namespace Qt::StringLiterals;

namespace tourwright::ui {
namespace {

QComboBox* addPicker(QGridLayout& grid, int row, const QString& title, QComboBox* picker) {
    auto* label = new QLabel(title);
    label->setProperty("tone", u"muted"_s);
    label->setBuddy(picker);
    label->setMinimumWidth(label->fontMetrics().height() * 11 / 2);
    grid.addWidget(label, row, 0);
    grid.addWidget(picker, row, 1);
    return picker;
}

/// Such a kind is stored only once its file or its server has been entered.
bool needsAddress(std::size_t kind) {
    return usesRoads({travelOfKind(kind)});
}

/// Whoever types a server's address agrees that it is asked.
std::vector<Column> withConsent(std::vector<Column> columns, const std::string& profile) {
    for (Column& column : columns) {
        if (column.key.ends_with(".url")) {
            column.write = [profile, write = column.write](Project& project, const auto&... typed) {
                write(project, typed...);
                Preferences().allowServer(serverOf(sourceOf(project.problem.travel, profile)));
            };
        }
    }
    return columns;
}

} // namespace

TravelPage::TravelPage(Document& document)
    : document_(document),
      profiles_(new QComboBox),
      remove_(new QPushButton(tr("&Remove"))),
      kinds_(new QComboBox),
      figures_(new QComboBox),
      form_(new Form(document)),
      panel_(new TravelSourcePanel(document)),
      matrix_(new MatrixModel(document, this)),
      table_(makeTable()),
      refusal_(new QLabel) {
    kinds_->setObjectName(u"travelKind"_s);
    kinds_->addItems({tr("An estimate from latitude and longitude"), tr("Straight lines between X and Y"),
                      tr("A table of distances and times"), tr("An OpenStreetMap extract"),
                      tr("An OSRM server"), tr("A Valhalla server")});
    refusal_->setObjectName(u"refusal"_s);
    refusal_->setTextFormat(Qt::PlainText);
    refusal_->setWordWrap(true);
    auto* add = new QPushButton(tr("&Add…"));
    add->setAutoDefault(false);
    remove_->setAutoDefault(false);

    auto* grid = new QGridLayout;
    grid->setContentsMargins(10, 0, 8, 0);
    grid->setHorizontalSpacing(6);
    grid->setColumnStretch(1, 1);
    addPicker(*grid, 0, tr("&Profile"), profiles_)
        ->setToolTip(tr("A vehicle whose form names a profile travels by that one."));
    grid->addWidget(add, 0, 2);
    grid->addWidget(remove_, 0, 3);
    addPicker(*grid, 1, tr("&Source"), kinds_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 10, 0, 0);
    layout->addLayout(grid);
    layout->addWidget(refusal_);
    layout->addWidget(form_);
    layout->addWidget(panel_, 1);
    layout->addWidget(table_, 1);

    connect(profiles_, &QComboBox::activated, this,
            [this] { listProfiles(profiles_->currentData().toString()); });
    connect(&document, &Document::recordsChanged, this,
            [this] { listProfiles(profiles_->currentData().toString()); });
    connect(kinds_, &QComboBox::activated, this, &TravelPage::chooseKind);
    connect(figures_, &QComboBox::activated, this, &TravelPage::showKind);
    connect(matrix_, &MatrixModel::refused, this, &TravelPage::showRefusal);
    connect(panel_, &TravelSourcePanel::refused, this, &TravelPage::showRefusal);
    connect(add, &QPushButton::clicked, this, &TravelPage::addProfile);
    connect(remove_, &QPushButton::clicked, this, [this] {
        change(tr("Remove a travel profile"),
               [this](Problem& problem) { TravelEdits::removeProfile(problem, profile()); });
    });
    listProfiles({});
}

QWidget* TravelPage::makeTable() {
    figures_->addItems(
        {tr("Distances, from each row to each column"), tr("Times, from each row to each column")});
    auto* view = new QTableView;
    view->setAccessibleName(tr("Travel table"));
    view->setModel(matrix_);
    view->setWordWrap(false);
    view->setTabKeyNavigation(false);
    view->horizontalHeader()->setTextElideMode(Qt::ElideRight);
    view->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    view->horizontalHeader()->setDefaultSectionSize(fontMetrics().height() * 8);
    view->verticalHeader()->setMaximumWidth(fontMetrics().height() * 12);
    auto* table = new QWidget;
    auto* grid = new QGridLayout(table);
    grid->setContentsMargins(10, 0, 8, 0);
    grid->setColumnStretch(1, 1);
    addPicker(*grid, 0, tr("S&how"), figures_);
    grid->addWidget(view, 1, 0, 1, 2);
    return table;
}

std::string TravelPage::profile() const {
    return profiles_->currentData().toString().toStdString();
}

void TravelPage::listProfiles(const QString& wanted) {
    const Travel& travel = document_.records()->problem().travel;
    profiles_->clear();
    profiles_->addItem(tr("Standard"), QString());
    for (const auto& [name, source] : travel.profiles) {
        profiles_->addItem(QString::fromStdString(name), QString::fromStdString(name));
    }
    profiles_->setCurrentIndex(std::max(0, profiles_->findData(wanted)));
    remove_->setEnabled(!profile().empty());
    kinds_->setCurrentIndex(static_cast<int>(sourceOf(travel, profile()).index()));
    showKind();
}

void TravelPage::showKind() {
    const auto kind = static_cast<std::size_t>(kinds_->currentIndex());
    const bool pending = kind != sourceOf(document_.records()->problem().travel, profile()).index();
    form_->display({{.key = "travel",
                     .note = pending && needsAddress(kind) ? tr("Fill this in to switch to it.") : QString(),
                     .fields = withConsent(travelColumns(profile(), kind), profile())}},
                   {0}, tr("the travel"));
    panel_->display(profile(), kind);
    matrix_->display(profile(), static_cast<MatrixModel::Figure>(figures_->currentIndex()));
    table_->setVisible(std::holds_alternative<MatrixTravel>(travelOfKind(kind)));
    refusal_->hide();
}

void TravelPage::chooseKind(int kind) {
    if (needsAddress(kind)) {
        showKind();
    } else {
        change(tr("Change the source of travel"),
               [&](Problem& problem) { TravelEdits::setKind(problem, profile(), kind); });
    }
}

void TravelPage::addProfile() {
    const QString name =
        QInputDialog::getText(this, tr("New Travel Profile"), tr("Name, such as “Lorry”:")).trimmed();
    if (!name.isEmpty()) {
        change(tr("Add a travel profile"),
               [&](Problem& problem) { TravelEdits::addProfile(problem, name.toStdString()); });
    }
    if (!name.isEmpty() && refusal_->isHidden()) {
        listProfiles(name);
    }
}

void TravelPage::change(const QString& stepName, const std::function<void(Problem&)>& change) {
    showKind();
    try {
        document_.edit(stepName, [&](Project& project) { change(project.problem); });
    } catch (const std::exception& error) {
        showRefusal(Format::refusal(error));
    }
}

void TravelPage::showRefusal(const QString& reason) {
    refusal_->setText(reason);
    refusal_->show();
}

} // namespace tourwright::ui
