#include "roads/road_actions.h"

namespace tourwright::ui {

void addRoadActions(const WindowParts& /*parts*/, QMenu& /*menu*/, QToolBar& /*toolBar*/) {}

} // namespace tourwright::ui
