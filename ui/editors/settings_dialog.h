#pragma once

#include <QDialog>

namespace tourwright::ui {

class Document;

/// The project's name, date, lateness, weights and travel. Like every edit, each is saved as it is made.
class SettingsDialog : public QDialog {
    Q_OBJECT

public:
    enum class Page { General, Travel };

    SettingsDialog(Document& document, QWidget* parent, Page page = Page::General);

    /// Opens one, and returns at once.
    static void present(Document& document, QWidget& parent, Page page = Page::General);
};

} // namespace tourwright::ui
