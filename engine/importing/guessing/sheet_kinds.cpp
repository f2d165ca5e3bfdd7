#include "importing/guessing/candidates.h"
#include "importing/guessing/mapping.h"
#include "importing/guessing/rules.h"

#include <algorithm>
#include <set>

namespace tourwright::importing {
namespace {

/// About as much as two or three clear headings.
constexpr double forFittingName = 250;

/// How much the sheet looks like a table of this kind. Zero if it has no rows below its header.
double likenessOf(const sheets::Sheet& sheet, const Grid& grid, RecordKind kind) {
    const Problem empty;
    Directories directories(empty);
    std::set<std::size_t> columns;
    double likeness = isExported(grid, kind) ? 10'000 : 0;
    bool namesSuch = false;
    for (const Candidate& candidate : candidatesFor(grid, kind, directories)) {
        if (columns.insert(candidate.column).second) {
            likeness += candidate.score;
            namesSuch |= candidate.senses.hasAny(nounsOf(kind) | Senses{Sense::Plate, Sense::Capacity});
        }
    }
    // A list of customers is more often one of stops to make than one of mere places.
    const Senses nouns = kind == RecordKind::Location ? Senses{Sense::Place, Sense::Depot}
                         : kind == RecordKind::Order  ? nounsOf(kind) | Senses{Sense::Delivery, Sense::Stop}
                                                      : nounsOf(kind);
    const bool isNamedSo = Heading(sheet.name).senses().hasAny(nouns);
    if (grid.rows.empty() || columns.empty()) {
        return 0;
    }
    likeness *= isNamedSo || namesSuch || kind == RecordKind::Order ? 1 : 0.5;
    return (likeness + (isNamedSo ? forFittingName : 0) + (kind == RecordKind::Order ? 30 : 0)) *
           (sheet.hidden ? 0.1 : 1);
}

Grid foundGridOf(const sheets::Sheet& sheet, std::optional<int> headerRow = {}) {
    Remarks unheard;
    return gridOf(sheet, headerRow, unheard);
}

} // namespace

std::size_t sheetFor(RecordKind kind, const sheets::Workbook& workbook) {
    if (workbook.sheets.size() == 1) {
        return 0;
    }
    std::vector<double> likenesses(workbook.sheets.size());
    std::ranges::transform(workbook.sheets, likenesses.begin(), [kind](const sheets::Sheet& sheet) {
        return likenessOf(sheet, foundGridOf(sheet), kind);
    });
    return std::ranges::max_element(likenesses) - likenesses.begin();
}

std::vector<std::optional<RecordKind>> kindsOfSheets(const sheets::Workbook& workbook) {
    struct Match {
        std::size_t sheet = 0;
        RecordKind kind = RecordKind::Order;
        double likeness = 0;
    };
    std::vector<Match> matches;
    for (const sheets::Sheet& sheet : workbook.sheets) {
        const Grid grid = foundGridOf(sheet);
        Match& best = matches.emplace_back(Match{matches.size()});
        for (const RecordKind kind : recordKinds) {
            const double likeness = likenessOf(sheet, grid, kind);
            best = likeness > best.likeness ? Match{best.sheet, kind, likeness} : best;
        }
    }
    std::ranges::stable_sort(matches, std::greater(), &Match::likeness);
    std::vector<std::optional<RecordKind>> kinds(matches.size());
    for (const Match& match : matches) {
        if (&match == matches.data() ||
            (match.likeness > forFittingName && std::ranges::count(kinds, match.kind) == 0)) {
            kinds[match.sheet] = match.kind;
        }
    }
    return kinds;
}

std::vector<std::string> headingsOf(const sheets::Sheet& sheet, std::optional<int> headerRow) {
    return foundGridOf(sheet, headerRow).headings;
}

} // namespace tourwright::importing
