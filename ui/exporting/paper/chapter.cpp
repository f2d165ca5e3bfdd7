#include "exporting/paper/chapter.h"

#include <numeric>

namespace tourwright::ui::paper {
namespace {

/// The left one leaves room for punched holes.
constexpr QMarginsF pageMargins(44, 34, 32, 48);
constexpr double columnGap = 7;

/// Takes the lines that fit into `height` out of the row.
Row takeTop(Row& row, double height) {
    Row top = row;
    top.ruled = false;
    for (std::size_t at = 0; at < row.cells.size(); ++at) {
        std::vector<Cell::Line>& lines = row.cells[at].lines;
        auto end = lines.begin();
        for (double used = 2 * row.padding; end != lines.end() && used + end->type.lineHeight() <= height;
             ++end) {
            used += end->type.lineHeight();
        }
        top.cells[at].lines.assign(lines.begin(), end);
        lines.erase(lines.begin(), end);
    }
    row.ornament = {};
    return top;
}

} // namespace

Cell& Cell::add(const QString& text, const Type& type) {
    for (const QString& line : type.wrapped(text, span.width)) {
        lines.push_back({line, type});
    }
    return *this;
}

double Cell::height() const {
    return std::accumulate(lines.begin(), lines.end(), 0.0,
                           [](double sum, const Line& line) { return sum + line.type.lineHeight(); });
}

double Row::height() const {
    return std::accumulate(cells.begin(), cells.end(), leastHeight, [this](double most, const Cell& each) {
        return std::max(most, each.height() + 2 * padding);
    });
}

Chapter::Chapter(QSizeF paper, QString title, QString footer)
    : body_(QRectF({}, paper).marginsRemoved(pageMargins)),
      title_(std::move(title)),
      footer_(std::move(footer)) {}

std::vector<Span> Chapter::columns(std::initializer_list<double> widths) const {
    const double free = body_.width() - std::accumulate(widths.begin(), widths.end(), 0.0) -
                        columnGap * static_cast<double>(widths.size());
    std::vector<Span> spans;
    double left = body_.left() + columnGap / 2;
    for (const double width : widths) {
        spans.push_back(
            {left, width > 0 ? width : free / static_cast<double>(std::ranges::count(widths, 0.0))});
        left = spans.back().right() + columnGap;
    }
    return spans;
}

void Chapter::need(double height) {
    if (room() < height) {
        turnPage();
    }
}

void Chapter::add(Row row) {
    constexpr double leastPart = 60;
    need(row.height() > body_.height() / 2 ? leastPart : row.height());
    while (row.height() > room()) {
        put(takeTop(row, room()));
        turnPage();
    }
    put(row);
}

void Chapter::beginTable(std::vector<Row> head) {
    constexpr double headAndFirstRow = 110;
    head_.clear();
    need(headAndFirstRow);
    head_ = std::move(head);
    for (const Row& row : head_) {
        put(row);
    }
}

void Chapter::turnPage() {
    constexpr Type titleType{12, QFont::Bold};
    const QString continued = tr("continued");
    pages_.emplace_back();
    page().text(body_.topLeft(),
                titleType.fitted(title_, body_.width() - smallType.widthOf(continued) - columnGap),
                titleType);
    page().text(body_.topRight() + QPointF(0, 4), continued, smallType, Qt::AlignRight);
    y_ = body_.top() + titleType.lineHeight() + 6;
    for (const Row& row : head_) {
        put(row);
    }
}

void Chapter::put(const Row& row) {
    const QRectF area(body_.left(), y_, body_.width(), row.height());
    if (row.shaded) {
        page().fill(area.adjusted(0, 0.4, 0, 0), shade);
    }
    for (const auto& [span, lines] : row.cells) {
        QPointF at(span.side == Qt::AlignRight ? span.right() : span.left, y_ + row.padding);
        for (const auto& [text, type] : lines) {
            page().text(at, text, type, span.side);
            at.ry() += type.lineHeight();
        }
    }
    if (row.ruled) {
        page().rule(area.bottomLeft(), area.bottomRight());
    }
    if (row.ornament) {
        row.ornament(page(), area);
    }
    y_ = area.bottom();
}

std::vector<Drawing> Chapter::finish() && {
    constexpr Type footerType{7.5, QFont::Normal, greyInk};
    const QPointF below(0, 11);
    for (std::size_t at = 0; at < pages_.size(); ++at) {
        const QString number = tr("Page %1 of %2").arg(at + 1).arg(pages_.size());
        const double width = body_.width() - captionType.widthOf(number) - 2 * columnGap;
        pages_[at].text(body_.bottomLeft() + below, footerType.fitted(footer_, width), footerType);
        pages_[at].text(body_.bottomRight() + below, number, captionType, Qt::AlignRight);
    }
    return std::move(pages_);
}

} // namespace tourwright::ui::paper
