#pragma once

#include <QDialog>

namespace tourwright::ui {

class Document;

/// The project's name, date, lateness, weights and travel. Like every edit, each is saved as it is made.
class SettingsDialog : public QDialog {
    Q_OBJECT

public:
    SettingsDialog(Document& document, QWidget* parent);
};

} // namespace tourwright::ui
