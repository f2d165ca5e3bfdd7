#include "editors/travel_source_panel.h"

#include "common/format.h"
#include "document/document.h"
#include "document/travel_edits.h"
#include "model/keys.h"
#include "roads/extract_choice.h"
#include "window/preferences.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QPushButton>

namespace tourwright::ui {

TravelSourcePanel::TravelSourcePanel(Document& document)
    : document_(document),
      traffic_(
          new QLabel(tr("The time factor allows for traffic: with 1.2, every drive takes a fifth longer."))),
      choose_(new QPushButton(tr("&Choose the File…"))),
      sources_(ExtractChoice::makeHint()),
      consent_(new QCheckBox(tr("This server &may be told where the locations are"))),
      afresh_(new QPushButton(tr("Ask the Server A&fresh"))) {
    traffic_->setWordWrap(true);
    traffic_->setProperty("tone", QStringLiteral("muted"));
    afresh_->setToolTip(tr("The project keeps the server's answers, so that it can be planned offline."));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(10, 0, 8, 0);
    column->setSpacing(10);
    column->addWidget(traffic_);
    column->addWidget(consent_);
    for (QPushButton* button : {choose_, afresh_}) {
        button->setAutoDefault(false);
        column->addWidget(button, 0, Qt::AlignLeft);
    }
    column->addWidget(sources_);
    column->addStretch();

    connect(choose_, &QPushButton::clicked, this, &TravelSourcePanel::chooseExtract);
    connect(consent_, &QCheckBox::clicked, this, [this](bool agreed) {
        agreed ? Preferences().allowServer(server_) : Preferences().withdrawConsent(server_);
        afresh_->setEnabled(agreed);
        retry();
    });
    connect(afresh_, &QPushButton::clicked, this, [this] {
        document_.answers()->clear();
        retry();
    });
}

void TravelSourcePanel::display(const std::string& profile, std::size_t kind) {
    const TravelSource& stored = sourceOf(document_.records()->problem().travel, profile);
    const bool extract = std::holds_alternative<OsmTravel>(travelOfKind(kind));
    profile_ = profile;
    server_ = stored.index() == kind ? serverOf(stored) : std::string();
    setVisible(usesRoads({travelOfKind(kind)}));
    choose_->setVisible(extract);
    sources_->setVisible(extract);
    consent_->setVisible(!server_.empty());
    consent_->setChecked(Preferences().mayAsk(server_));
    afresh_->setVisible(!server_.empty());
    afresh_->setEnabled(consent_->isChecked());
}

void TravelSourcePanel::chooseExtract() {
    ExtractChoice::ask(document_, *this, [profile = profile_](Travel& travel, const std::string& file) {
        TravelSource& source = sourceOf(travel, profile);
        const auto* present = std::get_if<OsmTravel>(&source);
        source = OsmTravel{file, present != nullptr ? present->timeFactor : OsmTravel().timeFactor};
    });
}

void TravelSourcePanel::retry() {
    try {
        document_.retryRoads();
    } catch (const std::exception& error) {
        emit refused(Format::refusal(error));
    }
}

} // namespace tourwright::ui
