#pragma once

class QMainWindow;
class QTabWidget;

namespace tourwright::ui {

class Document;
class FileActions;
class MapView;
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
};

} // namespace tourwright::ui
