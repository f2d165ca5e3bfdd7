#include "details/details_panel.h"

#include "details/facts.h"
#include "document/document.h"
#include "document/selection.h"
#include "tables/columns.h"

#include <QEvent>
#include <QPainter>
#include <QScrollBar>

using namespace Qt::StringLiterals;

namespace tourwright::ui {
namespace {

Facts fieldFacts(const Records& records, RecordKind kind, int row, const QString& title) {
    Facts facts{title};
    for (const Column& column : columnsOf(kind)) {
        const Cell cell = column.read(records, row);
        // These two are said by the title, and by the pickup or the delivery.
        if (column.key != "name" && column.key != "stop.location") {
            facts.add(column.title, cell.checked.value_or(false) ? DetailsPanel::tr("Yes") : cell.text);
        }
    }
    return facts;
}

QList<Facts> recordFacts(const ShownPlan& shown, RecordKind kind, int row) {
    const Records::Entry& entry = shown.records().entries(kind)[row];
    QList<Facts> sections;
    if (kind == RecordKind::Order) {
        for (const StopRef at : shown.stopsOf(OrderId(entry.id))) {
            sections << Describe::stop(shown, at);
        }
        if (sections.isEmpty()) {
            sections << Describe::order(shown, shown.problem().orders[row]);
        }
    } else if (const auto tour = shown.tourOf(kind, entry.id)) {
        sections << Describe::tour(shown, *tour);
    }
    const std::array headings{DetailsPanel::tr("Order"), DetailsPanel::tr("Vehicle"),
                              DetailsPanel::tr("Driver"), DetailsPanel::tr("Trailer"),
                              DetailsPanel::tr("Location")};
    const QString title = sections.isEmpty() ? entry.label : headings[static_cast<std::size_t>(kind)];
    Facts fields = fieldFacts(shown.records(), kind, row, title);
    for (const Facts& section : std::as_const(sections)) {
        for (const Facts::Row& said : section.rows) {
            fields.rows.removeIf(
                [&](const Facts::Row& each) { return each.label == said.label && each.value == said.value; });
        }
    }
    return sections << fields;
}

} // namespace

DetailsPanel::DetailsPanel(const Document& document, const Selection& selection)
    : document_(document), selection_(selection) {
    setReadOnly(true);
    setFrameShape(NoFrame);
    setAccessibleName(tr("Details"));
    QTextEdit::document()->setDocumentMargin(10);
    connect(&document, &Document::shownChanged, this, &DetailsPanel::refresh);
    connect(&selection, &Selection::changed, this, [this] {
        refresh();
        verticalScrollBar()->setValue(0);
    });
}

void DetailsPanel::paintEvent(QPaintEvent* event) {
    QTextEdit::paintEvent(event);
    if (html_.isEmpty()) {
        const auto count = static_cast<int>(selection_.ids().size());
        QPainter painter(viewport());
        paintHint(painter, viewport()->rect(),
                  count > 1 ? Hint{tr("%1 selected").arg(count), tr("Pick just one to see its details.")}
                            : Hint{tr("Nothing selected"), tr("Pick a tour, a stop or a row.")});
    }
}

void DetailsPanel::changeEvent(QEvent* event) {
    QTextEdit::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) {
        refresh();
    }
}

void DetailsPanel::refresh() {
    const ShownPlan& shown = *document_.shown();
    QStringList sections;
    if (selection_.ids().size() == 1) {
        if (const auto row = shown.records().rowOf(selection_.kind(), *selection_.ids().begin())) {
            for (const Facts& facts : recordFacts(shown, selection_.kind(), *row)) {
                sections << facts.html(11 * fontMetrics().height() / 2);
            }
        }
    }
    if (const QString html = sections.join(u"<div style='font-size:6px'>&nbsp;</div>"_s); html != html_) {
        const int position = verticalScrollBar()->value();
        html_ = html;
        setHtml(html);
        verticalScrollBar()->setValue(position);
    }
    viewport()->update();
}

} // namespace tourwright::ui
