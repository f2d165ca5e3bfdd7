#pragma once

#include "planning/planner.h"

namespace tourwright::lab {

/// A day on which algorithms are compared.
struct Case {
    std::string name;
    Planner planner;
};

/// Every method is run on every case once for each seed, from an empty plan and on one thread.
struct Protocol {
    std::vector<Method> methods;
    int runs = 10;
    /// The limits and the parameters of each run. Its seed is that of the first run, and its threads say how
    /// many runs go side by side.
    SolveOptions options{.seconds = 2};
    /// The level of significance.
    double alpha = 0.05;
};

/// The paper's: tabu search, its two algorithms and savings, with 30 seeds at a level of 0.05.
Protocol paperProtocol();
/// A generated day in each of the paper's eight shapes.
std::vector<Case> paperCases();

struct Sample {
    double seconds = 0;
    Score score;
};

struct Run {
    std::uint64_t seed = 0;
    /// Each new best plan. Never empty, and the last is the result.
    std::vector<Sample> trace;
    /// Until the algorithm returned.
    double seconds = 0;

    const Score& score() const { return trace.back().score; }
    /// Every order is served on time, and no rule is broken.
    bool meetsAllWindows() const;
};

/// The runs of one method on one case, by rising seed.
struct Series {
    Method method;
    std::vector<Run> runs;
};

struct CaseResults {
    std::string name;
    /// In the order of the protocol's methods.
    std::vector<Series> series;
};

/// Called after each run on the thread that made it, never twice at once.
using OnProgress = std::function<void(std::size_t done, std::size_t total)>;

/// Goes seed by seed, so that the methods have about as many runs each if it is stopped. A run that the stop
/// cuts short is dropped.
std::vector<CaseResults> runExperiment(std::span<const Case> cases, const Protocol& protocol,
                                       const std::stop_token& stop = {}, const OnProgress& onProgress = {});

} // namespace tourwright::lab
