#pragma once

class QBoxLayout;
class QMainWindow;
class QTabWidget;

namespace tourwright::ui {

class DockLayout;
class Document;
class FileActions;
class MapView;
class Notice;
class Optimiser;
class Preferences;
class Selection;

/// What a feature needs to attach itself to the window. All of it lives as long as the window.
struct WindowParts {
    Document& document;
    Selection& selection;
    Optimiser& optimiser;
    FileActions& files;
    Preferences& preferences;
    QMainWindow& window;
    QTabWidget& pages;
    MapView& map;
    DockLayout& docks;
    /// Above the pages, for what waits for the planner.
    QBoxLayout& banners;
    Notice& notice;
};

} // namespace tourwright::ui
