#include "exporting/paper/sheet_parts.h"

#include "common/format.h"

#include <QDate>
#include <QLocale>

using namespace Qt::StringLiterals;

namespace tourwright::ui::paper {

Chapter Sheet::begin(const Edition& edition, const QString& kind, const QString& subject) {
    const Problem& problem = edition.dispatch.problem();
    const QDate date = QDate::fromString(words(problem.date), Qt::ISODate);
    const QString day = date.isValid() ? QLocale().toString(date) : words(problem.date);
    Chapter chapter(
        edition.paper, Format::line({kind, subject}),
        Format::line({edition.stamp, subject, words(edition.dispatch.planName()), words(problem.name)}));
    const QRectF& body = chapter.body();
    const QString capitals = QLocale().toUpper(kind);
    const double room = body.width() - strongType.widthOf(capitals) - 20;
    chapter.page().text(body.topLeft(), capitals, strongType);
    chapter.page().text(body.topRight(), strongType.fitted(day.isEmpty() ? words(problem.name) : day, room),
                        strongType, Qt::AlignRight);
    chapter.skip(strongType.lineHeight() + 3);
    chapter.page().rule({body.left(), chapter.y()}, {body.right(), chapter.y()}, 1.2, Qt::black);
    chapter.skip(8);
    return chapter;
}

void Sheet::addTitle(Chapter& chapter, const Span& span, const QString& title, const QString& subtitle) {
    constexpr Type largeType{19, QFont::Bold};
    constexpr Type narrowType{14, QFont::Bold};
    constexpr Type subtitleType{12, QFont::Medium};
    const Type type = largeType.widthOf(title) <= span.width ? largeType : narrowType;
    Row row{.padding = 0, .ruled = false};
    row.cell(span)
        .add(type.fitted(title, 3 * span.width), type)
        .add(subtitleType.fitted(subtitle, 3 * span.width), subtitleType);
    chapter.add(row);
    chapter.skip(7);
}

Row Sheet::tableHead(const std::vector<Span>& spans, const QStringList& headings) {
    Row row{.padding = 3, .ruled = false, .ornament = [](Drawing& page, const QRectF& area) {
                page.rule(area.bottomLeft(), area.bottomRight(), 0.8, Qt::black);
            }};
    for (qsizetype at = 0; at < headings.size(); ++at) {
        row.cell(spans[at]).add(headings[at], captionType);
    }
    return row;
}

Row Sheet::warning(const Chapter& chapter, const QString& message) {
    constexpr double indent = 17;
    Row row{.padding = 2.5, .ruled = false, .ornament = [](Drawing& page, const QRectF& area) {
                page.add([=](QPainter& painter) {
                    paintSign(painter, Sign::Warning, area.topLeft() + QPointF(6, 8), 5.5);
                });
            }};
    row.cell({chapter.body().left() + indent, chapter.body().width() - indent}).add(message, strongType);
    return row;
}

void Sheet::addBlanks(Chapter& chapter, const QStringList& captions) {
    constexpr double height = 34;
    constexpr double gap = 16;
    chapter.endTable();
    // The captions may stand in the margin above the footer.
    chapter.need(height + captionType.lineHeight() - 6);
    const double step = (chapter.body().width() + gap) / static_cast<double>(captions.size());
    QPointF at(chapter.body().left(), chapter.y() + height - 4);
    for (const QString& caption : captions) {
        chapter.page().rule(at, at + QPointF(step - gap, 0), 0.5, greyInk);
        chapter.page().text(at + QPointF(0, 2), captionType.fitted(caption, step - gap), captionType);
        at.rx() += step;
    }
    chapter.skip(height + captionType.lineHeight());
}

void Sheet::putSign(Drawing& page, const DispatchStop& visit, QPointF centre) {
    const Sign sign = visit.order == nullptr                ? Sign::Depot
                      : visit.stop.kind == StopKind::Pickup ? Sign::Pickup
                                                            : Sign::Delivery;
    const QString label = visit.number > 0 ? QString::number(visit.number) : QString();
    page.add(
        [=](QPainter& painter) { paintSign(painter, sign, centre, sign == Sign::Depot ? 7 : 8, label); });
}

QString Sheet::nameOf(const Order& order) {
    return Format::line(
        {words(order.id.text()), order.name != order.id.text() ? words(order.name) : QString()});
}

QString Sheet::loadText(Load load) {
    std::erase_if(load, [](const auto& entry) { return entry.second == Quantity(); });
    QStringList parts;
    for (const auto& entry : load) {
        // An amount stays on one line with its unit.
        QString part = Format::load({entry});
        parts << part.replace(part.indexOf(u' '), 1, QChar::Nbsp);
    }
    return parts.join(u", "_s);
}

void Sheet::addGoods(Cell& cell, const Order& order) {
    const bool isOneProduct = order.products.size() == 1 && order.load.empty();
    cell.add(loadText(totalLoad(order)), strongType);
    for (const Product& product : order.products) {
        const QString line =
            Format::line({words(product.name), isOneProduct ? QString() : loadText(product.load),
                          product.hazardous ? tr("HAZARDOUS") : QString()});
        cell.add(isOneProduct || line.isEmpty() ? line : u"– "_s + line,
                 product.hazardous ? strongType : bodyType);
    }
}

Load Sheet::loadOf(const std::vector<const DispatchStop*>& visits) {
    Load sum;
    for (const DispatchStop* visit : visits) {
        for (const auto& [name, quantity] : totalLoad(*visit->order)) {
            sum[name] += quantity;
        }
    }
    return sum;
}

} // namespace tourwright::ui::paper
