#include "generator/generator.h"
#include "lab/summary.h"
#include "lab/tables.h"

#include <gtest/gtest.h>

namespace tourwright::lab {
namespace {

const Protocol smallProtocol{.methods = {{Algorithm::Savings}, {Algorithm::Genetic, TspMethod::Tabu}},
                             .runs = 3,
                             .options = {.seconds = 250, .iterations = 2, .seed = 7, .threads = 2}};

std::vector<Case> smallCases() {
    return {{"day", Planner(generateDay({.orders = 20}, 1).problem)}};
}

Series seriesOf(const std::vector<Score>& scores) {
    Series series;
    for (const Score& score : scores) {
        series.runs.push_back({.seed = series.runs.size(), .trace = {{1, score}}});
    }
    return series;
}

TEST(Experiment, EachRunIsWhatSolvingWithItsSeedGives) {
    const std::vector<Case> cases = smallCases();
    std::vector<std::size_t> progress;
    const auto results = runExperiment(cases, smallProtocol, {}, [&](std::size_t done, std::size_t total) {
        EXPECT_EQ(total, 6U);
        progress.push_back(done);
    });
    EXPECT_EQ(progress, (std::vector<std::size_t>{1, 2, 3, 4, 5, 6}));
    const lab::Run& last = results.at(0).series.at(1).runs.at(2);
    EXPECT_EQ(last.seed, 9U);
    const SolveOptions alone{.algorithm = Algorithm::Genetic,
                             .seconds = 250,
                             .iterations = 2,
                             .seed = 9,
                             .threads = 1,
                             .tspStage = TspMethod::Tabu};
    EXPECT_EQ(last.score(), cases[0].planner.solve({}, alone).plan.score);
}

TEST(Experiment, AStopKeepsOnlyTheFinishedRuns) {
    std::stop_source stop;
    Protocol protocol = smallProtocol;
    protocol.options.threads = 1;
    const auto results =
        runExperiment(smallCases(), protocol, stop.get_token(), [&](std::size_t done, std::size_t) {
            if (done == 3) {
                stop.request_stop();
            }
        });
    EXPECT_EQ(results[0].series[0].runs.size(), 2U);
    EXPECT_EQ(results[0].series[1].runs.size(), 1U);
}

TEST(Experiment, ThePapersProtocol) {
    EXPECT_EQ(paperCases().size(), 8U);
    EXPECT_EQ(paperProtocol().runs, 30);
    EXPECT_EQ(paperProtocol().alpha, 0.05);
}

TEST(Summary, ALateOrUnassignedOrderHasNotMetAllWindows) {
    const Summary summary =
        summarise(seriesOf({{.cost = 10}, {.unassigned = 1, .cost = 2}, {.missed = Seconds(1), .cost = 6}}));
    EXPECT_EQ(summary.meetingAllWindows, 1U);
    EXPECT_EQ(std::pair(summary.cost.mean, summary.cost.deviation), std::pair(6.0, 4.0));
}

TEST(Summary, ACheaperPlanThatLeavesOrdersOutIsNotBetter) {
    const CaseResults results{"day",
                              {seriesOf(std::vector(6, Score{.unassigned = 1, .cost = 1})),
                               seriesOf(std::vector(6, Score{.cost = 9}))}};
    EXPECT_EQ(compareAll(results, 0.05).at(0).better, 1U);
    EXPECT_EQ(compareAll(results, 0.03).at(0).better, std::nullopt);
}

TEST(Summary, ACurveBeginsOnceEveryRunHasAPlan) {
    const Series series{
        .runs = {{.trace = {{0.5, {.cost = 8}}, {3.5, {.cost = 4}}}}, {.trace = {{1.5, {.cost = 6}}}}}};
    const std::vector<CurvePoint> curve = curveOf(series, 4, 4);
    ASSERT_EQ(curve.size(), 3U);
    EXPECT_EQ(std::pair(curve.front().seconds, curve.front().cost.mean), std::pair(2.0, 7.0));
    EXPECT_EQ(curve.back().cost.mean, 5);
    EXPECT_EQ(summarise(series).secondsToResult.mean, 2.5);
}

TEST(Tables, CsvQuotesWhatNeedsIt) {
    const std::vector<CaseResults> results{{"Monday, \"wet\"", {seriesOf({{.cost = 1.5}})}}};
    EXPECT_TRUE(
        toCsv(summaryTable(results)).ends_with("\n\"Monday, \"\"wet\"\"\",auto,1,1,1.5,0,1.5,1.5,1.5,1\n"));
}

} // namespace
} // namespace tourwright::lab
