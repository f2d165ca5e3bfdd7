#include "editors/field_editor.h"

#include "document/document.h"
#include "editors/rows_editor.h"
#include "editors/value_edit.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QKeyEvent>

namespace tourwright::ui {
namespace {

template <class Widget>
Widget* fillWith(FieldEditor* editor, Widget* widget, const Column& column) {
    auto* layout = new QHBoxLayout(editor);
    layout->setContentsMargins({});
    layout->addWidget(widget);
    widget->setAccessibleName(column.title);
    editor->setFocusProxy(widget);
    return widget;
}

class FlagEditor : public FieldEditor {
public:
    explicit FlagEditor(const Column& column) : box_(fillWith(this, new QCheckBox(column.title), column)) {
        connect(box_, &QCheckBox::clicked, this, [this](bool checked) { emit entered(checked); });
    }

    void display(const std::optional<Cell>& cell) override {
        box_->setCheckState(!cell ? Qt::PartiallyChecked : *cell->checked ? Qt::Checked : Qt::Unchecked);
        box_->setTristate(!cell);
    }

private:
    QCheckBox* box_;
};

/// Leaves the wheel to the form, which would otherwise change values as it scrolls.
class CalmComboBox : public QComboBox {
protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

class ChoiceEditor : public FieldEditor {
public:
    ChoiceEditor(const Column& column, ValueEdit::Choices choices)
        : box_(fillWith(this, new CalmComboBox, column)),
          choices_(std::move(choices)),
          whenEmpty_(column.whenEmpty) {
        box_->setPlaceholderText(FieldEditor::tr("Various"));
        box_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        connect(box_, &QComboBox::activated, this, [this] { emit entered(box_->currentData()); });
    }

    void display(const std::optional<Cell>& cell) override {
        const QStringList choices = choices_();
        box_->clear();
        for (const QString& choice : choices) {
            box_->addItem(choice.isEmpty() ? whenEmpty_ : choice, choice);
        }
        box_->setCurrentIndex(cell ? static_cast<int>(choices.indexOf(cell->text)) : -1);
    }

private:
    QComboBox* box_;
    ValueEdit::Choices choices_;
    QString whenEmpty_;
};

class LineEditor : public FieldEditor {
public:
    LineEditor(const Column& column, ValueEdit::Choices choices)
        : line_(fillWith(this, new ValueEdit(column.input, std::move(choices), column.mayBeNone), column)),
          whenEmpty_(column.whenEmpty) {
        const auto enter = [this] {
            if (line_->isModified()) {
                emit entered(line_->text());
            }
        };
        connect(line_, &QLineEdit::editingFinished, this, enter);
        connect(line_, &ValueEdit::picked, this, enter);
    }

    void display(const std::optional<Cell>& cell) override {
        line_->setPlaceholderText(cell ? whenEmpty_ : FieldEditor::tr("Various"));
        line_->display(cell ? cell->text : QString());
    }

    bool isModified() const override { return line_->isModified(); }

private:
    ValueEdit* line_;
    QString whenEmpty_;
};

} // namespace

FieldEditor* FieldEditor::make(const Column& column, const Document& document) {
    ValueEdit::Choices choices;
    if (column.choices) {
        choices = [&document, offer = column.choices] { return offer(*document.records()); };
    }
    switch (column.input) {
    case Input::Flag: return new FlagEditor(column);
    case Input::Choice: return new ChoiceEditor(column, choices);
    case Input::Window:
    case Input::Windows:
    case Input::Pauses:
    case Input::Load: return new RowsEditor(column, choices);
    default: return new LineEditor(column, choices);
    }
}

void FieldEditor::setRefused(bool refused) {
    for (ValueEdit* line : findChildren<ValueEdit*>()) {
        line->setRefused(refused && line->isModified());
    }
}

void FieldEditor::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Cancel) && isModified()) {
        emit abandoned();
    } else if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter) {
        // Enter has entered the value, and must not go on to close a dialog.
        QWidget::keyPressEvent(event);
    }
}

} // namespace tourwright::ui
