#pragma once

#include "exporting/paper/chapter.h"
#include "exporting/paper/sheet_map.h"

namespace tourwright::ui::paper {

/// What all pages of one printout share.
struct Edition {
    const Dispatch& dispatch;
    QSizeF paper;
    /// Null if maps are left out.
    const SheetMap* map = nullptr;
    /// Tells a new sheet from one that it replaces.
    QString stamp;
};

std::vector<Drawing> tourSheet(const Edition& edition, const Itinerary& tour);
/// No pages for a tour that loads nothing at a depot.
std::vector<Drawing> loadingList(const Edition& edition, const Itinerary& tour);
std::vector<Drawing> overview(const Edition& edition);

/// What the three kinds of sheet have in common.
class Sheet {
    Q_DECLARE_TR_FUNCTIONS(Sheet)

public:
    /// With a line that says what `kind` of sheet it is, and for which day.
    static Chapter begin(const Edition& edition, const QString& kind, const QString& subject);
    static void addTitle(Chapter& chapter, const Span& span, const QString& title, const QString& subtitle);
    static Row tableHead(const std::vector<Span>& spans, const QStringList& headings);
    /// A line that must not be overlooked.
    static Row warning(const Chapter& chapter, const QString& message);
    /// Lines to write on, each with its caption.
    static void addBlanks(Chapter& chapter, const QStringList& captions);

    static void putSign(Drawing& page, const DispatchStop& visit, QPointF centre);
    /// The order's name and id.
    static QString nameOf(const Order& order);
    /// The load in all, and each product.
    static void addGoods(Cell& cell, const Order& order);
    /// Without the names that have nothing.
    static QString loadText(Load load);
    static Load loadOf(const std::vector<const DispatchStop*>& visits);
};

inline QString words(const std::string& text) {
    return QString::fromStdString(text);
}

} // namespace tourwright::ui::paper
