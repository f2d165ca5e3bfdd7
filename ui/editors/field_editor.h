#pragma once

#include "tables/columns.h"

#include <QWidget>

namespace tourwright::ui {

class Document;

/// The widgets for one field of a form.
class FieldEditor : public QWidget {
    Q_OBJECT

public:
    /// The editor that suits the column's kind of input.
    static FieldEditor* make(const Column& column, const Document& document);

    /// Drops whatever was typed. With no cell, the records differ in this field.
    virtual void display(const std::optional<Cell>& cell) = 0;
    /// Whether there is input that has not been taken yet.
    virtual bool isModified() const { return false; }
    void setRefused(bool refused);

signals:
    /// As Column::write takes it.
    void entered(const QVariant& value);
    /// The planner wants the stored value back.
    void abandoned();

protected:
    void keyPressEvent(QKeyEvent* event) override;
};

} // namespace tourwright::ui
