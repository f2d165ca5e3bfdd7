#pragma once

#include "editors/field_editor.h"
#include "editors/value_edit.h"

class QToolButton;
class QVBoxLayout;

namespace tourwright::ui {

/// Windows, pauses or a load, a row each: from and to, with a pause's duration, or an amount and its unit.
/// They are entered with Enter, or when the focus leaves them all.
class RowsEditor : public FieldEditor {
    Q_OBJECT

public:
    RowsEditor(const Column& column, ValueEdit::Choices units);

    void display(const std::optional<Cell>& cell) override;
    bool isModified() const override;

private:
    struct Row {
        QWidget* widget = nullptr;
        QList<ValueEdit*> parts;
        QToolButton* button = nullptr;
    };

    void appendRow();
    void showRows(const QList<QStringList>& rows);
    void pressButton(qsizetype row);
    QList<QStringList> typedRows() const;
    void enter();

    Input input_;
    QString title_;
    ValueEdit::Choices units_;
    QVBoxLayout* layout_;
    /// Those beyond `shown_` are hidden, and wait to be used again.
    QList<Row> rows_;
    qsizetype shown_ = 0;
};

} // namespace tourwright::ui
