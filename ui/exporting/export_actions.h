#pragma once

#include "document/worker.h"
#include "window/window_parts.h"

class QAction;
class QMenu;
class QToolBar;

namespace tourwright {
class Dispatch;
enum class ExportFormat;
enum class LineSource;
} // namespace tourwright

namespace tourwright::ui {

/// Print and Export in the File menu. Both take the plan as it is shown, and work off the GUI thread.
class ExportActions : public QObject {
    Q_OBJECT

public:
    /// It belongs to the window.
    explicit ExportActions(const WindowParts& parts);

    void addTo(QMenu& menu, QToolBar& toolBar);

    void openPreview();
    void exportTo(const QString& path, ExportFormat format);

private:
    using DispatchMaker = std::function<std::shared_ptr<const Dispatch>(const std::stop_token&)>;

    DispatchMaker dispatchMaker(LineSource lines) const;
    QString suggestedPath(std::string_view extension) const;

    void enableActions();

    WindowParts parts_;
    QList<QAction*> actions_;

    Worker writer_;
};

} // namespace tourwright::ui
