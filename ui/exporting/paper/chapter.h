#pragma once

#include "exporting/paper/drawing.h"

#include <QCoreApplication>

namespace tourwright::ui::paper {

/// Where a column stands, from the left edge of the paper.
struct Span {
    double left = 0;
    double width = 0;
    Qt::Alignment side = Qt::AlignLeft;

    double right() const { return left + width; }
};

/// Paragraphs under each other.
struct Cell {
    struct Line {
        QString text;
        Type type;
    };

    Span span;
    std::vector<Line> lines;

    /// An empty text adds nothing.
    Cell& add(const QString& text, const Type& type = bodyType);
    double height() const;
};

struct Row {
    std::vector<Cell> cells;
    double padding = 4;
    double leastHeight = 0;
    bool shaded = false;
    bool ruled = true;
    /// Adds what is not text, given the row's place.
    std::function<void(Drawing&, const QRectF&)> ornament;

    /// Valid until the next cell is added.
    Cell& cell(const Span& span) { return cells.emplace_back(Cell{span}); }
    double height() const;
};

/// The pages that one person is handed, filled from the top. They are numbered among themselves.
class Chapter {
    Q_DECLARE_TR_FUNCTIONS(Chapter)

public:
    /// `title` heads each page but the first.
    Chapter(QSizeF paper, QString title, QString footer);

    /// Within the margins, and above the footer.
    const QRectF& body() const { return body_; }
    Span fullWidth() const { return {body_.left(), body_.width()}; }
    /// Side by side with gaps between them. Those of no width share what is left.
    std::vector<Span> columns(std::initializer_list<double> widths) const;

    Drawing& page() { return pages_.back(); }
    double y() const { return y_; }
    double room() const { return body_.bottom() - y_; }
    void skip(double height) { y_ += height; }

    /// Turns the page unless this much room is left.
    void need(double height);
    /// A row moves to the next page whole, unless it is taller than half of one.
    void add(Row row);
    /// These rows stand above the table on each of its pages.
    void beginTable(std::vector<Row> head);
    void endTable() { head_.clear(); }

    std::vector<Drawing> finish() &&;

private:
    void turnPage();
    void put(const Row& row);

    QRectF body_;
    QString title_;
    QString footer_;
    std::vector<Drawing> pages_{1};
    std::vector<Row> head_;
    double y_ = body_.top();
};

} // namespace tourwright::ui::paper
