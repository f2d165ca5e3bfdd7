#pragma once

#include "document/worker.h"
#include "exporting/printout.h"

#include <QDialog>

class QBoxLayout;
class QCheckBox;
class QComboBox;
class QLabel;
class QListWidget;
class QPrinter;

namespace tourwright::ui {

class PageView;

/// Shows the pages of a plan as the planner's choices change, and prints or saves them.
class PrintDialog : public QDialog {
    Q_OBJECT

public:
    /// What is to be printed. It stays as it was when the dialog opened.
    struct Subject {
        /// Called once, off the GUI thread.
        std::function<std::shared_ptr<const Dispatch>(const std::stop_token&)> dispatch;
        /// Null if there is none.
        std::shared_ptr<const BaseMap> base;
        /// The vehicles of the selected tours.
        std::set<VehicleId> selected;
        QString suggestedPdf;
    };

    PrintDialog(Subject subject, QWidget* parent);

    /// Null until the pages for the present choices are laid out.
    const std::shared_ptr<const Printout>& printout() const { return printout_; }
    /// These close the dialog when they have succeeded.
    void savePdf(const QString& path);
    void print(const std::shared_ptr<QPrinter>& printer);

signals:
    void saved(const QString& path);

private:
    QWidget* makeChoices();
    QBoxLayout* makeFoot();
    void listTours();
    void tickTours(const std::function<bool(const VehicleId&)>& isWanted);
    PrintOptions options() const;
    void layOut();
    void showStatus(const QString& status, bool isReady);
    void askForPrinter();

    Subject subject_;
    std::shared_ptr<const Dispatch> dispatch_;
    std::shared_ptr<const Printout> printout_;
    QWidget* choices_ = nullptr;
    QListWidget* tours_ = nullptr;
    std::vector<std::pair<QCheckBox*, bool PrintOptions::*>> parts_;
    QComboBox* paper_ = nullptr;
    PageView* pages_;
    QLabel* status_;
    QList<QPushButton*> outputs_;
    Worker layouter_;
    Worker sender_;
};

} // namespace tourwright::ui
