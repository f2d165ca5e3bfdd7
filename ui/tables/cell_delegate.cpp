#include "tables/cell_delegate.h"

#include "editors/value_edit.h"
#include "tables/record_model.h"

#include <QKeyEvent>

namespace tourwright::ui {

QWidget* CellDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                                    const QModelIndex& index) const {
    const Column& column = model_.columnAt(index.column());
    ValueEdit::Choices choices;
    if (column.choices && column.input != Input::Load) {
        choices = [this, &column] { return column.choices(model_.records()); };
    }
    auto* editor = new ValueEdit(column.input, choices, column.mayBeNone, parent);
    editor->setAccessibleName(column.title);
    editor->setPlaceholderText(column.whenEmpty);
    connect(editor, &ValueEdit::picked, editor, [editor] {
        QCoreApplication::postEvent(editor, new QKeyEvent(QEvent::KeyPress, Qt::Key_Return, {}));
    });
    return editor;
}

void CellDelegate::setEditorData(QWidget* editor, const QModelIndex& index) const {
    if (auto* line = static_cast<ValueEdit*>(editor); !line->isModified()) {
        line->setText(index.data(Qt::EditRole).toString());
    }
}

void CellDelegate::setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const {
    // Merely opening a cell must not spread its value over the other selected rows.
    if (auto* line = static_cast<ValueEdit*>(editor);
        line->isModified() || line->text() != index.data(Qt::EditRole).toString()) {
        line->setRefused(!model->setData(index, line->text()));
    }
}

bool CellDelegate::eventFilter(QObject* object, QEvent* event) {
    auto* line = qobject_cast<ValueEdit*>(object);
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    if (line == nullptr ||
        (key != Qt::Key_Return && key != Qt::Key_Enter && key != Qt::Key_Tab && key != Qt::Key_Backtab)) {
        return QStyledItemDelegate::eventFilter(object, event);
    }
    line->setRefused(false);
    emit commitData(line);
    if (!line->isRefused()) {
        emit closeEditor(line, key == Qt::Key_Tab       ? EditNextItem
                               : key == Qt::Key_Backtab ? EditPreviousItem
                                                        : NoHint);
    }
    return true;
}

void CellDelegate::initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const {
    QStyledItemDelegate::initStyleOption(option, index);
    if (const QVariant swatch = index.data(Qt::DecorationRole); swatch.isValid()) {
        option->decorationSize = {10, 10};
        QPixmap pixmap(option->decorationSize * 2);
        pixmap.fill(swatch.value<QColor>());
        option->icon = QIcon(pixmap);
        option->icon.addPixmap(pixmap, QIcon::Selected);
    }
}

} // namespace tourwright::ui
