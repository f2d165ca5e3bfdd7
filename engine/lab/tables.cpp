#include "lab/tables.h"

#include "lab/summary.h"
#include "sheets/inert_text.h"

namespace tourwright::lab {
namespace {

template <class... Values>
std::vector<std::string> rowOf(const std::string& day, const Values&... values) {
    return {sheets::disarmed(day), Text("%1", values).english()...};
}

std::string csvField(const std::string& text) {
    if (text.find_first_of(",\"\r\n") == std::string::npos) {
        return text;
    }
    std::string quoted = "\"";
    for (const char letter : text) {
        quoted.append(letter == '"' ? 2 : 1, letter);
    }
    return quoted + '"';
}

} // namespace

Table summaryTable(std::span<const CaseResults> results) {
    Table table{{"case", "algorithm", "runs", "all_windows_met", "mean_S2", "deviation_S2",
                 "lower_quartile_S2", "median_S2", "upper_quartile_S2", "mean_seconds_to_result"}};
    for (const CaseResults& day : results) {
        for (const Series& series : day.series) {
            if (const Summary summary = summarise(series); summary.runs > 0) {
                table.push_back(rowOf(day.name, keyOf(series.method), summary.runs, summary.meetingAllWindows,
                                      summary.cost.mean, summary.cost.deviation, summary.box.lowerQuartile,
                                      summary.box.median, summary.box.upperQuartile,
                                      summary.secondsToResult.mean));
            }
        }
    }
    return table;
}

Table testTable(std::span<const CaseResults> results, double alpha) {
    Table table{
        {"case", "first", "second", "differing_pairs", "positive_ranks", "negative_ranks", "p", "better"}};
    for (const CaseResults& day : results) {
        const auto nameOf = [&](std::size_t position) { return keyOf(day.series[position].method); };
        for (const auto& [first, second, test, better] : compareAll(day, alpha)) {
            table.push_back(rowOf(day.name, nameOf(first), nameOf(second), test.pairs, test.positiveRanks,
                                  test.negativeRanks, exactText(test.p),
                                  better ? nameOf(*better) : std::string()));
        }
    }
    return table;
}

Table runTable(std::span<const CaseResults> results) {
    Table table{{"case", "algorithm", "seed", "H1", "H2", "H3", "U", "S1", "S2", "S3", "seconds_to_result",
                 "seconds"}};
    for (const CaseResults& day : results) {
        for (const Series& series : day.series) {
            for (const Run& run : series.runs) {
                const Score& score = run.score();
                table.push_back(rowOf(day.name, keyOf(series.method), run.seed, inUnits(score.goodsFaults),
                                      score.routeFaults, score.timeFaults.count(), score.unassigned,
                                      score.missed.count(), score.cost, score.tieBreaker,
                                      run.trace.back().seconds, run.seconds));
            }
        }
    }
    return table;
}

Table curveTable(std::span<const CaseResults> results) {
    Table table{{"case", "algorithm", "seconds", "mean_S2", "deviation_S2"}};
    for (const CaseResults& day : results) {
        for (const Series& series : day.series) {
            for (const auto& [seconds, cost] : curveOf(series, horizonOf(day))) {
                table.push_back(rowOf(day.name, keyOf(series.method), seconds, cost.mean, cost.deviation));
            }
        }
    }
    return table;
}

std::vector<NamedTable> allTables(std::span<const CaseResults> results, double alpha) {
    return {{"summary.csv", summaryTable(results)},
            {"tests.csv", testTable(results, alpha)},
            {"runs.csv", runTable(results)},
            {"curves.csv", curveTable(results)}};
}

std::string toCsv(const Table& table) {
    std::string text;
    for (const std::vector<std::string>& row : table) {
        for (const std::string& field : row) {
            text += csvField(field) + (&field == &row.back() ? '\n' : ',');
        }
    }
    return text;
}

} // namespace tourwright::lab
