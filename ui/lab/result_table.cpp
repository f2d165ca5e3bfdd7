#include "lab/result_table.h"

#include "common/format.h"
#include "common/theme.h"
#include "lab/lab_chart.h"
#include "lab/method_names.h"
#include "lab/summary.h"

#include <QHeaderView>

namespace tourwright::ui {
namespace {

constexpr std::size_t firstTestColumn = 5;
constexpr int mostResultRowsInView = 6;

} // namespace

ResultTable::ResultTable() {
    setAccessibleName(tr("Results"));
    setEditTriggers(NoEditTriggers);
    setSelectionMode(NoSelection);
    setShowGrid(false);
    setAlternatingRowColors(true);
    setFrameShape(NoFrame);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    horizontalHeader()->setDefaultAlignment(Qt::AlignRight | Qt::AlignBottom);
}

QTableWidgetItem* ResultTable::put(std::size_t row, std::size_t column, const QString& text) {
    auto* cell = new QTableWidgetItem(text);
    cell->setTextAlignment((column == 0 ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter);
    setItem(static_cast<int>(row), static_cast<int>(column), cell);
    return cell;
}

void ResultTable::setResults(const lab::CaseResults& results, double alpha) {
    QStringList headings{tr("Algorithm"), tr("All windows\nmet"), tr("Mean cost\n(S2)"), tr("Deviation"),
                         tr("Time to\nresult")};
    for (const lab::Series& series : results.series) {
        headings << tr("p against\n%1").arg(MethodNames::of(series.method));
    }
    clear();
    setRowCount(static_cast<int>(results.series.size()));
    setColumnCount(static_cast<int>(headings.size()));
    setHorizontalHeaderLabels(headings);
    horizontalHeaderItem(0)->setTextAlignment(Qt::AlignLeft | Qt::AlignBottom);
    for (std::size_t row = 0; row < results.series.size(); ++row) {
        put(row, 0, MethodNames::of(results.series[row].method))
            ->setData(Qt::DecorationRole, seriesColour(row));
        const lab::Summary summary = lab::summarise(results.series[row]);
        put(row, 1, tr("%1 / %2").arg(summary.meetingAllWindows).arg(summary.runs));
        if (summary.runs > 0) {
            const int decimals = summary.cost.mean < 10'000 ? 2 : 0;
            put(row, 2, Format::money(summary.cost.mean, decimals));
            put(row, 3, Format::money(summary.cost.deviation, decimals));
            put(row, 4, tr("%1 s").arg(locale().toString(summary.secondsToResult.mean, 'f', 2)));
        }
    }
    fillTests(results, alpha);
    const int rows = std::min(rowCount(), mostResultRowsInView);
    setFixedHeight(horizontalHeader()->sizeHint().height() + rows * verticalHeader()->defaultSectionSize() +
                   style()->pixelMetric(QStyle::PM_ScrollBarExtent));
}

void ResultTable::fillTests(const lab::CaseResults& results, double alpha) {
    for (const auto& [first, second, test, better] : lab::compareAll(results, alpha)) {
        const QString p =
            test.p < 0.001 ? tr("< %1").arg(Format::number(0.001)) : locale().toString(test.p, 'f', 3);
        const QString verdict =
            better ? tr("%1 is significantly better.").arg(MethodNames::of(results.series[*better].method))
                   : tr("The difference is not significant.");
        for (const auto& [row, other] : {std::pair(first, second), std::pair(second, first)}) {
            QTableWidgetItem* cell = put(row, firstTestColumn + other, p);
            cell->setToolTip(
                tr("Wilcoxon signed-rank test at a level of %1. %2").arg(Format::number(alpha), verdict));
            if (better == row) {
                cell->setFont(scaledFont(1, QFont::Bold));
            }
        }
    }
}

} // namespace tourwright::ui
