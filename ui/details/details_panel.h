#pragma once

#include <QWidget>

class QStackedWidget;
class QTabBar;
class QTextBrowser;

namespace tourwright::ui {

class Document;
class Selection;

/// The selection on two tabs: its part in the plan, which leads to the records involved, and its form.
class DetailsPanel : public QWidget {
    Q_OBJECT

public:
    DetailsPanel(Document& document, Selection& selection);

protected:
    void paintEvent(QPaintEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void followSelection();
    void followLink(const QUrl& link);
    void refresh();

    const Document& document_;
    Selection& selection_;
    QTabBar* tabs_;
    QStackedWidget* pages_;
    QTextBrowser* facts_;
    QString html_;
    /// The tab that the planner last chose.
    bool prefersForm_ = false;
    /// Picked in a table or by a link, and so in order to be edited.
    bool pickedForEditing_ = false;
};

} // namespace tourwright::ui
