#include "window/preferences.h"

#include "model/error.h"

#include <QCryptographicHash>

namespace tourwright::ui {
namespace {

constexpr auto tilesVariable = "TOURWRIGHT_TILES";
constexpr qsizetype recentFilesKept = 8;

QString hiddenColumnsKey(RecordKind table) {
    return QStringLiteral("hiddenColumns/%1").arg(static_cast<int>(table));
}

/// A digest, since a server's address may hold a key.
QString consentKey(const std::string& url) {
    return QStringLiteral("allowedServers/") +
           QString::fromLatin1(QCryptographicHash::hash(url, QCryptographicHash::Sha256).toHex());
}

} // namespace

QStringList Preferences::recentFiles() const {
    return settings_.value("recentFiles").toStringList();
}

void Preferences::addRecentFile(const QString& path) {
    QStringList paths = recentFiles();
    paths.removeAll(path);
    paths.prepend(path);
    settings_.setValue("recentFiles", paths.mid(0, recentFilesKept));
}

Appearance Preferences::appearance() const {
    return static_cast<Appearance>(
        std::clamp(settings_.value("appearance").toInt(), 0, static_cast<int>(Appearance::Dark)));
}

void Preferences::setAppearance(Appearance appearance) {
    settings_.setValue("appearance", static_cast<int>(appearance));
}

QString Preferences::language() const {
    return settings_.value("language").toString();
}

void Preferences::setLanguage(const QString& language) {
    settings_.setValue("language", language);
}

QStringList Preferences::hiddenColumns(RecordKind table) const {
    return settings_.value(hiddenColumnsKey(table)).toStringList();
}

void Preferences::setHiddenColumns(RecordKind table, const QStringList& keys) {
    settings_.setValue(hiddenColumnsKey(table), keys);
}

TileSource Preferences::tileSource() const {
    TileSource source{settings_.value("map/tiles", true).toBool(),
                      settings_.value("map/address", TileSource().address).toString()};
    if (tileSourceIsImposed()) {
        source = {true, qEnvironmentVariable(tilesVariable)};
    }
    return source.hasValidAddress() ? source : TileSource();
}

bool Preferences::tileSourceIsImposed() {
    return !qEnvironmentVariableIsEmpty(tilesVariable);
}

void Preferences::setTileSource(const TileSource& source) {
    settings_.setValue("map/tiles", source.enabled);
    settings_.setValue("map/address", source.address);
}

bool Preferences::mayAsk(const std::string& url) const {
    return settings_.value(consentKey(url)).toBool();
}

void Preferences::allowServer(const std::string& url) {
    settings_.setValue(consentKey(url), true);
}

void Preferences::withdrawConsent(const std::string& url) {
    settings_.remove(consentKey(url));
}

QString Preferences::addressServer() const {
    return settings_.value("addressServer").toString();
}

void Preferences::setAddressServer(const QString& url) {
    settings_.setValue("addressServer", url);
}

SolveOptions Preferences::solveOptions() const {
    SolveOptions options;
    options.algorithm = algorithmFromKey(settings_.value("run/algorithm").toString().toStdString())
                            .value_or(options.algorithm);
    options.seconds = settings_.value("run/seconds", options.seconds).toDouble();
    for (const TspMethod method : tspMethods()) {
        if (settings_.value("run/tspStage").toString().toStdString() == keyOf(method)) {
            options.tspStage = method;
        }
    }
    for (const QString& assignment : settings_.value("run/parameters").toStringList()) {
        try {
            assignParameter(options.parameters, assignment.toStdString());
        } catch (const InputError&) {
            // Another version's parameter, or a damaged one, leaves the default.
            continue;
        }
    }
    return options;
}

void Preferences::setSolveOptions(const SolveOptions& options) {
    settings_.setValue("run/algorithm", QString::fromUtf8(keyOf(options.algorithm)));
    settings_.setValue("run/seconds", options.seconds);
    settings_.setValue("run/tspStage",
                       options.tspStage ? QString::fromUtf8(keyOf(*options.tspStage)) : QString());
    QStringList changed;
    for (const Parameter& parameter : parameterList()) {
        if (const double value = parameter.valueIn(options.parameters); value != parameter.valueIn({})) {
            changed << QString::fromStdString(std::string(parameter.key) + '=' + exactText(value));
        }
    }
    settings_.setValue("run/parameters", changed);
}

QByteArray Preferences::windowGeometry() const {
    return settings_.value("window/geometry").toByteArray();
}

QByteArray Preferences::dockLayout() const {
    return settings_.value("window/docks").toByteArray();
}

void Preferences::setWindowLayout(const QByteArray& geometry, const QByteArray& docks) {
    settings_.setValue("window/geometry", geometry);
    settings_.setValue("window/docks", docks);
}

} // namespace tourwright::ui
