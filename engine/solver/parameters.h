#pragma once

#include "model/text.h"

#include <span>
#include <variant>

namespace tourwright {

enum class Algorithm;

/// What steers the paper's algorithms and the baselines. parameterList() describes each field.
struct Parameters {
    int population = 0;
    int leastPopulation = 24;
    int tournament = 10;
    double vrpMutation = 0.5;
    double tspMutation = 0.5;
    double leastDifference = 0.25;
    int geneticPatience = 500;
    int geneticNestedPatience = 3;
    int nestedPopulation = 6;

    double evaporation = 0.05;
    int bestSolutions = 10;
    double goodBase = 1;
    double badBase = 0.25;
    double leastProbability = 0.001;
    double randomShare = 0.01;
    int antPatience = 500;
    int antNestedPatience = 20;

    int tenure = 7;
    int movesPerStep = 100;
    int tabuPatience = 500;
    int tabuNestedPatience = 3;

    double routeShape = 1;
    int savingsNeighbours = 100;

    int longestExactTour = 9;

    bool operator==(const Parameters&) const = default;
};

/// The one description of a parameter, from which the command line and the window list, check and set it.
struct Parameter {
    /// Such as "ga.tournament".
    std::string_view key;
    Algorithm algorithm;
    std::variant<int Parameters::*, double Parameters::*> field;
    double least = 0;
    double most = 0;
    /// The default is the paper's value. Otherwise it gives none.
    bool fromPaper = false;
    Text label;
    Text help;

    bool whole() const { return field.index() == 0; }
    double valueIn(const Parameters& parameters) const;
    /// Throws an InputError for a value that is out of range, or not whole where it must be.
    void set(Parameters& parameters, double value) const;
};

std::span<const Parameter> parameterList();

/// Reads "KEY=VALUE". Throws an InputError that names the nearest key, or the range.
void assignParameter(Parameters& parameters, std::string_view assignment);

} // namespace tourwright
