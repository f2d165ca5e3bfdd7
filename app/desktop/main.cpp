#include "pdf_command.h"
#include "window/application.h"
#include "window/main_window.h"

#include <QApplication>
#include <QCommandLineParser>

#include <iostream>

using namespace Qt::StringLiterals;

namespace {

constexpr int usageError = 2;

constexpr auto usage = R"(usage: tourwright [FILE]
       tourwright PROJECT --pdf OUTPUT [--plan NAME]

Opens the window on FILE, which is a .tourdb project or a problem. With no FILE it opens
the last project, or the demo day.

  --pdf OUTPUT   write the project's tour sheets instead, with no window and no display
  --plan NAME    for --pdf: which plan, if not the current one
  -h, --help     show this help
  -v, --version  show the version

Set TOURWRIGHT_TILES to "off", or to a tile server's address, to override the map settings.
)";

/// Empty if the arguments go together.
QString faultIn(const QCommandLineParser& parser) {
    const qsizetype files = parser.positionalArguments().size();
    if (parser.isSet(u"pdf"_s) && (files == 0 || parser.value(u"pdf"_s).isEmpty())) {
        return u"--pdf needs a project, and a file to write."_s;
    }
    if (parser.isSet(u"plan"_s) && !parser.isSet(u"pdf"_s)) {
        return u"--plan goes with --pdf."_s;
    }
    return files > 1 ? u"Name only one file."_s : QString();
}

} // namespace

int main(int argc, char** argv) {
    // Read before there is a QApplication, so that --help and --version need no display.
    QStringList arguments;
    for (int index = 0; index < argc; ++index) {
        arguments << QString::fromLocal8Bit(argv[index]);
    }
    QCommandLineParser parser;
    parser.addOptions({QCommandLineOption(QStringList{u"h"_s, u"help"_s}),
                       QCommandLineOption(QStringList{u"v"_s, u"version"_s}),
                       QCommandLineOption(u"pdf"_s, {}, u"OUTPUT"_s),
                       QCommandLineOption(u"plan"_s, {}, u"NAME"_s)});
    if (const QString fault = parser.parse(arguments) ? faultIn(parser) : parser.errorText();
        !fault.isEmpty()) {
        std::cerr << "tourwright: " << fault.toStdString() << " See tourwright --help.\n";
        return usageError;
    }
    if (parser.isSet(u"help"_s) || parser.isSet(u"version"_s)) {
        std::cout << (parser.isSet(u"help"_s) ? usage : "tourwright " TOURWRIGHT_VERSION "\n");
        return 0;
    }

    if (parser.isSet(u"pdf"_s)) {
        return tourwright::ui::writePdf(
            parser.positionalArguments().first(),
            parser.isSet(u"plan"_s) ? std::optional(parser.value(u"plan"_s).toStdString()) : std::nullopt,
            parser.value(u"pdf"_s));
    }

    const QApplication application(argc, argv);
    tourwright::ui::setUpApplication();
    tourwright::ui::MainWindow window;
    window.show();
    window.files().openAtStart(parser.positionalArguments().value(0));
    return QApplication::exec();
}
