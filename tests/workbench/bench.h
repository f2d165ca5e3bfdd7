#pragma once

#include "document/project_files.h"
#include "gantt/gantt_view.h"
#include "map/map_view.h"
#include "support/line_day.h"
#include "tours/tour_list.h"
#include "tours/tour_model.h"
#include "ui/fixtures.h"
#include "window/main_window.h"

#include <QApplication>
#include <QDockWidget>
#include <QLabel>
#include <QMenu>
#include <QTreeWidget>

namespace tourwright::ui {

using namespace Qt::StringLiterals;
using ::testing::HasSubstr;

/// The real window on a small planned day. Input goes to the window as the system would send it, so that
/// it finds its widget as a planner's does.
class Bench : public UiTest {
protected:
    static constexpr auto planned = "v: k0 a b c k0 | w: k0 +s s d k0";

    /// v is at a from 9:07 to 9:37, and reaches b at 10:22. The order n is on no tour, and x is unused.
    static Problem day() {
        return problemFromJson(R"({"format": "tourwright-problem", "version": 1,
          "travel": {"kind": "planar", "scale": 900},
          "locations": [{"id": "k0", "x": 0, "y": 0}, {"id": "k1", "x": -4, "y": 2}, {"id": "k2", "x": -4, "y": 5},
            {"id": "k3", "x": -1, "y": 5}, {"id": "k4", "x": 4, "y": 1}, {"id": "k5", "x": 7, "y": 3},
            {"id": "k6", "x": 4, "y": 5}, {"id": "k7", "x": -7, "y": 3}],
          "vehicles": [
            {"id": "v", "starts": ["k0"], "start_window": ["8:00", null], "capacity": {"pieces": 4}},
            {"id": "w", "starts": ["k0"], "start_window": ["8:00", null], "capacity": {"pieces": 4}},
            {"id": "x", "starts": ["k0"], "start_window": ["8:00", null], "capacity": {"pieces": 4}}],
          "orders": [
            {"id": "a", "load": {"pieces": 1}, "delivery": [{"location": "k1", "service": 1800}]},
            {"id": "b", "load": {"pieces": 1}, "delivery": [{"location": "k2", "service": 1800}]},
            {"id": "c", "load": {"pieces": 1}, "delivery": [{"location": "k3", "service": 1800}, {"location": "k7"}]},
            {"id": "d", "load": {"pieces": 3}, "delivery": [{"location": "k6", "service": 1800}]},
            {"id": "s", "pickup": [{"location": "k4", "service": 1800}], "delivery": [{"location": "k5", "service": 1800}]},
            {"id": "n", "load": {"pieces": 1}, "delivery": [{"location": "k7", "service": 1800}]}]})");
    }

    void SetUp() override {
        UiTest::SetUp();
        const Plan plan{.tours = {tourOf("v", "k0 a b c k0"), tourOf("w", "k0 +s s d k0")}};
        ProjectFile::create(pathOf(pathTo("day.tourdb")),
                            {day(), {{"Monday", Planner(day()).evaluate(plan).plan}}, "Monday"});
        reopen();
    }

    void reopen() {
        window.reset();
        window = std::make_unique<MainWindow>();
        // So tall that no list scrolls, which would move a point that was taken before.
        window->resize(1366, 1200);
        window->show();
        ASSERT_TRUE(QTest::qWaitForWindowActive(window.get()));
        window->document().open(ProjectFile::open(pathOf(pathTo("day.tourdb"))));
        shown();
        view<TourList>().expandAll();
        QCoreApplication::processEvents();
    }

    template <class View>
    View& view(const QString& name = {}) const {
        return *window->findChild<View*>(name);
    }

    /// Once all that is under way has come to rest.
    const ShownPlan& shown() const {
        EXPECT_TRUE(eventually(
            [this] { return !window->document().isScheduling() && !window->optimiser().isRunning(); }));
        return *window->document().shown();
    }

    std::string tours() const {
        std::string text;
        for (const Tour& tour : shown().plan().tours) {
            text += (text.empty() ? "" : " | ") + tour.vehicle.text() + ": " + sequenceOf(tour);
        }
        return text;
    }

    std::string lastStep() const { return window->document().history().undoText().toStdString(); }

    // Points are the window's.
    QPoint inList(RecordKind kind, const char* id, int below = 0) const {
        auto& list = view<TourList>();
        const QModelIndex row = static_cast<TourModel*>(list.model())->indicesOf(kind, id).first();
        list.scrollTo(row);
        return list.viewport()->mapTo(window.get(), list.visualRect(row).center() + QPoint(0, below));
    }
    QPoint inList(const char* order, int below = 0) const { return inList(RecordKind::Order, order, below); }

    QPoint inGantt(const char* order, int right = 0) const {
        auto& gantt = view<GanttView>();
        const QPoint centre = gantt.rectOf(shown().stopsOf(OrderId(order)).front()).center().toPoint();
        return gantt.viewport()->mapTo(window.get(), centre + QPoint(right, 0));
    }

    QPoint onMap(const char* location) const {
        auto& map = view<MapView>();
        return map.mapTo(window.get(),
                         map.viewport().toScreen(*map.scene().positionOf(LocationId(location))).toPoint());
    }

    void click(QPoint point, Qt::KeyboardModifiers modifiers = {}) const {
        QTest::mouseClick(window->windowHandle(), Qt::LeftButton, modifiers, point);
    }

    void carry(QPoint from, QPoint to) const {
        QTest::mousePress(window->windowHandle(), Qt::LeftButton, {}, from);
        QTest::mouseMove(window->windowHandle(), from + QPoint(15, 0));
        QTest::mouseMove(window->windowHandle(), to);
    }

    void letGo(QPoint at) const { QTest::mouseRelease(window->windowHandle(), Qt::LeftButton, {}, at); }

    void drag(QPoint from, QPoint to) const {
        carry(from, to);
        letGo(to);
    }

    void key(Qt::Key pressed, Qt::KeyboardModifiers modifiers = {}) const {
        shown();
        window->activateWindow();
        ASSERT_TRUE(QTest::qWaitForWindowActive(window.get()));
        QTest::keyClick(window->windowHandle(), pressed, modifiers);
    }

    /// Opens a menu of the menu bar with Alt, and goes on by the letters that are underlined.
    void openMenu(Qt::Key menu, const char* letters) const {
        key(menu, Qt::AltModifier);
        for (const char letter : std::string_view(letters)) {
            ASSERT_NE(QApplication::activePopupWidget(), nullptr);
            QTest::keyClick(QApplication::activePopupWidget(), letter);
        }
    }

    /// Clicks the entry of the open menu that begins with `text`, and gives all of its text.
    static std::string choose(const QString& text) {
        auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        for (QAction* action : menu != nullptr ? menu->actions() : QList<QAction*>()) {
            if (const QString label = action->text(); label.startsWith(text)) {
                QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(action).center());
                return label.toStdString();
            }
        }
        ADD_FAILURE() << "no entry " << text.toStdString();
        return {};
    }

    /// Types into the dialog that is open, and confirms it.
    static void answer(const QString& text) {
        QWidget* dialog = QApplication::activeModalWidget();
        ASSERT_NE(dialog, nullptr);
        QTest::keyClicks(dialog->focusWidget(), text);
        QTest::keyClick(dialog->focusWidget(), Qt::Key_Return);
    }

    QWidget& raiseDock(const QString& name) const {
        view<QDockWidget>(name).raise();
        QCoreApplication::processEvents();
        return *view<QDockWidget>(name).widget();
    }

    std::string card() const {
        const auto* label = window->findChild<QLabel*>(u"dragCard"_s);
        return label != nullptr && label->isVisible() ? label->text().toStdString() : "";
    }

    std::string notice() const {
        const auto& frame = view<QFrame>(u"notice"_s);
        return frame.isVisible() ? frame.accessibleName().toStdString() : "";
    }

    static std::string rowText(const QTreeWidget& table, int row) {
        QStringList cells;
        for (int column = 0; row < table.topLevelItemCount() && column < table.columnCount(); ++column) {
            cells << table.topLevelItem(row)->text(column);
        }
        return cells.join(u'|').toStdString();
    }

    std::unique_ptr<MainWindow> window;
};

} // namespace tourwright::ui
