#pragma once

#include "exporting/printout.h"

#include <QPaintEngine>
#include <QPainter>

namespace tourwright::ui {

/// The pieces of text on one page, in the order of painting, and the area that they cover.
class PrintedText : public QPaintDevice, private QPaintEngine {
public:
    PrintedText(const Printout& printout, int page) : QPaintEngine(AllFeatures) {
        QPainter painter(this);
        printout.paintPage(painter, page);
    }

    QPaintEngine* paintEngine() const override { return const_cast<PrintedText*>(this); }
    std::string text() const { return pieces.join(u'\n').toStdString(); }

    QStringList pieces;
    QRectF covered;

private:
    int metric(PaintDeviceMetric metric) const override {
        constexpr int pointsPerInch = 72;
        switch (metric) {
        case PdmDevicePixelRatio: return 1;
        case PdmDevicePixelRatioScaled: return static_cast<int>(devicePixelRatioFScale());
        case PdmWidth:
        case PdmHeight: return 1000;
        default: return pointsPerInch;
        }
    }

    bool begin(QPaintDevice* /*device*/) override { return true; }
    bool end() override { return true; }
    Type type() const override { return User; }
    void updateState(const QPaintEngineState& /*state*/) override {}
    void drawPath(const QPainterPath& /*path*/) override {}
    void drawPolygon(const QPointF* /*points*/, int /*count*/, PolygonDrawMode /*mode*/) override {}
    void drawPolygon(const QPoint* /*points*/, int /*count*/, PolygonDrawMode /*mode*/) override {}
    void drawPixmap(const QRectF& /*to*/, const QPixmap& /*pixmap*/, const QRectF& /*from*/) override {}

    void drawTextItem(const QPointF& at, const QTextItem& item) override {
        pieces << item.text().replace(QChar::Nbsp, u' ');
        covered |= painter()->transform().mapRect(
            QRectF(at.x(), at.y() - item.ascent(), item.width(), item.ascent() + item.descent()));
    }
};

} // namespace tourwright::ui
