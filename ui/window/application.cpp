#include "window/application.h"

#include "window/preferences.h"

#include <QApplication>
#include <QLibraryInfo>
#include <QStyleHints>
#include <QTranslator>

using namespace Qt::StringLiterals;

namespace tourwright::ui {
namespace {

/// The language that was installed, or an empty text.
QString installTranslation(const QLocale& locale, const QString& name, const QString& folder) {
    auto* translator = new QTranslator(qApp);
    const bool installed =
        translator->load(locale, name, u"_"_s, folder) && QApplication::installTranslator(translator);
    return installed ? translator->language() : QString();
}

} // namespace

void setUpApplication() {
    QApplication::setOrganizationName(u"Tourwright"_s);
    QApplication::setApplicationName(u"Tourwright"_s);
    QApplication::setApplicationVersion(QStringLiteral(TOURWRIGHT_VERSION));
    QApplication::setDesktopFileName(u"org.tourwright.Tourwright"_s);
    QApplication::setWindowIcon(QIcon(u":/icons/tourwright.svg"_s));

    // English needs a file too, for its plurals. Qt's own words follow ours, so that no dialog mixes two
    // languages.
    installTranslation(QLocale(QLocale::English), u"tourwright"_s, u":/i18n"_s);
    const QString chosen = Preferences().language();
    if (const QString language =
            installTranslation(chosen.isEmpty() ? QLocale() : QLocale(chosen), u"tourwright"_s, u":/i18n"_s);
        !language.isEmpty()) {
        // A launcher sets the variable where Qt runs from another folder than it was built for.
        const QString folder = qEnvironmentVariable("TOURWRIGHT_QT_TRANSLATIONS",
                                                    QLibraryInfo::path(QLibraryInfo::TranslationsPath));
        installTranslation(QLocale(language), u"qtbase"_s, folder);
    }

    const auto followSystem = [] { applyTheme(Preferences().appearance()); };
    followSystem();
    QObject::connect(QApplication::styleHints(), &QStyleHints::colorSchemeChanged, qApp, followSystem,
                     Qt::QueuedConnection);
}

} // namespace tourwright::ui
