#pragma once

#include "window/window_parts.h"

#include <QObject>

class QFileInfo;
class QMenu;

namespace tourwright::ui {

class Banner;

/// Offers a project's backups: in the File menu, and when it cannot be opened.
class BackupActions : public QObject {
    Q_OBJECT

public:
    /// It belongs to the window.
    explicit BackupActions(const WindowParts& parts);

    void addTo(QMenu& menu);

private:
    void list(QMenu& menu);
    void offerLatest(const QString& project);
    /// As a new file beside the project, which stays as it is.
    void restore(const QString& project, const QFileInfo& backup);

    WindowParts parts_;
    Banner* banner_;
};

} // namespace tourwright::ui
