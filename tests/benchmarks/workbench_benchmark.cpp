// Measures how quickly the real window answers on one problem. docs/responsiveness.md has the method.

#include "gantt/gantt_view.h"
#include "map/map_view.h"
#include "window/application.h"
#include "window/main_window.h"

#include <QApplication>
#include <QFileInfo>
#include <QMessageBox>
#include <QSignalSpy>
#include <QTemporaryDir>
#include <QTest>

#include <ctime>
#include <iomanip>
#include <iostream>
#include <random>

using namespace Qt::StringLiterals;

namespace tourwright::ui {
namespace {

double millisecondsOf(const QElapsedTimer& clock) {
    return static_cast<double>(clock.nsecsElapsed()) / 1e6;
}

void print(const std::string& what, std::vector<double> times) {
    std::ranges::sort(times);
    std::cout << std::fixed << std::setprecision(1) << what << ": median " << times.at(times.size() / 2)
              << " ms, 99th percentile " << times[times.size() * 99 / 100] << " ms, longest " << times.back()
              << " ms, of " << times.size() << '\n';
}

bool open(MainWindow& window, const QString& path) {
    QElapsedTimer clock;
    clock.start();
    const QSignalSpy opened(&window.document(), &Document::opened);
    window.files().open(path);
    const auto failed = [&] { return window.findChild<QMessageBox*>() != nullptr; };
    const auto done = [&] { return failed() || (!opened.isEmpty() && !window.document().isScheduling()); };
    if (!QTest::qWaitFor(done, 600'000) || failed()) {
        return false;
    }
    window.repaint();
    std::cout << "open " << QFileInfo(path).suffix().toStdString() << ": " << clock.elapsed() << " ms\n";
    return true;
}

/// The gaps between the beats of a timer that is due every millisecond.
std::vector<double> gapsDuringRun(MainWindow& window, double seconds) {
    std::vector<double> gaps;
    QElapsedTimer sinceBeat;
    QEventLoop loop;
    QTimer beat;
    beat.setTimerType(Qt::PreciseTimer);
    QObject::connect(&beat, &QTimer::timeout, &loop, [&] {
        gaps.push_back(millisecondsOf(sinceBeat));
        sinceBeat.start();
        if (!window.optimiser().isRunning()) {
            loop.quit();
        }
    });
    sinceBeat.start();
    beat.start(1);
    window.optimiser().start({.seconds = seconds});
    loop.exec();
    return gaps;
}

/// Takes up stops on the map and carries each over random points of `view`. A time runs from the pointer's
/// move until all is painted.
void measureDrags(MainWindow& window, const QWidget& view, const std::string& name) {
    constexpr int drags = 30;
    constexpr int moves = 20;
    const MapView& map = *window.findChild<MapView*>();
    const auto onMap = [&](std::size_t marker) {
        return map.mapTo(
            &window,
            map.scene().markers[marker % map.scene().markers.size()].screenIn(map.viewport()).toPoint());
    };
    std::mt19937 random(1); // NOLINT(bugprone-random-generator-seed): each run makes the same moves
    std::vector<double> times;
    std::vector<double> processorTimes;
    for (int drag = 0; drag < drags; ++drag) {
        QPoint at = onMap(random());
        // A press that takes up no stop would pan the map instead, and the rest would measure nothing.
        while (map.scene().hitAt(map.viewport(), map.mapFrom(&window, at)).marker == nullptr) {
            at = onMap(random());
        }
        QTest::mousePress(window.windowHandle(), Qt::LeftButton, {}, at);
        for (int move = 0; move < moves; ++move) {
            at = &view == &map ? onMap(random()) + QPoint(static_cast<int>(random() % 20), 0)
                               : view.mapTo(&window, QPoint(static_cast<int>(random() % view.width()),
                                                            static_cast<int>(random() % view.height())));
            const std::clock_t used = std::clock();
            QElapsedTimer clock;
            clock.start();
            QTest::mouseMove(window.windowHandle(), at);
            QCoreApplication::processEvents();
            times.push_back(millisecondsOf(clock));
            processorTimes.push_back(1000.0 * static_cast<double>(std::clock() - used) / CLOCKS_PER_SEC);
        }
        if (window.findChild<QWidget*>(u"dragCard"_s) == nullptr) {
            qFatal("Drag %d took up no stop.", drag);
        }
        QTest::keyClick(window.windowHandle(), Qt::Key_Escape);
        QTest::mouseRelease(window.windowHandle(), Qt::LeftButton, {}, at);
    }
    print("drag preview over the " + name, times);
    print("  in processor time", processorTimes);
}

int measure(const QString& problem, double seconds) {
    MainWindow window;
    window.resize(1920, 1080);
    window.show();
    if (!QTest::qWaitForWindowActive(&window) || !open(window, problem)) {
        std::cerr << "The problem could not be opened. tourwright-cli solve says why.\n";
        return 2;
    }
    print("event loop while the solver runs", gapsDuringRun(window, seconds));
    if (!open(window, window.document().path()) || window.findChild<MapView*>()->scene().markers.empty()) {
        std::cerr << "There is no stop on the map to drag.\n";
        return 2;
    }
    std::cout << "tours: " << window.document().shown()->tourCount() << '\n';
    measureDrags(window, *window.findChild<MapView*>(), "map");
    measureDrags(window, *window.findChild<GanttView*>()->viewport(), "timeline");
    return 0;
}

} // namespace
} // namespace tourwright::ui

int main(int argc, char** argv) {
    const QTemporaryDir folder;
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME"}) {
        qputenv(variable, folder.path().toLocal8Bit());
    }
    qputenv("TOURWRIGHT_TILES", "off");
    qputenv("QT_QPA_PLATFORM", qEnvironmentVariable("QT_QPA_PLATFORM", u"offscreen"_s).toLocal8Bit());
    const QApplication application(argc, argv);
    const QStringList arguments = QApplication::arguments();
    const QString copy = folder.filePath(QFileInfo(arguments.value(1)).fileName());
    const double seconds = arguments.value(2, u"10"_s).toDouble();
    if (!QFile::copy(arguments.value(1), copy) || seconds <= 0) {
        std::cerr << "usage: workbench_benchmark PROBLEM [SECONDS]\n";
        return 2;
    }
    tourwright::ui::setUpApplication();
    return tourwright::ui::measure(copy, seconds);
}
