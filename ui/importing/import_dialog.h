#pragma once

#include "importing/import_draft.h"
#include "importing/preview_models.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QLabel;
class QListWidget;
class QTableView;
class QTabWidget;

namespace tourwright::ui {

class MappingTable;
class ReadingBar;

/// Shows how a workbook is read and what comes of it, and takes corrections. It changes no project itself.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    struct Subject {
        /// The file's name, or what stands for it.
        QString name;
        ImportDraft::Reader reader;
        std::optional<RecordKind> kind;
        /// Those of the open project.
        std::shared_ptr<const Records> records;
        bool suggestsNewProject = false;
    };

    ImportDialog(const Subject& subject, QWidget* parent);

    const ImportDraft& draft() const { return draft_; }
    bool startsNewProject() const;

    /// Such as "97 orders and 3 locations".
    QString whatComesIn() const;

private:
    QWidget* makeMappingPane();
    QWidget* makePreviewPane();
    QLayout* makeFoot(const Subject& subject);
    const importing::Report* shownReport() const;
    void display();
    void displayRemarks(const importing::Report* report);
    void displayVerdict();
    void showBadRow(int item);
    void correct(const std::function<void(importing::Choices&)>& change);

    ImportDraft draft_;
    SheetModel cells_;
    ResultModel results_;
    ReadingBar* bar_;
    MappingTable* mapping_;
    QCheckBox* keepsNotes_;
    QTabWidget* previews_;
    QTableView* resultView_;
    QTableView* cellView_;
    QListWidget* remarks_;
    QComboBox* destination_;
    QLabel* verdict_;
    QPushButton* confirm_ = nullptr;
};

} // namespace tourwright::ui
