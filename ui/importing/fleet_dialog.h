#pragma once

#include "importing/quick_fleet.h"

#include <QDialog>

class QComboBox;
class QFormLayout;
class QLabel;
class QLineEdit;
class QSpinBox;

namespace tourwright::ui {

class Document;

/// Adds alike vehicles and their depot as one step. It starts with a fleet that should serve the orders.
class FleetDialog : public QDialog {
    Q_OBJECT

public:
    FleetDialog(Document& document, QWidget* parent);

    void accept() override;

private:
    void addCapacities(QFormLayout& form);
    void addDepot(QFormLayout& form);
    /// Throws an InputError.
    importing::QuickFleet fleet() const;
    Location depot() const;

    Document& document_;
    importing::QuickFleet suggestion_;
    QSpinBox* count_;
    QLineEdit* name_;
    std::map<std::string, QLineEdit*> capacities_;
    QLineEdit* hours_;
    QComboBox* depot_;
    QLineEdit* address_;
    QLabel* refusal_;
};

} // namespace tourwright::ui
