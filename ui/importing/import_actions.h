#pragma once

#include "importing/import_draft.h"
#include "sheets/writing.h"
#include "window/window_parts.h"

class QMenu;
class QToolBar;

namespace tourwright::ui {

class Banner;
class ImportDialog;

/// Tables into and out of the project: from the File menu, and from files that are dropped on the window.
class ImportActions : public QObject {
    Q_OBJECT

public:
    /// It belongs to the window.
    explicit ImportActions(const WindowParts& parts);

    void addTo(QMenu& menu, QToolBar& toolBar);

    void importFile(const QString& path);
    void importClipboard();
    /// As xlsx, or as CSV if the name ends so and there is one kind.
    void exportTables(const QString& path, const std::vector<RecordKind>& kinds);
    void saveTemplate(const QString& path);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void addTableMenu(QMenu& menu);
    void chooseFile();
    void takeDropped(const QString& path);
    void begin(const QString& name, ImportDraft::Reader reader);
    void conclude(const ImportDialog& dialog, const QString& name);
    void write(const QString& path, std::function<std::vector<sheets::Table>()> tables);
    void offerFleet();
    void askForFleet();

    WindowParts parts_;
    Banner* fleetBanner_;

    Worker writer_;
};

} // namespace tourwright::ui
