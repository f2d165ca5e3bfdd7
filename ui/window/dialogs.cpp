#include "window/dialogs.h"

#include "window/preferences.h"

#include <QActionGroup>
#include <QCheckBox>
#include <QCoreApplication>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>

using namespace Qt::StringLiterals;

namespace tourwright::ui {

namespace {

void openMessage(QWidget* parent, QMessageBox::Icon icon, const QString& words) {
    auto* box = new QMessageBox(icon, QCoreApplication::applicationName(), {}, QMessageBox::Ok, parent);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setTextFormat(Qt::PlainText);
    box->setText(words);
    box->open();
}

} // namespace

void showError(QWidget* parent, const QString& what, const QString& why) {
    // Not as informative text, whose format older versions of Qt guess.
    openMessage(parent, QMessageBox::Warning, what + u"\n\n"_s + why);
}

void showNotice(QWidget* parent, const QString& words) {
    openMessage(parent, QMessageBox::Information, words);
}

void addLanguageMenu(QMenu& menu, QWidget& window) {
    QMenu* languages = menu.addMenu(QCoreApplication::translate("Language", "&Language"));
    auto* group = new QActionGroup(languages);
    // Each language goes by its own name, so that its speakers find it.
    for (const auto& [code, name] :
         {std::pair(QString(), QCoreApplication::translate("Language", "As the &System")),
          std::pair(u"en"_s, u"&English"_s), std::pair(u"de"_s, u"&Deutsch"_s)}) {
        QAction* action = group->addAction(languages->addAction(name, &window, [&window, chosen = code] {
            Preferences().setLanguage(chosen);
            showNotice(&window, QCoreApplication::translate(
                                    "Language", "The language changes when you next start Tourwright."));
        }));
        action->setCheckable(true);
        action->setChecked(code == Preferences().language());
    }
}

MapSettingsDialog::MapSettingsDialog(const TileSource& source, QWidget* parent)
    : QDialog(parent),
      enabled_(new QCheckBox(tr("&Show map tiles from the network"))),
      address_(new QLineEdit(source.address)) {
    setWindowTitle(tr("Map Settings"));
    enabled_->setChecked(source.enabled);
    address_->setMinimumWidth(fontMetrics().averageCharWidth() * 60);
    auto* note = new QLabel(
        tr("The address starts with https:// or http://, and has {z}, {x} and {y} in it. The server "
           "learns which area you look at, and nothing of your orders. OpenStreetMap's own has a "
           "<a href='%1'>usage policy</a>.")
            .arg(u"https://operations.osmfoundation.org/policies/tiles/"_s));
    note->setWordWrap(true);
    note->setOpenExternalLinks(true);
    note->setProperty("tone", u"muted"_s);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel |
                                         QDialogButtonBox::RestoreDefaults);

    auto* form = new QFormLayout(this);
    form->setContentsMargins(16, 16, 16, 16);
    form->setSpacing(10);
    form->setSizeConstraint(QLayout::SetFixedSize);
    form->addRow(enabled_);
    form->addRow(tr("&Address:"), address_);
    form->addRow(QString(), note);
    form->addRow(buttons);

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons->button(QDialogButtonBox::RestoreDefaults), &QPushButton::clicked, this,
            [this] { address_->setText(TileSource::openStreetMap); });
    connect(address_, &QLineEdit::textChanged, this, [this, buttons] {
        buttons->button(QDialogButtonBox::Ok)->setEnabled(this->source().hasValidAddress());
    });
}

TileSource MapSettingsDialog::source() const {
    return {enabled_->isChecked(), address_->text().trimmed()};
}

} // namespace tourwright::ui
