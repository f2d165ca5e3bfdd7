#pragma once

#include <QToolButton>

#include <functional>

namespace tourwright {
struct Plan;
struct Project;
} // namespace tourwright

namespace tourwright::ui {

class Document;
class Optimiser;

/// Names the plan that is shown. Its menu picks another, and makes, renames and deletes plans.
class PlanPicker : public QToolButton {
    Q_OBJECT

public:
    PlanPicker(Document& document, const Optimiser& optimiser);

    /// The actions on plans, without the list of them.
    const QList<QAction*>& commands() const { return commands_; }

    /// Stores the plan under this name, numbered if that is taken, and shows it.
    void addPlan(const QString& stepName, const QString& name, const Plan& plan);

signals:
    void comparisonWanted();

private:
    void askForName();
    void rename(const QString& name);
    void remove();
    void change(const QString& stepName, const std::function<void(Project&)>& change);
    void refresh();
    void listPlans();
    QString currentName() const;

    Document& document_;
    const Optimiser& optimiser_;
    QList<QAction*> commands_;
};

} // namespace tourwright::ui
