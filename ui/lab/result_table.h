#pragma once

#include "lab/experiment.h"

#include <QTableWidget>

namespace tourwright::ui {

/// A row for each method on one case: its summary, and then its p-value against each of the others.
class ResultTable : public QTableWidget {
    Q_OBJECT

public:
    ResultTable();

    void setResults(const lab::CaseResults& results, double alpha);

private:
    QTableWidgetItem* put(std::size_t row, std::size_t column, const QString& text);
    void fillTests(const lab::CaseResults& results, double alpha);
};

} // namespace tourwright::ui
