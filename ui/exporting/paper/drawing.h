#pragma once

#include <QColor>
#include <QFont>
#include <QRectF>

#include <functional>
#include <vector>

class QPainter;

// What goes on paper, in points. Nothing here depends on the theme, the screen or the thread.

namespace tourwright::ui::paper {

/// Dark enough for a fax, and for a printer that is low on toner.
inline constexpr QColor greyInk{0x50, 0x50, 0x50};
inline constexpr QColor ruleInk{0x98, 0x98, 0x98};
inline constexpr QColor shade{0xec, 0xec, 0xec};

struct Type {
    double size = 9;
    QFont::Weight weight = QFont::Normal;
    QColor colour{0, 0, 0};

    constexpr double lineHeight() const { return size * 1.27; }
    double widthOf(const QString& text) const;
    /// One line, cut short with an ellipsis if it is wider.
    QString fitted(const QString& text, double width) const;
    /// Keeps the text's own line breaks, and loses no word.
    QStringList wrapped(const QString& text, double width) const;
};

inline constexpr Type bodyType{9};
inline constexpr Type strongType{9, QFont::DemiBold};
inline constexpr Type leadType{10, QFont::DemiBold};
inline constexpr Type smallType{8, QFont::Normal, greyInk};
inline constexpr Type captionType{7.5, QFont::DemiBold, greyInk};

/// Strokes that are kept until there is something to paint them on. All text is plain.
class Drawing {
public:
    using Stroke = std::function<void(QPainter&)>;

    void add(Stroke stroke) { strokes_.push_back(std::move(stroke)); }
    /// `at` is on the top of the line, at the side that it is aligned to.
    void text(QPointF at, const QString& line, const Type& type, Qt::Alignment side = Qt::AlignLeft);
    void rule(QPointF from, QPointF to, double width = 0.4, const QColor& colour = ruleInk);
    void fill(const QRectF& area, const QColor& colour);
    void frame(const QRectF& area, double width = 0.5, const QColor& colour = greyInk);

    void paint(QPainter& painter) const;

private:
    std::vector<Stroke> strokes_;
};

/// The same as Drawing::text(), at once.
void paintText(QPainter& painter, QPointF at, const QString& line, const Type& type,
               Qt::Alignment side = Qt::AlignLeft);

} // namespace tourwright::ui::paper
