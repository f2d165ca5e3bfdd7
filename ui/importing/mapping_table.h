#pragma once

#include "importing/import.h"

#include <QTableWidget>

class QComboBox;
class QStringListModel;

namespace tourwright::ui {

/// A row for each column of a sheet: its heading, an example, and the field and unit that it is read as.
class MappingTable : public QTableWidget {
    Q_OBJECT

public:
    MappingTable();

    /// `problem` gives the loads to choose from. Without a report, the table is empty.
    void display(const importing::Report* report, const Problem& problem);

    enum Part { Heading, Example, Field, Unit };

signals:
    void corrected(std::size_t column, const tourwright::importing::ColumnUse& use);

private:
    QComboBox* choiceAt(int row, Part part);
    void offerFields(const importing::Report& report, const Problem& problem);
    void displayUnit(int row, const importing::ColumnUse& use);
    void takeChoice(int row, Part part);

    std::vector<importing::Target> targets_;
    /// What all field choices share.
    QStringListModel* labels_;
};

} // namespace tourwright::ui
