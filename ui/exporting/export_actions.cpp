#include "exporting/export_actions.h"

namespace tourwright::ui {

void addExportActions(const WindowParts& /*parts*/, QMenu& /*menu*/, QToolBar& /*toolBar*/) {}

} // namespace tourwright::ui
