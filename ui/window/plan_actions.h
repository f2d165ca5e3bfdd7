#pragma once

#include <QObject>

#include <functional>

class QAction;
class QComboBox;
class QMenu;
class QToolBar;

namespace tourwright {
struct Project;
}

namespace tourwright::ui {

class Document;
class Optimiser;
class Preferences;

/// The Plan menu and its part of the tool bar: Optimise and Stop, the method, the time and the plan.
class PlanActions : public QObject {
    Q_OBJECT

public:
    PlanActions(Document& document, Optimiser& optimiser, Preferences& preferences, QWidget& window);

    void addTo(QMenu& menu, QToolBar& toolBar);

private:
    void fillPickers();
    void optimise();
    void change(const QString& stepName, const std::function<void(Project&)>& change);
    void listPlans();
    void updateEnabled();

    Document& document_;
    Optimiser& optimiser_;
    Preferences& preferences_;
    QWidget& window_;
    QAction* optimise_ = nullptr;
    QAction* stop_ = nullptr;
    QAction* clear_ = nullptr;
    QAction* planSlot_ = nullptr;
    QComboBox* algorithm_;
    QComboBox* time_;
    QComboBox* plan_;
};

} // namespace tourwright::ui
