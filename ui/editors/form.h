#pragma once

#include "editors/form_section.h"

#include <QWidget>

#include <deque>

class QGridLayout;
class QLabel;
class QToolButton;

namespace tourwright::ui {

class Document;
class FieldEditor;

/// Editors for sections of fields. Each value is saved as it is entered, in all the form's rows at once;
/// one that is refused stays in its editor, with the reason below it.
class Form : public QWidget {
    Q_OBJECT

public:
    /// The labels are `labelWidth` times as wide as a line is high.
    explicit Form(Document& document, double labelWidth = 5.5);
    ~Form() override;

    /// Call it again whenever the document's records change. `subject` names the rows in the undo history.
    /// What is being typed stays, unless the sections have changed.
    void display(std::vector<FormSection> sections, std::vector<int> rows, const QString& subject);
    /// Enters what is being typed, if it is valid, and forgets it.
    void finishInput();

signals:
    /// The reason may need to be scrolled into view.
    void refused(QWidget* reason);

private:
    struct Entry {
        Column column;
        FieldEditor* editor = nullptr;
        QLabel* refusal = nullptr;
    };

    struct Block {
        FormSection section;
        QToolButton* heading = nullptr;
        /// Has its editors once it has been open.
        QWidget* body = nullptr;
    };

    void rebuild(std::vector<FormSection> sections);
    QToolButton* makeHeading(const FormSection& section);
    void showOpenBlocks();
    void fill(const Block& block);
    void addField(QGridLayout& grid, const Column& column);
    void offerAddresses(const Entry& entry);
    void addButton(QGridLayout& grid, const FormButton& button);
    void load(const Entry& entry);
    void enter(const Entry& entry, const QVariant& value);
    /// Shows the stored value afterwards, or why the change was refused.
    void attempt(const Entry& entry, const std::function<void()>& change);

    Document& document_;
    double labelWidth_;
    std::vector<int> rows_;
    QString subject_;
    QString shape_;
    QWidget* content_ = nullptr;
    std::vector<Block> blocks_;
    std::deque<Entry> entries_;
    std::map<std::string, bool> open_;
};

} // namespace tourwright::ui
