#include "editors/form.h"

#include "common/format.h"
#include "common/theme.h"
#include "document/document.h"
#include "editors/field_editor.h"
#include "places/geocoding.h"
#include "roads/address_completer.h"
#include "tables/column_edits.h"

#include <QApplication>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QToolButton>

using namespace Qt::StringLiterals;

namespace tourwright::ui {
namespace {

/// Equal for sections that the same widgets can show.
QString shapeOf(const std::vector<FormSection>& sections) {
    QString shape;
    for (const FormSection& section : sections) {
        shape += QString::fromStdString(section.key) + section.title + section.note;
        for (const Column& column : section.fields) {
            shape += QString::fromStdString(column.key);
        }
        for (const FormButton& button : section.buttons) {
            shape += button.text;
        }
    }
    return shape;
}

QLabel* addRemark(QGridLayout& grid, const QString& text) {
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    grid.addWidget(label, grid.rowCount(), 0, 1, 2);
    return label;
}

QLabel* addRefusal(QGridLayout& grid) {
    QLabel* label = addRemark(grid, {});
    label->setObjectName(u"refusal"_s);
    label->hide();
    return label;
}

QToolButton* makeFlatButton(const QString& text, const char* role) {
    auto* button = new QToolButton;
    button->setText(text);
    button->setProperty("role", QString::fromLatin1(role));
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setIconSize({14, 14});
    return button;
}

/// Sections are filled as they are opened, and so not in the order in which they stand.
void chainTabs(const QLayout& layout, QWidget*& previous) {
    for (int at = 0; at < layout.count(); ++at) {
        QWidget* widget = layout.itemAt(at)->widget();
        if (widget != nullptr && widget->layout() != nullptr) {
            chainTabs(*widget->layout(), previous);
        } else if (widget != nullptr && (widget->focusPolicy() & Qt::TabFocus) != 0) {
            if (previous != nullptr) {
                QWidget::setTabOrder(previous, widget);
            }
            previous = widget;
        }
    }
}

} // namespace

Form::Form(Document& document, double labelWidth) : document_(document), labelWidth_(labelWidth) {
    (new QVBoxLayout(this))->setContentsMargins({});
}

// An editor that loses the focus as it goes would enter its value into a form that is half gone.
Form::~Form() {
    for (const Entry& entry : entries_) {
        entry.editor->disconnect(this);
    }
}

void Form::display(std::vector<FormSection> sections, std::vector<int> rows, const QString& subject) {
    rows_ = std::move(rows);
    subject_ = subject;
    if (const QString shape = shapeOf(sections); shape != shape_) {
        shape_ = shape;
        rebuild(std::move(sections));
        return;
    }
    for (const Entry& entry : entries_) {
        if (!entry.editor->isModified()) {
            load(entry);
        }
    }
}

void Form::finishInput() {
    if (QWidget* focused = QApplication::focusWidget();
        isAncestorOf(focused) && std::ranges::any_of(entries_, &FieldEditor::isModified, &Entry::editor)) {
        focused->clearFocus();
    }
    for (const Entry& entry : entries_) {
        if (entry.editor->isModified()) {
            load(entry);
        }
    }
}

void Form::rebuild(std::vector<FormSection> sections) {
    for (const Entry& entry : std::exchange(entries_, {})) {
        entry.editor->disconnect(this);
    }
    blocks_.clear();
    if (content_ != nullptr) {
        // One of its buttons may be what asked for this.
        content_->hide();
        content_->deleteLater();
    }
    content_ = new QWidget;
    auto* column = new QVBoxLayout(content_);
    column->setContentsMargins({});
    column->setSpacing(0);
    for (FormSection& section : sections) {
        QToolButton* heading = section.title.isEmpty() ? nullptr : makeHeading(section);
        if (heading != nullptr) {
            column->addWidget(heading);
        }
        blocks_.push_back({std::move(section), heading, new QWidget});
        column->addWidget(blocks_.back().body);
    }
    column->addStretch();
    layout()->addWidget(content_);
    showOpenBlocks();
}

QToolButton* Form::makeHeading(const FormSection& section) {
    QToolButton* heading = makeFlatButton(section.title, section.minor ? "subheading" : "heading");
    heading->setObjectName(QString::fromStdString(section.key) + u" section"_s);
    heading->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    heading->setCheckable(true);
    heading->setChecked(open_.emplace(section.key, !section.folded).first->second);
    connect(heading, &QToolButton::toggled, this, [this, key = section.key](bool open) {
        open_[key] = open;
        showOpenBlocks();
    });
    return heading;
}

void Form::showOpenBlocks() {
    bool majorOpen = true;
    for (const Block& block : blocks_) {
        const bool open = block.heading == nullptr || block.heading->isChecked();
        majorOpen = block.section.minor ? majorOpen : open;
        if (block.heading != nullptr) {
            block.heading->setIcon(themedIcon(open ? "chevron" : "chevron-right", &Colours::muted));
            block.heading->setVisible(!block.section.minor || majorOpen);
        }
        if (open && majorOpen && block.body->layout() == nullptr) {
            fill(block);
        }
        block.body->setVisible(open && majorOpen);
    }
    QWidget* previous = nullptr;
    chainTabs(*content_->layout(), previous);
}

void Form::fill(const Block& block) {
    auto* grid = new QGridLayout(block.body);
    grid->setContentsMargins(10, 3, 8, 3);
    grid->setHorizontalSpacing(6);
    grid->setVerticalSpacing(4);
    grid->setColumnStretch(1, 1);
    if (!block.section.note.isEmpty()) {
        addRemark(*grid, block.section.note)->setProperty("tone", u"muted"_s);
    }
    for (const Column& column : block.section.fields) {
        addField(*grid, column);
    }
    for (const FormButton& button : block.section.buttons) {
        addButton(*grid, button);
    }
}

void Form::addField(QGridLayout& grid, const Column& column) {
    FieldEditor* editor = FieldEditor::make(column, document_);
    editor->setObjectName(QString::fromStdString(column.key));
    if (column.input != Input::Flag) {
        auto* label = new QLabel(column.title);
        label->setProperty("tone", u"muted"_s);
        label->setWordWrap(true);
        label->setBuddy(editor);
        label->setContentsMargins(0, 4, 0, 0);
        // A pause's three parts need the whole width.
        if (column.input == Input::Pauses) {
            grid.addWidget(label, grid.rowCount(), 0, 1, 2);
        } else {
            label->setFixedWidth(qRound(fontMetrics().height() * labelWidth_));
            grid.addWidget(label, grid.rowCount(), 0, Qt::AlignTop);
            grid.addWidget(editor, grid.rowCount() - 1, 1, Qt::AlignTop);
        }
    }
    if (column.input == Input::Flag || column.input == Input::Pauses) {
        grid.addWidget(editor, grid.rowCount(), 0, 1, 2);
    }
    const Entry& entry = entries_.emplace_back(Entry{column, editor, addRefusal(grid)});
    connect(editor, &FieldEditor::entered, this,
            [this, entry](const QVariant& value) { enter(entry, value); });
    connect(editor, &FieldEditor::abandoned, this, [this, entry] { load(entry); });
    if (column.key == "address") {
        offerAddresses(entry);
    }
    load(entry);
}

void Form::offerAddresses(const Entry& entry) {
    const auto* completer = new AddressCompleter(document_, *entry.editor->findChild<QLineEdit*>());
    connect(completer, &AddressCompleter::picked, this, [this, entry](const AddressMatch& match) {
        attempt(entry, [&] {
            document_.edit(tr("Place %1").arg(subject_), [&](Project& project) {
                for (const int row : rows_) {
                    project.problem.locations[row].address = match.label;
                    placeAt(match.point, project.problem.locations[row]);
                }
            });
        });
    });
}

void Form::addButton(QGridLayout& grid, const FormButton& button) {
    QToolButton* widget = makeFlatButton(button.text, "link");
    widget->setObjectName(button.text);
    widget->setIcon(themedIcon(button.icon, &Colours::accent));
    grid.addWidget(widget, grid.rowCount(), 0, 1, 2, Qt::AlignLeft);
    connect(widget, &QToolButton::pressed, this, &Form::finishInput);
    connect(widget, &QToolButton::clicked, this, [this, button, refusal = addRefusal(grid)] {
        try {
            document_.edit(tr("%1: %2").arg(subject_, button.text), [&](Project& project) {
                for (const int row : rows_) {
                    button.apply(project, row);
                }
            });
        } catch (const std::exception& error) {
            refusal->setText(Format::refusal(error));
            refusal->show();
            connect(&document_, &Document::changed, refusal, &QWidget::hide);
        }
    });
}

void Form::load(const Entry& entry) {
    const Records& records = *document_.records();
    const Cell first = entry.column.read(records, rows_.front());
    const bool alike =
        std::ranges::all_of(rows_, [&](int row) { return entry.column.read(records, row) == first; });
    entry.editor->display(alike ? std::optional(first) : std::nullopt);
    entry.editor->setRefused(false);
    entry.refusal->hide();
}

void Form::enter(const Entry& entry, const QVariant& value) {
    attempt(entry, [&] { ColumnEdits::change(document_, entry.column, rows_, subject_, value); });
}

void Form::attempt(const Entry& entry, const std::function<void()>& change) {
    const QWidget* content = content_;
    try {
        change();
    } catch (const std::exception& error) {
        if (!entry.editor->isModified()) {
            load(entry);
        }
        entry.editor->setRefused(true);
        entry.refusal->setText(Format::refusal(error));
        entry.refusal->show();
        emit refused(entry.refusal);
        return;
    }
    if (content == content_) {
        load(entry);
    }
}

} // namespace tourwright::ui
