#include "editors/value_edit.h"

#include "common/theme.h"
#include "editors/pick_list.h"
#include "model/error.h"
#include "tables/cell_text.h"

#include <QAbstractItemView>
#include <QCompleter>
#include <QKeyEvent>
#include <QStyle>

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

ValueEdit::ValueEdit(Input input, Choices choices, bool mayBeNone, QWidget* parent)
    : QLineEdit(parent), input_(input), choices_(std::move(choices)), mayBeNone_(mayBeNone) {
    setMaxLength(std::numeric_limits<int>::max());
    if (choices_) {
        QAction* list = addAction(themedIcon("chevron", &Colours::muted), TrailingPosition);
        list->setText(tr("Choose from a list"));
        list->setToolTip(tr("Choose from a list (Alt+Down)"));
        connect(list, &QAction::triggered, this, &ValueEdit::offerChoices);
    } else if (input == Input::Clock) {
        setToolTip(tr("A time such as 8 or 8:30. Up and Down move it by a quarter of an hour."));
    } else if (input == Input::Duration) {
        setToolTip(tr("Minutes, or a duration such as 1 h 30 min. Up and Down change it by five minutes."));
    }
}

void ValueEdit::display(const QString& text) {
    setText(text);
    setCursorPosition(hasFocus() ? static_cast<int>(text.size()) : 0);
}

void ValueEdit::setRefused(bool refused) {
    if (refused != isRefused()) {
        setProperty("refused", refused);
        style()->polish(this);
        update();
    }
}

bool ValueEdit::isRefused() const {
    return property("refused").toBool();
}

bool ValueEdit::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride && !isModified()) {
        // With nothing typed here, Undo and Redo mean those of the project.
        const auto* key = static_cast<QKeyEvent*>(event);
        if (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo)) {
            return false;
        }
    }
    if (event->type() == QEvent::FocusIn && choices_ &&
        static_cast<QFocusEvent*>(event)->reason() != Qt::PopupFocusReason) {
        setCompleter(new ListCompleter(choices_(), this));
    }
    return QLineEdit::event(event);
}

void ValueEdit::keyPressEvent(QKeyEvent* event) {
    const bool down = event->key() == Qt::Key_Down;
    if (choices_ && down && event->modifiers().testFlag(Qt::AltModifier)) {
        offerChoices();
    } else if ((down || event->key() == Qt::Key_Up) &&
               (input_ == Input::Clock || input_ == Input::Duration)) {
        step(down ? -1 : 1);
    } else {
        QLineEdit::keyPressEvent(event);
    }
}

void ValueEdit::offerChoices() {
    const bool many = input_ == Input::PickMany;
    QStringList choices = choices_();
    choices.removeAll(QString());
    if (mayBeNone_) {
        choices.prepend(CellText::none());
    }
    setFocus();
    auto* list =
        new PickList(this, many ? PickList::Mode::Many : PickList::Mode::One, choices,
                     many ? CellText::splitList(text()) : QStringList(text()), [this](QStringList names) {
                         if (mayBeNone_ && names.endsWith(CellText::none())) {
                             names = {CellText::none()};
                         } else if (mayBeNone_) {
                             names.removeAll(CellText::none());
                         }
                         setText(names.join(u", "));
                         setModified(true);
                         emit picked();
                     });
    list->showBelow({mapToGlobal(QPoint()), size()});
}

void ValueEdit::step(int steps) {
    const bool clock = input_ == Input::Clock;
    const QString typed = text().trimmed();
    try {
        const Seconds start = clock ? hours(8) : Seconds();
        const Seconds now = typed.isEmpty() ? start
                            : clock         ? CellText::readClock(typed)
                                            : CellText::readDuration(typed);
        const Seconds next = std::clamp(now + minutes(clock ? 15 : 5) * steps, Seconds(), latestTime);
        setText(clock ? CellText::spellClock(next) : CellText::spellDuration(next));
        setModified(true);
    } catch (const InputError&) {
        setRefused(true);
    }
}

} // namespace tourwright::ui
