#pragma once

#include <QColor>
#include <QFont>
#include <QIcon>

namespace tourwright::ui {

enum class Appearance { System, Light, Dark };

/// Gives the whole application its palette, font and style.
void applyTheme(Appearance appearance);

struct Colours {
    QColor window;
    QColor surface;
    QColor stripe;
    QColor border;
    QColor text;
    QColor muted;
    QColor accent;
    QColor selected;
    QColor good;
    QColor warning;
    QColor bad;
    QColor land;
};

/// Those of the theme in use. Read them when painting, since the theme can change.
const Colours& colours();

/// A vehicle's colour, by its row in the problem, so that it lasts from plan to plan.
QColor tourColour(int vehicleRow);

/// Black or white, whichever reads better on `ground`.
QColor inkOn(const QColor& ground);
QColor withAlpha(QColor colour, float alpha);
QColor blend(const QColor& from, const QColor& to, float share);

/// The application's font at another size and weight.
QFont scaledFont(double factor, QFont::Weight weight = QFont::Normal);

/// One of resources/icons, drawn in one of the theme's colours.
QIcon themedIcon(const char* name, QColor Colours::* colour = &Colours::text);

} // namespace tourwright::ui
