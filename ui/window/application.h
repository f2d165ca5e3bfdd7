#pragma once

namespace tourwright::ui {

/// Names the application, and gives it its translations, icon and theme. Call it once, after the
/// QApplication is made and before any window is.
void setUpApplication();

} // namespace tourwright::ui
