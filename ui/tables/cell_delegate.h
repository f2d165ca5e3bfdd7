#pragma once

#include <QStyledItemDelegate>

namespace tourwright::ui {

class RecordModel;

/// Edits a RecordModel's cell as a line of text. A value that is refused stays in its editor, to be mended.
class CellDelegate : public QStyledItemDelegate {
public:
    CellDelegate(const RecordModel& model, QObject* parent) : QStyledItemDelegate(parent), model_(model) {}

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const override;
    void setEditorData(QWidget* editor, const QModelIndex& index) const override;
    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const override;

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override;
    bool eventFilter(QObject* object, QEvent* event) override;

private:
    const RecordModel& model_;
};

} // namespace tourwright::ui
