#pragma once

#include "document/document.h"
#include "document/optimiser.h"
#include "document/selection.h"
#include "plans/workbench.h"
#include "window/file_actions.h"
#include "window/plan_actions.h"
#include "window/preferences.h"

#include <QMainWindow>

class QBoxLayout;

namespace tourwright::ui {

class DockLayout;
class MapView;

/// Owns the document and the selection, and arranges the views and menus around them.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    Document& document() { return document_; }
    Selection& selection() { return selection_; }
    Optimiser& optimiser() { return optimiser_; }
    FileActions& files() { return files_; }

protected:
    void closeEvent(QCloseEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void addPages();
    void addDocks();
    void addBars();
    void placeSummary();
    void fillEditMenu(QMenu& menu, QToolBar& toolBar);
    void fillViewMenu(QMenu& menu);
    void editMapSettings();
    void showAbout();
    void updateTitle();

    Preferences preferences_;
    Document document_;
    Selection selection_;
    Optimiser optimiser_{document_};
    FileActions files_{document_, optimiser_, preferences_, *this};
    PlanActions planActions_{document_, optimiser_, preferences_, *this};
    Workbench workbench_{document_, selection_, optimiser_, planActions_, *this};
    QToolBar* toolBar_ = nullptr;
    QToolBar* summaryBar_ = nullptr;
    QTabWidget* pages_ = nullptr;
    QBoxLayout* banners_ = nullptr;
    MapView* map_ = nullptr;
    DockLayout* docks_ = nullptr;
};

} // namespace tourwright::ui
