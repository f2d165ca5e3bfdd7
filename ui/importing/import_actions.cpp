#include "importing/import_actions.h"

namespace tourwright::ui {

void addImportActions(const WindowParts& /*parts*/, QMenu& /*menu*/, QToolBar& /*toolBar*/) {}

} // namespace tourwright::ui
