#pragma once

#include "tables/columns.h"

#include <QLineEdit>

namespace tourwright::ui {

/// A line of text as CellText reads it. Times and durations step with the arrow keys, and whatever can
/// be picked is completed while it is typed, and listed by a button or Alt+Down.
class ValueEdit : public QLineEdit {
    Q_OBJECT

public:
    using Choices = std::function<QStringList()>;

    /// `choices` may be null. With `mayBeNone`, they include the word for an empty list.
    explicit ValueEdit(Input input, Choices choices = {}, bool mayBeNone = false, QWidget* parent = nullptr);

    /// Shows the beginning of a text that does not fit.
    void display(const QString& text);
    void setRefused(bool refused);
    bool isRefused() const;

signals:
    void picked();

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void offerChoices();
    void step(int steps);

    Input input_;
    Choices choices_;
    bool mayBeNone_;
};

} // namespace tourwright::ui
