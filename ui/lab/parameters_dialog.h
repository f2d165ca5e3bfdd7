#pragma once

#include "solver/options.h"

#include <QDialog>

class QComboBox;
class QDoubleSpinBox;

namespace tourwright::ui {

class Preferences;

/// Shows and changes the algorithms' parameters, and which TSP stage Optimise uses.
class ParametersDialog : public QDialog {
    Q_OBJECT

public:
    /// Opens on the page of `shown`, and returns at once. OK stores the values in the preferences.
    static void edit(Preferences& preferences, Algorithm shown, QWidget* parent);

private:
    ParametersDialog(const SolveOptions& options, Algorithm shown, QWidget* parent);

    QWidget* pageOf(Algorithm algorithm);
    void display(const SolveOptions& options);
    void readInto(SolveOptions& options) const;

    QComboBox* tspStage_;
    std::vector<std::pair<const Parameter*, QDoubleSpinBox*>> fields_;
};

} // namespace tourwright::ui
