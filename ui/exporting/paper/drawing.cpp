#include "exporting/paper/drawing.h"

#include <QPainter>
#include <QRegularExpression>
#include <QTextLayout>

using namespace Qt::StringLiterals;

namespace tourwright::ui::paper {
namespace {

/// Only fonts that are sized in pixels measure the same on every device, and those sizes are whole.
constexpr double pixelsPerPoint = 10;

QFont fontOf(const Type& type) {
    QFont font(u"Inter"_s);
    font.setPixelSize(qRound(type.size * pixelsPerPoint));
    font.setWeight(type.weight);
    font.setHintingPreference(QFont::PreferNoHinting);
    // Ligatures would turn "->" into an arrow, and cannot be searched for or copied out of a PDF.
    font.setStyleStrategy(QFont::PreferNoShaping);
    return font;
}

QString printable(QString text) {
    static const QRegularExpression controls(uR"([\p{Cc}\p{Zl}\p{Zp}])"_s);
    return text.replace(controls, u" "_s);
}

} // namespace

double Type::widthOf(const QString& text) const {
    return QFontMetricsF(fontOf(*this)).horizontalAdvance(text) / pixelsPerPoint;
}

QString Type::fitted(const QString& text, double width) const {
    return QFontMetricsF(fontOf(*this)).elidedText(printable(text), Qt::ElideRight, width * pixelsPerPoint);
}

QStringList Type::wrapped(const QString& text, double width) const {
    static const QRegularExpression lineBreak(uR"(\R)"_s);
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    QStringList lines;
    for (const QString& paragraph : text.split(lineBreak, Qt::SkipEmptyParts)) {
        QTextLayout layout(printable(paragraph), fontOf(*this));
        layout.setTextOption(option);
        layout.beginLayout();
        for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
            line.setLineWidth(width * pixelsPerPoint);
            lines << layout.text().mid(line.textStart(), line.textLength()).trimmed();
        }
        layout.endLayout();
    }
    return lines;
}

void paintText(QPainter& painter, QPointF at, const QString& line, const Type& type, Qt::Alignment side) {
    const double share = side == Qt::AlignRight ? 1 : side == Qt::AlignHCenter ? 0.5 : 0;
    const QTransform before = painter.transform();
    painter.translate(at + QPointF(share > 0 ? -share * type.widthOf(line) : 0, type.size));
    painter.scale(1 / pixelsPerPoint, 1 / pixelsPerPoint);
    painter.setFont(fontOf(type));
    painter.setPen(type.colour);
    painter.drawText(QPointF(), line);
    painter.setTransform(before);
}

void Drawing::text(QPointF at, const QString& line, const Type& type, Qt::Alignment side) {
    add([=](QPainter& painter) { paintText(painter, at, line, type, side); });
}

void Drawing::rule(QPointF from, QPointF to, double width, const QColor& colour) {
    add([=](QPainter& painter) {
        painter.setPen(QPen(colour, width, Qt::SolidLine, Qt::FlatCap));
        painter.drawLine(from, to);
    });
}

void Drawing::fill(const QRectF& area, const QColor& colour) {
    add([=](QPainter& painter) { painter.fillRect(area, colour); });
}

void Drawing::frame(const QRectF& area, double width, const QColor& colour) {
    add([=](QPainter& painter) {
        painter.setPen(QPen(colour, width, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(area);
    });
}

void Drawing::paint(QPainter& painter) const {
    for (const Stroke& stroke : strokes_) {
        stroke(painter);
    }
}

} // namespace tourwright::ui::paper
