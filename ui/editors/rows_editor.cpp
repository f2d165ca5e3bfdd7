#include "editors/rows_editor.h"

#include "common/format.h"
#include "common/theme.h"
#include "tables/cell_text.h"

#include <QApplication>
#include <QBoxLayout>
#include <QLabel>
#include <QToolButton>

using namespace Qt::StringLiterals;

namespace tourwright::ui {
namespace {

struct RowPart {
    Input input;
    QString name;
    /// Stands in front of it.
    QString lead;
};

QList<RowPart> partsOfRow(Input input) {
    if (input == Input::Load) {
        return {{Input::Words, RowsEditor::tr("amount")}, {Input::Pick, RowsEditor::tr("unit")}};
    }
    if (input == Input::Pauses) {
        return {{Input::Clock, RowsEditor::tr("earliest"), RowsEditor::tr("Start")},
                {Input::Clock, RowsEditor::tr("latest"), u"–"_s},
                {Input::Duration, RowsEditor::tr("length"), RowsEditor::tr("for")}};
    }
    return {{Input::Clock, RowsEditor::tr("from")}, {Input::Clock, RowsEditor::tr("to"), u"–"_s}};
}

QStringList endsOfWindow(const QString& text) {
    const TimeWindow window = CellText::readWindow(text);
    return {CellText::spellClock(window.open),
            window.close ? CellText::spellClock(*window.close) : QString()};
}

/// Takes apart what CellText has spelled.
QList<QStringList> rowsOfText(Input input, const QString& text) {
    QList<QStringList> rows;
    for (const QString& item : text.split(u", "_s, Qt::SkipEmptyParts)) {
        if (input == Input::Load) {
            rows << QStringList{item.section(u' ', 0, 0), item.section(u' ', 1)};
        } else if (input == Input::Pauses) {
            rows << (endsOfWindow(item.section(u" ("_s, 0, 0)) << item.section(u'(', 1).chopped(1));
        } else {
            rows << endsOfWindow(item);
        }
    }
    return rows;
}

QString textOfRows(Input input, const QList<QStringList>& rows) {
    QStringList items;
    for (const QStringList& row : rows) {
        if (input == Input::Load ? row[0].isEmpty() : row.join(QString()).isEmpty()) {
            continue;
        }
        if (input == Input::Load) {
            items << row.join(u' ');
        } else if (input == Input::Pauses) {
            items << u"%1-%2 (%3)"_s.arg(row[0], row[1].isEmpty() ? row[0] : row[1], row[2]);
        } else {
            items << row.join(u'-');
        }
    }
    return items.join(u"; ");
}

} // namespace

RowsEditor::RowsEditor(const Column& column, ValueEdit::Choices units)
    : input_(column.input), title_(column.title), units_(std::move(units)), layout_(new QVBoxLayout(this)) {
    layout_->setContentsMargins({});
    layout_->setSpacing(3);
    appendRow();
    setFocusProxy(rows_.first().parts.first());
    connect(qApp, &QApplication::focusChanged, this, [this](const QWidget* from, const QWidget* to) {
        if (isAncestorOf(from) && !isAncestorOf(to) && QApplication::activePopupWidget() == nullptr) {
            enter();
        }
    });
}

void RowsEditor::display(const std::optional<Cell>& cell) {
    showRows(cell ? rowsOfText(input_, cell->text) : QList<QStringList>());
    rows_.first().parts.first()->setPlaceholderText(cell ? partsOfRow(input_).first().name
                                                         : FieldEditor::tr("Various"));
}

bool RowsEditor::isModified() const {
    return std::ranges::any_of(rows_.first(shown_), [](const Row& row) {
        return std::ranges::any_of(row.parts, &ValueEdit::isModified);
    });
}

void RowsEditor::appendRow() {
    Row row{.widget = new QWidget, .button = new QToolButton};
    auto* layout = new QHBoxLayout(row.widget);
    layout->setContentsMargins({});
    layout->setSpacing(3);
    for (const auto& [input, name, lead] : partsOfRow(input_)) {
        if (!lead.isEmpty()) {
            layout->addWidget(new QLabel(lead));
        }
        auto* part = new ValueEdit(input, input == Input::Pick ? units_ : nullptr);
        part->setPlaceholderText(name);
        part->setAccessibleName(title_ + u", "_s + name);
        layout->addWidget(part, input == Input::Pick ? 6 : input == Input::Duration ? 5 : 4);
        connect(part, &QLineEdit::returnPressed, this, &RowsEditor::enter);
        connect(part, &ValueEdit::picked, this, [this, amount = row.parts.value(0)] {
            if (amount != nullptr && !amount->text().isEmpty()) {
                enter();
            }
        });
        row.parts << part;
    }
    layout->addWidget(row.button);
    row.button->setVisible(input_ != Input::Window);
    row.button->setIconSize({14, 14});
    connect(row.button, &QToolButton::clicked, this, [this, at = rows_.size()] { pressButton(at); });
    layout_->addWidget(row.widget);
    if (!rows_.isEmpty()) {
        QWidget* previous = rows_.last().button;
        for (ValueEdit* part : std::as_const(row.parts)) {
            setTabOrder(std::exchange(previous, part), part);
        }
        setTabOrder(previous, row.button);
    }
    rows_ << row;
}

void RowsEditor::showRows(const QList<QStringList>& rows) {
    shown_ = std::max<qsizetype>(1, rows.size());
    while (rows_.size() < shown_) {
        appendRow();
    }
    for (qsizetype at = 0; at < rows_.size(); ++at) {
        const Row& row = rows_[at];
        const QStringList blank{QString(),
                                input_ == Input::Load && at == 0 ? Format::loadUnit("weight_kg") : QString()};
        for (qsizetype part = 0; part < row.parts.size(); ++part) {
            row.parts[part]->display(rows.value(at, blank).value(part));
        }
        row.button->setIcon(themedIcon(at == 0 ? "add" : "close", &Colours::muted));
        row.button->setToolTip(at == 0 ? tr("Add a row") : tr("Remove this row"));
        row.button->setAccessibleName(title_ + u", "_s + row.button->toolTip());
        row.widget->setVisible(at < shown_);
    }
}

// The first row's button adds a row. That row itself goes by being emptied.
void RowsEditor::pressButton(qsizetype row) {
    QList<QStringList> rows = typedRows();
    const bool modified = isModified();
    if (row == 0) {
        showRows(rows << QStringList());
        rows_.first().parts.first()->setModified(modified);
        rows_[shown_ - 1].parts.first()->setFocus();
    } else {
        rows.removeAt(row);
        rows_.first().parts.first()->setFocus();
        emit entered(textOfRows(input_, rows));
    }
}

QList<QStringList> RowsEditor::typedRows() const {
    QList<QStringList> rows;
    for (const Row& row : rows_.first(shown_)) {
        QStringList& texts = rows.emplace_back();
        for (const ValueEdit* part : row.parts) {
            texts << part->text().trimmed();
        }
    }
    return rows;
}

void RowsEditor::enter() {
    if (isModified()) {
        emit entered(textOfRows(input_, typedRows()));
    }
}

} // namespace tourwright::ui
