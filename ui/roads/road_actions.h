#pragma once

#include "window/window_parts.h"

class QMenu;
class QToolBar;

namespace tourwright::ui {

void addRoadActions(const WindowParts& parts, QMenu& menu, QToolBar& toolBar);

} // namespace tourwright::ui
