#include "window/plan_actions.h"

#include "common/format.h"
#include "document/document.h"
#include "document/optimiser.h"
#include "lab/method_names.h"
#include "lab/parameters_dialog.h"
#include "window/dialogs.h"
#include "window/preferences.h"

#include <QComboBox>
#include <QMenu>
#include <QRandomGenerator>
#include <QToolBar>
#include <QToolButton>

using namespace Qt::StringLiterals;

namespace tourwright::ui {
namespace {

QComboBox* makePicker(const QString& name, const QString& purpose, QWidget& window) {
    auto* picker = new QComboBox(&window);
    picker->setObjectName(name);
    picker->setAccessibleName(purpose);
    picker->setToolTip(purpose);
    picker->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    return picker;
}

} // namespace

PlanActions::PlanActions(Document& document, Optimiser& optimiser, Preferences& preferences, QWidget& window)
    : document_(document),
      optimiser_(optimiser),
      preferences_(preferences),
      window_(window),
      algorithm_(makePicker(u"algorithm"_s, tr("How to search"), window)),
      time_(makePicker(u"time"_s, tr("How long to search"), window)) {
    fillPickers();
    connect(&optimiser, &Optimiser::concluded, this,
            [this](const QString& finding) { showNotice(&window_, finding); });
    connect(&optimiser, &Optimiser::failed, this,
            [this](const QString& why) { showError(&window_, tr("Optimising did not succeed."), why); });
}

void PlanActions::addTo(QMenu& menu, QToolBar& toolBar) {
    optimise_ = menu.addAction(themedIcon("play"), tr("&Optimise"), Qt::Key_F5, this, &PlanActions::optimise);
    optimise_->setToolTip(tr("Search for better tours, going on from this plan (F5)"));
    stop_ = menu.addAction(themedIcon("stop"), tr("&Stop"), QKeySequence(Qt::SHIFT | Qt::Key_F5), &optimiser_,
                           &Optimiser::stop);
    stop_->setToolTip(tr("Stop, and keep the best plan so far (Shift+F5)"));
    menu.addAction(tr("Algorithm &Parameters…"), this,
                   [this] { ParametersDialog::edit(preferences_, options().algorithm, &window_); });

    for (const auto& [action, name] : {std::pair(optimise_, u"optimise"_s), std::pair(stop_, u"stop"_s)}) {
        auto* button = new QToolButton;
        button->setObjectName(name);
        button->setDefaultAction(action);
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        toolBar.addWidget(button);
    }
    // On the accent colour in the tool bar, where the menu's colour would not show.
    optimise_->setIcon(themedIcon("play", &Colours::surface));
    optimise_->setIconVisibleInMenu(false);
    stop_->setIconVisibleInMenu(false);
    toolBar.addWidget(algorithm_);
    toolBar.addWidget(time_);

    connect(&document_, &Document::changed, this, &PlanActions::updateEnabled);
    connect(&optimiser_, &Optimiser::runningChanged, this, &PlanActions::updateEnabled);
    updateEnabled();
}

void PlanActions::fillPickers() {
    const SolveOptions remembered = preferences_.solveOptions();
    for (const Algorithm algorithm : availableAlgorithms()) {
        algorithm_->addItem(MethodNames::withOrigin(algorithm), static_cast<int>(algorithm));
        algorithm_->setItemData(algorithm_->count() - 1, MethodNames::description(algorithm),
                                Qt::ToolTipRole);
    }
    algorithm_->setCurrentIndex(std::max(0, algorithm_->findData(static_cast<int>(remembered.algorithm))));
    for (const int seconds : {2, 5, 10, 30, 60, 120, 300, 900}) {
        time_->addItem(Format::duration(Seconds(seconds)), seconds);
    }
    time_->setCurrentIndex(std::max(0, time_->findData(qRound(remembered.seconds))));
}

SolveOptions PlanActions::options() const {
    SolveOptions chosen = preferences_.solveOptions();
    chosen.algorithm = static_cast<Algorithm>(algorithm_->currentData().toInt());
    chosen.seconds = time_->currentData().toDouble();
    // With one seed, a second run would tread in the steps of the first.
    chosen.seed = QRandomGenerator::global()->generate64();
    return chosen;
}

void PlanActions::optimise() {
    preferences_.setSolveOptions(options());
    optimiser_.start(options());
}

void PlanActions::updateEnabled() {
    const bool running = optimiser_.isRunning();
    const Problem& problem = document_.project().problem;
    optimise_->setEnabled(!running && !problem.orders.empty() && !problem.vehicles.empty());
    stop_->setEnabled(running);
    for (QComboBox* picker : {algorithm_, time_}) {
        picker->setEnabled(!running);
    }
}

} // namespace tourwright::ui
