// Times what a planner does in the tables of a large day, and the longest stall of the event loop after it.

#include "tables/record_model.h"
#include "window/application.h"
#include "window/main_window.h"

#include <QApplication>
#include <QFile>
#include <QLineEdit>
#include <QSettings>
#include <QTableView>
#include <QTemporaryDir>
#include <QThread>

#include <cstdio>

using namespace Qt::StringLiterals;
using namespace tourwright::ui;

namespace {

void measure(const char* name, const std::function<void()>& action, const std::function<bool()>& isBusy) {
    QElapsedTimer whole;
    whole.start();
    action();
    qint64 longest = whole.elapsed();
    do {
        QThread::msleep(1);
        const qint64 before = whole.elapsed();
        QApplication::processEvents();
        longest = std::max(longest, whole.elapsed() - before);
    } while (isBusy());
    std::printf("%-28s longest stall %4lld ms, done after %5lld ms\n", name, longest, whole.elapsed());
}

void measureEditing(MainWindow& window, const QString& path) {
    Document& document = window.document();
    const auto step = [&](const char* name, const std::function<void()>& action) {
        measure(name, action, [&] {
            return !document.isOpen() || document.isScheduling() || window.optimiser().isRunning();
        });
    };
    auto* pages = window.findChild<QTabWidget*>(u"pages"_s);
    auto* view = pages->widget(1)->findChild<QTableView*>();
    auto* model = pages->widget(1)->findChild<RecordModel*>();
    auto* search = pages->widget(1)->findChild<QLineEdit*>();
    const auto type = [&](const char* key, const QString& text) {
        model->setData(model->index(5, model->columnOf(key)), text, Qt::EditRole);
    };
    step("open", [&] { window.files().open(path); });
    step("optimise for 2 s", [&] { window.optimiser().start({.seconds = 2}); });
    step("show the orders", [&] { pages->setCurrentIndex(1); });
    step("first edit after a run", [&] { type("priority", u"7"_s); });
    step("sort by location",
         [&] { view->sortByColumn(model->columnOf("stop.location"), Qt::AscendingOrder); });
    step("sort by load", [&] { view->sortByColumn(model->columnOf("load"), Qt::AscendingOrder); });
    step("edit while sorted", [&] { type("stop.service", u"17"_s); });
    step("search", [&] { search->setText(u"17"_s); });
    step("rename while searching", [&] { type("name", u"Renamed"_s); });
    step("clear the search", [&] { search->clear(); });
    step("undo", [&] { document.undo(); });
    view->setFocus();
    step("select a row", [&] { view->selectRow(3); });
    step("select another", [&] { view->selectRow(4); });
    step("select all", [&] { view->selectAll(); });
    step("edit all rows", [&] { type("priority", u"9"_s); });
}

} // namespace

int main(int argc, char** argv) {
    const QTemporaryDir folder;
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("QT_QUICK_BACKEND", "software");
    qputenv("TOURWRIGHT_TILES", "off");
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, folder.path());
    const QApplication application(argc, argv);
    const QString path = folder.filePath(u"day.json"_s);
    if (!QFile::copy(QApplication::arguments().value(1), path)) {
        std::fputs("usage: editing_benchmark PROBLEM.json\n", stderr);
        return 2;
    }
    setUpApplication();
    MainWindow window;
    window.resize(1366, 768);
    window.show();
    QApplication::processEvents();
    measureEditing(window, path);
}
