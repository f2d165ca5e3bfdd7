#pragma once

#include "map/tile_source.h"

#include <QDialog>

class QCheckBox;
class QLineEdit;
class QMenu;

namespace tourwright::ui {

/// Says what could not be done and why, as plain text. Returns at once.
void showError(QWidget* parent, const QString& what, const QString& why);

/// Tells of a result. Returns at once.
void showNotice(QWidget* parent, const QString& words);

/// A submenu that stores the language for the next start.
void addLanguageMenu(QMenu& menu, QWidget& window);

/// Switches the map's tiles on and off, and takes another server's address.
class MapSettingsDialog : public QDialog {
    Q_OBJECT

public:
    MapSettingsDialog(const TileSource& source, QWidget* parent);

    TileSource source() const;

private:
    QCheckBox* enabled_;
    QLineEdit* address_;
};

} // namespace tourwright::ui
