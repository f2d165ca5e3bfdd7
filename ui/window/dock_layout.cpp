#include "window/dock_layout.h"

#include <QDockWidget>
#include <QMainWindow>

namespace tourwright::ui {

DockLayout::DockLayout(QMainWindow& window) : QObject(&window), window_(window) {
    window.setDockOptions(QMainWindow::AllowTabbedDocks | QMainWindow::AllowNestedDocks |
                          QMainWindow::GroupedDragging);
    window.setTabPosition(Qt::AllDockWidgetAreas, QTabWidget::North);
    window.setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
}

QDockWidget* DockLayout::add(const QString& name, const QString& title, Qt::DockWidgetArea home,
                             QWidget* view) {
    auto* dock = new QDockWidget(title, &window_);
    dock->setObjectName(name);
    dock->setFeatures(QDockWidget::DockWidgetMovable | QDockWidget::DockWidgetClosable);
    dock->setWidget(view);
    entries_.append({dock, home});
    connect(dock, &QDockWidget::dockLocationChanged, this, &DockLayout::updateTitleBars,
            Qt::QueuedConnection);
    connect(dock, &QDockWidget::visibilityChanged, this, &DockLayout::updateTitleBars, Qt::QueuedConnection);
    return dock;
}

QList<QDockWidget*> DockLayout::docks() const {
    QList<QDockWidget*> result;
    for (const Entry& entry : entries_) {
        result << entry.dock;
    }
    return result;
}

void DockLayout::reset() {
    QDockWidget* firstTab = nullptr;
    for (const auto& [dock, home] : std::as_const(entries_)) {
        window_.removeDockWidget(dock);
        dock->setFloating(false);
    }
    for (const auto& [dock, home] : std::as_const(entries_)) {
        window_.addDockWidget(home, dock);
        dock->show();
        if (home != Qt::BottomDockWidgetArea) {
            const double share = home == Qt::LeftDockWidgetArea ? 0.215 : 0.22;
            window_.resizeDocks({dock}, {std::clamp(qRound(window_.width() * share), 240, 380)},
                                Qt::Horizontal);
            // A form needs more room than a chart.
            const double height = dock->objectName() == u"details" ? 0.62 : 0.3;
            window_.resizeDocks({dock}, {qRound(window_.height() * height)}, Qt::Vertical);
        } else if (firstTab == nullptr) {
            firstTab = dock;
        } else {
            window_.tabifyDockWidget(firstTab, dock);
        }
    }
    if (firstTab != nullptr) {
        firstTab->raise();
        window_.resizeDocks({firstTab}, {qRound(window_.height() * 0.31)}, Qt::Vertical);
    }
}

// A dock in a group has its name on its tab, and is dragged by that.
void DockLayout::updateTitleBars() {
    for (const auto& [dock, home] : std::as_const(entries_)) {
        const bool tabbed = std::ranges::any_of(window_.tabifiedDockWidgets(dock),
                                                [](const QDockWidget* other) { return !other->isHidden(); });
        QWidget* blank = dock->titleBarWidget();
        if (tabbed && blank == nullptr) {
            dock->setTitleBarWidget(new QWidget(dock));
        } else if (!tabbed && blank != nullptr) {
            dock->setTitleBarWidget(nullptr);
            delete blank;
        }
    }
}

} // namespace tourwright::ui
