#include "window/application.h"
#include "window/main_window.h"

#include <QApplication>
#include <QCommandLineParser>

#include <iostream>

using namespace Qt::StringLiterals;

namespace {

constexpr int usageError = 2;

constexpr auto usage = R"(usage: tourwright [FILE]

Opens the window on FILE, which is a .tourdb project or a problem. With no FILE it opens
the last project, or the demo day.

  -h, --help     show this help
  -v, --version  show the version

Set TOURWRIGHT_TILES to "off", or to a tile server's address, to override the map settings.
)";

} // namespace

int main(int argc, char** argv) {
    // Read before there is a QApplication, so that --help and --version need no display.
    QStringList arguments;
    for (int index = 0; index < argc; ++index) {
        arguments << QString::fromLocal8Bit(argv[index]);
    }
    QCommandLineParser parser;
    parser.addOptions({QCommandLineOption(QStringList{u"h"_s, u"help"_s}),
                       QCommandLineOption(QStringList{u"v"_s, u"version"_s})});
    if (!parser.parse(arguments) || parser.positionalArguments().size() > 1) {
        const QString fault = parser.errorText().isEmpty() ? u"Name only one file."_s : parser.errorText();
        std::cerr << "tourwright: " << fault.toStdString() << " See tourwright --help.\n";
        return usageError;
    }
    if (parser.isSet(u"help"_s) || parser.isSet(u"version"_s)) {
        std::cout << (parser.isSet(u"help"_s) ? usage : "tourwright " TOURWRIGHT_VERSION "\n");
        return 0;
    }

    const QApplication application(argc, argv);
    tourwright::ui::setUpApplication();
    tourwright::ui::MainWindow window;
    window.show();
    window.files().openAtStart(parser.positionalArguments().value(0));
    return QApplication::exec();
}
