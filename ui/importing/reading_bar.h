#pragma once

#include "importing/import_draft.h"

#include <QWidget>

class QComboBox;
class QGridLayout;

namespace tourwright::ui {

/// The choices that hold for a whole sheet or file. Each starts at what was found.
class ReadingBar : public QWidget {
    Q_OBJECT

public:
    explicit ReadingBar(ImportDraft& draft);

    /// The one that the dialog shows.
    std::size_t sheet() const;

signals:
    void sheetChanged();

private:
    QComboBox* addChoice(const char* name, const QString& label, const QStringList& items);
    void setOffered(QComboBox* choice, bool offered);
    void listSheets();
    void display();
    void displayHeaderRows(const SheetLayout& layout);
    void takeLayout();
    void takeFormat();

    ImportDraft& draft_;
    QGridLayout* grid_;
    QComboBox* sheet_;
    QComboBox* kind_;
    QComboBox* headerRow_;
    QComboBox* decimalMark_;
    QComboBox* repeats_;
    QComboBox* separator_;
    QComboBox* encoding_;
};

} // namespace tourwright::ui
