#pragma once

#include "solver/options.h"

#include <QObject>

class QAction;
class QComboBox;
class QMenu;
class QToolBar;

namespace tourwright::ui {

class Document;
class Optimiser;
class Preferences;

/// The Plan menu and its part of the tool bar: Optimise and Stop, the method and the time.
class PlanActions : public QObject {
    Q_OBJECT

public:
    PlanActions(Document& document, Optimiser& optimiser, Preferences& preferences, QWidget& window);

    void addTo(QMenu& menu, QToolBar& toolBar);
    /// The method and the time that are chosen, with a new seed.
    SolveOptions options() const;

private:
    void fillPickers();
    void optimise();
    void updateEnabled();

    Document& document_;
    Optimiser& optimiser_;
    Preferences& preferences_;
    QWidget& window_;
    QAction* optimise_ = nullptr;
    QAction* stop_ = nullptr;
    QComboBox* algorithm_;
    QComboBox* time_;
};

} // namespace tourwright::ui
