#pragma once

#include <QDialog>

namespace tourwright::ui {

/// Takes the address of a Nominatim server, with the public one's policy in view, and stores it when
/// accepted.
class AddressServerDialog : public QDialog {
    Q_OBJECT

public:
    explicit AddressServerDialog(QWidget* parent);
};

} // namespace tourwright::ui
