#include "common/theme.h"

#include <QApplication>
#include <QFile>
#include <QFontDatabase>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QStyleHints>
#include <QSvgRenderer>

#include <array>

using namespace Qt::StringLiterals;

namespace tourwright::ui {
namespace {

constexpr Colours lightColours{.window = {0xf3, 0xf4, 0xf6},
                               .surface = {0xff, 0xff, 0xff},
                               .stripe = {0xf8, 0xf9, 0xfb},
                               .border = {0xdc, 0xdf, 0xe4},
                               .text = {0x1c, 0x23, 0x2e},
                               .muted = {0x62, 0x6c, 0x7a},
                               .accent = {0x1f, 0x63, 0xd6},
                               .selected = {0xe0, 0xeb, 0xfd},
                               .good = {0x15, 0x7f, 0x4c},
                               .warning = {0xa8, 0x5f, 0x00},
                               .bad = {0xd0, 0x27, 0x2f},
                               .land = {0xf5, 0xf4, 0xef}};

constexpr Colours darkColours{.window = {0x19, 0x1c, 0x21},
                              .surface = {0x21, 0x25, 0x2c},
                              .stripe = {0x25, 0x2a, 0x32},
                              .border = {0x36, 0x3c, 0x46},
                              .text = {0xe5, 0xe8, 0xed},
                              .muted = {0x99, 0xa2, 0xb0},
                              .accent = {0x6c, 0xa4, 0xff},
                              .selected = {0x29, 0x3b, 0x59},
                              .good = {0x52, 0xc7, 0x8b},
                              .warning = {0xf0, 0xb0, 0x4a},
                              .bad = {0xff, 0x6e, 0x6e},
                              .land = {0x1b, 0x20, 0x27}};

// After the palettes of Okabe and Ito and of Paul Tol, without their reds, which here mean trouble.
constexpr auto lightTours = std::to_array<QRgb>({0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0x4b3ca7, 0xc75b12,
                                                 0x56b4e9, 0x8f8f2a, 0x882255, 0x44aa99, 0x7a5230, 0x5c6b80});
constexpr auto darkTours = std::to_array<QRgb>({0x3d9be0, 0xf0b030, 0x25bd8f, 0xe094c0, 0x9488f0, 0xe8823c,
                                                0x9bd7f7, 0xc2c24e, 0xc95c94, 0x86d9c8, 0xbd9670, 0x9aa8bd});

bool isDark() {
    return QGuiApplication::palette().color(QPalette::Window).lightness() < 128;
}

QPalette paletteOf(const Colours& theme) {
    QPalette palette(theme.surface, theme.window);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText,
                            QPalette::HighlightedText, QPalette::ToolTipText}) {
        palette.setColor(role, theme.text);
        palette.setColor(QPalette::Disabled, role, blend(theme.muted, theme.window, 0.35F));
    }
    palette.setColor(QPalette::Base, theme.surface);
    palette.setColor(QPalette::AlternateBase, theme.stripe);
    palette.setColor(QPalette::ToolTipBase, theme.surface);
    palette.setColor(QPalette::PlaceholderText, theme.muted);
    palette.setColor(QPalette::Highlight, theme.selected);
    palette.setColor(QPalette::Link, theme.accent);
    return palette;
}

QString styleSheetOf(const Colours& theme) {
    QFile file(u":/style.qss"_s);
    QString sheet = file.open(QFile::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
    const QList<std::pair<QString, QColor>> names{{u"@window"_s, theme.window},
                                                  {u"@surface"_s, theme.surface},
                                                  {u"@border"_s, theme.border},
                                                  {u"@text"_s, theme.text},
                                                  {u"@muted"_s, theme.muted},
                                                  {u"@accent"_s, theme.accent},
                                                  {u"@selected"_s, theme.selected},
                                                  {u"@good"_s, theme.good},
                                                  {u"@warning"_s, theme.warning},
                                                  {u"@bad"_s, theme.bad},
                                                  {u"@alarm"_s, blend(theme.surface, theme.bad, 0.12F)},
                                                  {u"@handle"_s, blend(theme.border, theme.muted, 0.3F)}};
    for (const auto& [name, colour] : names) {
        sheet.replace(name, colour.name());
    }
    return sheet;
}

class TintedIcon : public QIconEngine {
public:
    TintedIcon(QString path, QColor Colours::* colour) : path_(std::move(path)), colour_(colour) {}

    QIconEngine* clone() const override { return new TintedIcon(path_, colour_); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override {
        painter->drawPixmap(rect, pixmap(rect.size() * painter->device()->devicePixelRatio(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override {
        if (size.isEmpty()) {
            return {};
        }
        QPixmap image(size);
        image.fill(Qt::transparent);
        QPainter painter(&image);
        QSvgRenderer(path_).render(&painter);
        painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
        painter.fillRect(image.rect(),
                         mode == QIcon::Disabled ? withAlpha(colours().muted, 0.5F) : colours().*colour_);
        return image;
    }

private:
    QString path_;
    QColor Colours::* colour_;
};

} // namespace

void applyTheme(Appearance appearance) {
    const bool dark = appearance == Appearance::System
                          ? QGuiApplication::styleHints()->colorScheme() == Qt::ColorScheme::Dark
                          : appearance == Appearance::Dark;
    // "Sans Serif" means that the desktop has not chosen a font.
    if (QApplication::font().family() == u"Sans Serif" && QFontDatabase::hasFamily(u"Inter"_s)) {
        QFont font(u"Inter"_s);
        font.setPointSizeF(9.5);
        QApplication::setFont(font);
    }
    if (qApp->styleSheet().isEmpty()) {
        QApplication::setStyle(u"Fusion"_s);
    }
    const Colours& theme = dark ? darkColours : lightColours;
    QApplication::setPalette(paletteOf(theme));
    qApp->setStyleSheet(styleSheetOf(theme));
}

const Colours& colours() {
    return isDark() ? darkColours : lightColours;
}

QColor tourColour(int vehicleRow) {
    const QColor colour =
        QColor::fromRgb((isDark() ? darkTours : lightTours)[vehicleRow % std::ssize(lightTours)]);
    // A large fleet goes through the palette again, in other shades.
    const std::array shades{colour, blend(colour, colours().text, 0.45F),
                            blend(colour, colours().surface, 0.3F)};
    return shades[vehicleRow / std::ssize(lightTours) % std::ssize(shades)];
}

QColor inkOn(const QColor& ground) {
    const float luma = 0.299F * ground.redF() + 0.587F * ground.greenF() + 0.114F * ground.blueF();
    return luma > 0.53F ? QColor(0x14, 0x18, 0x1f) : QColor(Qt::white);
}

QColor withAlpha(QColor colour, float alpha) {
    colour.setAlphaF(alpha);
    return colour;
}

QColor blend(const QColor& from, const QColor& to, float share) {
    return QColor::fromRgbF(std::lerp(from.redF(), to.redF(), share),
                            std::lerp(from.greenF(), to.greenF(), share),
                            std::lerp(from.blueF(), to.blueF(), share));
}

QFont scaledFont(double factor, QFont::Weight weight) {
    QFont font = QApplication::font();
    font.setPointSizeF(QFontInfo(font).pointSizeF() * factor);
    font.setWeight(weight);
    return font;
}

QIcon themedIcon(const char* name, QColor Colours::* colour) {
    return QIcon(new TintedIcon(u":/icons/%1.svg"_s.arg(QLatin1StringView(name)), colour));
}

} // namespace tourwright::ui
