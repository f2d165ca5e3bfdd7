#pragma once

#include <QStyledItemDelegate>

namespace tourwright::ui {

/// Edits a RecordModel's cell as a line of text, and offers the records that it may name.
class CellDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const override;

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override;
};

} // namespace tourwright::ui
