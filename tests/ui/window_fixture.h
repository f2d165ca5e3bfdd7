#pragma once

#include "document/project_files.h"
#include "formats/files.h"
#include "formats/json.h"
#include "tables/record_model.h"
#include "tables/record_table.h"
#include "ui/fixtures.h"
#include "window/main_window.h"

#include <QApplication>
#include <QComboBox>
#include <QTableView>
#include <QToolButton>

namespace tourwright::ui {

using namespace Qt::StringLiterals;

/// Drives the real window with the mouse and the keyboard.
class WindowTest : public UiTest {
protected:
    void start(const QString& path = {}) {
        window.reset();
        window = std::make_unique<MainWindow>();
        window->resize(1366, 768);
        window->show();
        ASSERT_TRUE(QTest::qWaitForWindowActive(window.get()));
        window->files().openAtStart(path);
        ASSERT_TRUE(eventually([this] { return document().isOpen() && !document().isScheduling(); }));
    }

    void startOnSmallDay() {
        writeWholeFile(pathOf(pathTo("small.json")), toJson(smallDay()));
        start(pathTo("small.json"));
    }

    void startOnStuttgart() {
        start(QString::fromStdString(openDemoProject(Demo::Stuttgart).path().string()));
    }

    Document& document() const { return window->document(); }
    void press(const QString& button) const {
        QTest::mouseClick(window->findChild<QToolButton*>(button), Qt::LeftButton);
    }

    /// Starts the longest run, and returns once it shows a plan.
    void optimise() const {
        QTest::keyClick(window->findChild<QComboBox*>(u"time"_s), Qt::Key_End);
        press(u"optimise"_s);
        ASSERT_TRUE(eventually([this] { return document().shown()->tourCount() > 0; }));
    }

    void stop() const {
        press(u"stop"_s);
        ASSERT_TRUE(eventually([this] { return !window->optimiser().isRunning(); }));
    }

    RecordTable& page(RecordKind kind) const {
        auto* pages = window->findChild<QTabWidget*>(u"pages"_s);
        QTest::mouseClick(pages->tabBar(), Qt::LeftButton, {},
                          pages->tabBar()->tabRect(1 + static_cast<int>(kind)).center());
        return *qobject_cast<RecordTable*>(pages->currentWidget());
    }

    QTableView& clickCell(RecordKind kind, int row, const char* key,
                          Qt::KeyboardModifiers modifiers = {}) const {
        auto* view = page(kind).findChild<QTableView*>();
        const QModelIndex cell =
            view->model()->index(row, page(kind).findChild<RecordModel*>()->columnOf(key));
        view->scrollTo(cell);
        QTest::mouseClick(view->viewport(), Qt::LeftButton, modifiers, view->visualRect(cell).center());
        return *view;
    }

    static void enter(const QString& text) {
        QTest::keyClicks(QApplication::focusWidget(), text);
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
        QCoreApplication::processEvents();
    }

    void type(RecordKind kind, int row, const char* key, const QString& text) const {
        QTest::keyClick(&clickCell(kind, row, key), Qt::Key_F2);
        enter(text);
    }

    std::unique_ptr<MainWindow> window;
};

} // namespace tourwright::ui
