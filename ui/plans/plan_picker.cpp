#include "plans/plan_picker.h"

#include "common/format.h"
#include "common/theme.h"
#include "document/document.h"
#include "document/optimiser.h"
#include "window/dialogs.h"

#include <QInputDialog>
#include <QMenu>

using namespace Qt::StringLiterals;

namespace tourwright::ui {
namespace {

bool hasPlanNamed(const Project& project, const QString& name) {
    return std::ranges::count(project.plans, name.toStdString(), &NamedPlan::name) > 0;
}

/// `pattern` with the first number from `first` on that gives an unused name.
QString numberedName(const Project& project, const std::function<QString(int)>& pattern, int first) {
    while (hasPlanNamed(project, pattern(first))) {
        ++first;
    }
    return pattern(first);
}

} // namespace

PlanPicker::PlanPicker(Document& document, const Optimiser& optimiser)
    : document_(document), optimiser_(optimiser) {
    setObjectName(u"plan"_s);
    setAccessibleName(tr("Plans"));
    setToolTip(tr("The plan that is shown, and the others"));
    setIcon(themedIcon("plans"));
    setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    setPopupMode(InstantPopup);
    setMenu(new QMenu(this));
    const auto add = [this](const char* icon, const QString& text, const std::function<void()>& act) {
        commands_ << new QAction(themedIcon(icon), text, this);
        connect(commands_.last(), &QAction::triggered, this, act);
    };
    add("new", tr("&New Empty Plan"), [this] {
        addPlan(
            tr("New plan"),
            numberedName(document_.project(), [](int number) { return tr("Plan %1").arg(number); }, 1), {});
    });
    add("plans", tr("Dup&licate the Plan"), [this] {
        addPlan(tr("Duplicate %1").arg(currentName()), tr("%1 copy").arg(currentName()),
                *document_.currentPlan());
    });
    add("rename", tr("&Rename the Plan…"), [this] { askForName(); });
    add("remove", tr("&Delete the Plan"), [this] { remove(); });
    add("compare", tr("&Compare Plans"), [this] { emit comparisonWanted(); });
    connect(menu(), &QMenu::aboutToShow, this, &PlanPicker::listPlans);
    connect(&document, &Document::changed, this, &PlanPicker::refresh);
    connect(&optimiser, &Optimiser::runningChanged, this, &PlanPicker::refresh);
    refresh();
}

void PlanPicker::addPlan(const QString& stepName, const QString& name, const Plan& plan) {
    change(stepName, [&](Project& project) {
        const auto numbered = [&](int number) {
            return number == 1 ? name : tr("%1 (%2)").arg(name, QString::number(number));
        };
        project.currentPlan = numberedName(project, numbered, 1).toStdString();
        project.plans.push_back({*project.currentPlan, plan});
    });
}

void PlanPicker::askForName() {
    auto* dialog = new QInputDialog(window());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Rename the Plan"));
    dialog->setLabelText(tr("Name"));
    dialog->setTextValue(currentName());
    connect(dialog, &QInputDialog::textValueSelected, this,
            [this](const QString& name) { rename(name.simplified()); });
    dialog->open();
}

void PlanPicker::rename(const QString& name) {
    if (name == currentName()) {
        return;
    }
    change(tr("Rename %1").arg(currentName()), [&](Project& project) {
        if (name.isEmpty() || hasPlanNamed(project, name)) {
            refuse(name.isEmpty() ? tr("A plan needs a name.")
                                  : tr("Another plan is called “%1”. Choose a different name.").arg(name));
        }
        std::ranges::find(project.plans, project.currentPlan, &NamedPlan::name)->name = name.toStdString();
        project.currentPlan = name.toStdString();
    });
}

void PlanPicker::remove() {
    change(tr("Delete %1").arg(currentName()), [](Project& project) {
        std::erase_if(project.plans, [&](const NamedPlan& each) { return each.name == project.currentPlan; });
        project.currentPlan = project.plans.empty() ? std::nullopt : std::optional(project.plans.back().name);
    });
}

void PlanPicker::change(const QString& stepName, const std::function<void(Project&)>& change) {
    try {
        document_.edit(stepName, change);
    } catch (const std::exception& error) {
        showError(window(), tr("The plans could not be changed."), Format::error(error));
    }
}

void PlanPicker::refresh() {
    const bool hasPlan = document_.currentPlan() != nullptr;
    const QString name = fontMetrics().elidedText(currentName(), Qt::ElideRight, 8 * fontMetrics().height());
    setText(hasPlan ? name.simplified().replace(u'&', u"&&"_s) : tr("No plan"));
    setEnabled(!optimiser_.isRunning());
    for (QAction* command : std::as_const(commands_)) {
        command->setEnabled(isEnabled() && (hasPlan || command == commands_.first()));
    }
}

void PlanPicker::listPlans() {
    menu()->clear();
    for (const NamedPlan& each : document_.project().plans) {
        const QString name = QString::fromStdString(each.name);
        QAction* action = menu()->addAction(name.simplified().replace(u'&', u"&&"_s), this, [this, name] {
            change(tr("Show %1").arg(name),
                   [&](Project& project) { project.currentPlan = name.toStdString(); });
        });
        action->setCheckable(true);
        action->setChecked(name == currentName());
    }
    menu()->addSeparator();
    menu()->addActions(commands_);
}

QString PlanPicker::currentName() const {
    return QString::fromStdString(document_.project().currentPlan.value_or(""));
}

} // namespace tourwright::ui
