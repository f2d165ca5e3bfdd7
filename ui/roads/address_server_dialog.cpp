#include "roads/address_server_dialog.h"

#include "window/preferences.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

using namespace Qt::StringLiterals;

namespace tourwright::ui {

AddressServerDialog::AddressServerDialog(QWidget* parent) : QDialog(parent) {
    setWindowTitle(tr("Address Server"));
    auto* address = new QLineEdit(Preferences().addressServer());
    address->setPlaceholderText(tr("None"));
    address->setMinimumWidth(fontMetrics().averageCharWidth() * 60);
    auto* note = new QLabel(
        tr("Addresses that the map extract does not have are sent to this server, one a second, and never "
           "while "
           "you type. Its address starts with https:// or http://. OpenStreetMap's own server has a "
           "<a href='%1'>usage policy</a>, which rules out personal data and heavy use.")
            .arg(u"https://operations.osmfoundation.org/policies/nominatim/"_s));
    note->setWordWrap(true);
    note->setOpenExternalLinks(true);
    note->setProperty("tone", u"muted"_s);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    auto* form = new QFormLayout(this);
    form->setContentsMargins(16, 16, 16, 16);
    form->setSpacing(10);
    form->setSizeConstraint(QLayout::SetFixedSize);
    form->addRow(tr("&Nominatim server:"), address);
    form->addRow(QString(), note);
    form->addRow(buttons);

    connect(address, &QLineEdit::textChanged, this, [buttons](const QString& text) {
        const QUrl url(text.trimmed());
        const bool web = (url.scheme() == u"https" || url.scheme() == u"http") && !url.host().isEmpty();
        buttons->button(QDialogButtonBox::Ok)->setEnabled(web || text.trimmed().isEmpty());
    });
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, [this, address] {
        Preferences().setAddressServer(address->text().trimmed());
        accept();
    });
}

} // namespace tourwright::ui
