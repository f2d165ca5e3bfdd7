#pragma once

#include <QTextEdit>

namespace tourwright::ui {

class Document;
class Selection;

/// Says all about the selected record and its part in the plan.
class DetailsPanel : public QTextEdit {
    Q_OBJECT

public:
    DetailsPanel(const Document& document, const Selection& selection);

protected:
    void paintEvent(QPaintEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void refresh();

    const Document& document_;
    const Selection& selection_;
    QString html_;
};

} // namespace tourwright::ui
