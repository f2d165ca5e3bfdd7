#pragma once

#include <QObject>

class QDockWidget;
class QMainWindow;

namespace tourwright::ui {

/// The window's docks, and their standard arrangement.
class DockLayout : public QObject {
public:
    explicit DockLayout(QMainWindow& window);

    /// Docks at the bottom share their place as tabs, and those at a side are stacked.
    QDockWidget* add(const QString& name, const QString& title, Qt::DockWidgetArea home, QWidget* view);
    QList<QDockWidget*> docks() const;

    /// Shows every dock in its first place and size.
    void reset();

private:
    void updateTitleBars();

    struct Entry {
        QDockWidget* dock = nullptr;
        Qt::DockWidgetArea home = Qt::LeftDockWidgetArea;
    };

    QMainWindow& window_;
    QList<Entry> entries_;
};

} // namespace tourwright::ui
