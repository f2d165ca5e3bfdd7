#pragma once

#include "document/worker.h"
#include "lab/experiment.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QProgressBar;
class QPushButton;

namespace tourwright::ui {

class Document;
class LabChart;
class Preferences;
class ProtocolBar;
class ResultTable;

/// The Compare tab: runs algorithms many times off the GUI thread, and shows what the paper's evaluation
/// shows. It never changes the project.
class ComparePage : public QWidget {
    Q_OBJECT

public:
    ComparePage(const Document& document, Preferences& preferences);

    /// Writes the four CSV files. Throws a FileError.
    void saveTables(const QString& folder) const;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QLayout* makeActions();
    QWidget* makeResults();
    void start();
    void finish(std::vector<lab::CaseResults> results, double alpha);
    void showCase();
    void updateState();
    void exportTables();
    void exportChart(const LabChart& chart, const QString& name);

    const Document& document_;
    Preferences& preferences_;
    ProtocolBar* bar_;
    QPushButton* start_ = nullptr;
    QPushButton* cancel_ = nullptr;
    QPushButton* preset_ = nullptr;
    QPushButton* export_ = nullptr;
    QLabel* estimate_ = nullptr;
    QProgressBar* progress_ = nullptr;
    QComboBox* case_ = nullptr;
    QWidget* resultView_ = nullptr;
    ResultTable* table_ = nullptr;
    LabChart* curves_ = nullptr;
    LabChart* boxes_ = nullptr;
    std::vector<lab::CaseResults> results_;
    double alpha_ = 0;
    /// Last, so that its job ends before anything that the job reports to.
    Worker worker_;
};

} // namespace tourwright::ui
