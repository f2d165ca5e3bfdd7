#include "tables/cell_delegate.h"

#include "tables/record_model.h"

#include <QCompleter>
#include <QLineEdit>

namespace tourwright::ui {
namespace {

/// Completes the last entry of a list with commas.
class ListCompleter : public QCompleter {
public:
    ListCompleter(const QStringList& choices, QLineEdit* editor)
        : QCompleter(choices, editor), editor_(editor) {
        setCaseSensitivity(Qt::CaseInsensitive);
        setFilterMode(Qt::MatchContains);
    }

    QStringList splitPath(const QString& path) const override { return {path.section(u',', -1).trimmed()}; }

    QString pathFromIndex(const QModelIndex& index) const override {
        const QString earlier = editor_->text().left(editor_->text().lastIndexOf(u',') + 1);
        return (earlier + u' ' + index.data().toString()).trimmed();
    }

private:
    QLineEdit* editor_;
};

} // namespace

QWidget* CellDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                                    const QModelIndex& index) const {
    auto* editor = new QLineEdit(parent);
    if (const QStringList choices = index.data(RecordModel::ChoicesRole).toStringList(); !choices.isEmpty()) {
        editor->setCompleter(new ListCompleter(choices, editor));
    }
    return editor;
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
