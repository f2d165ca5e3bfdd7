#include "lab/protocol_bar.h"

#include "lab/method_names.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QHBoxLayout>
#include <QMenu>
#include <QPushButton>

using namespace Qt::StringLiterals;

namespace tourwright::ui {

ProtocolBar::ProtocolBar()
    : methods_(new QPushButton),
      cases_(new QComboBox),
      runs_(new QSpinBox),
      seconds_(new QDoubleSpinBox),
      alpha_(new QDoubleSpinBox) {
    auto* menu = new QMenu(this);
    for (const Algorithm algorithm : availableAlgorithms()) {
        addChoice(*menu, {algorithm}, MethodNames::withOrigin(algorithm));
    }
    menu->addSeparator();
    for (const Algorithm algorithm : availableAlgorithms()) {
        if (hasStages(algorithm)) {
            QMenu* mixtures = menu->addMenu(tr("%1 with the TSP Stage").arg(MethodNames::of(algorithm)));
            for (const TspMethod stage : tspMethods()) {
                addChoice(*mixtures, {algorithm, stage}, MethodNames::of(stage));
            }
        }
    }
    methods_->setMenu(menu);
    cases_->addItems({tr("This day"), tr("The paper's eight shapes")});
    runs_->setRange(1, 1000);
    runs_->setPrefix(tr("Runs: "));
    seconds_->setRange(0.1, 3600);
    seconds_->setDecimals(1);
    seconds_->setSuffix(tr(" s each"));
    alpha_->setDecimals(3);
    alpha_->setRange(0.001, 0.5);
    alpha_->setSingleStep(0.01);
    alpha_->setPrefix(u"α = "_s);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    const auto add = [row](QWidget* field, const QString& name, const QString& purpose) {
        field->setObjectName(name);
        field->setAccessibleName(purpose);
        field->setToolTip(purpose);
        row->addWidget(field);
    };
    add(methods_, u"compareMethods"_s, tr("The algorithms to compare"));
    add(cases_, u"compareCases"_s, tr("The days on which they are compared"));
    add(runs_, u"compareRuns"_s, tr("Runs of each algorithm on each day, each with another seed"));
    add(seconds_, u"compareSeconds"_s, tr("The time limit of each run"));
    add(alpha_, u"compareAlpha"_s, tr("The level of significance"));
    row->addStretch();
    connect(cases_, &QComboBox::currentIndexChanged, this, &ProtocolBar::noteChange);
    connect(runs_, &QSpinBox::valueChanged, this, &ProtocolBar::noteChange);
    connect(seconds_, &QDoubleSpinBox::valueChanged, this, &ProtocolBar::noteChange);
    display({.methods = lab::paperProtocol().methods});
}

void ProtocolBar::addChoice(QMenu& menu, const Method& method, const QString& name) {
    QAction* action = menu.addAction(name);
    action->setObjectName(u"method:"_s + QString::fromStdString(keyOf(method)));
    action->setCheckable(true);
    connect(action, &QAction::toggled, this, &ProtocolBar::noteChange);
    choices_.emplace_back(method, action);
}

lab::Protocol ProtocolBar::protocol() const {
    lab::Protocol protocol{
        .runs = runs_->value(), .options = {.seconds = seconds_->value()}, .alpha = alpha_->value()};
    for (const auto& [method, action] : choices_) {
        if (action->isChecked()) {
            protocol.methods.push_back(method);
        }
    }
    return protocol;
}

bool ProtocolBar::usesPaperCases() const {
    return cases_->currentIndex() == 1;
}

void ProtocolBar::choosePaperProtocol() {
    cases_->setCurrentIndex(1);
    display(lab::paperProtocol());
}

void ProtocolBar::display(const lab::Protocol& protocol) {
    for (const auto& [method, action] : choices_) {
        action->setChecked(std::ranges::count(protocol.methods, method) > 0);
    }
    runs_->setValue(protocol.runs);
    seconds_->setValue(protocol.options.seconds);
    alpha_->setValue(protocol.alpha);
}

void ProtocolBar::noteChange() {
    methods_->setText(tr("Algorithms (%1)").arg(protocol().methods.size()));
    emit changed();
}

} // namespace tourwright::ui
