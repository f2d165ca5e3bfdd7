#include "solver/parameters.h"

#include "model/error.h"
#include "model/keys.h"
#include "solver/options.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace tourwright {
namespace {

constexpr bool papers = true;
constexpr bool ours = false;
constexpr double mostPatience = 1e9;

std::vector<Parameter> geneticParameters() {
    using enum Algorithm;
    return {
        {"ga.population", Genetic, &Parameters::population, 0, 2000, papers, Text("Population"),
         Text("Individuals that survive each generation. 0 takes the paper's formula.")},
        {"ga.least_population", Genetic, &Parameters::leastPopulation, 2, 2000, ours,
         Text("Least population"), Text("The floor under the paper's formula.")},
        {"ga.tournament", Genetic, &Parameters::tournament, 1, 1000, papers, Text("Tournament size"),
         Text("Individuals that compete to become a parent.")},
        {"ga.vrp_mutation", Genetic, &Parameters::vrpMutation, 0, 1, papers, Text("Mutation, VRP stage"),
         Text("Probability that a new plan is mutated.")},
        {"ga.tsp_mutation", Genetic, &Parameters::tspMutation, 0, 1, papers, Text("Mutation, TSP stage"),
         Text("Probability that a new sequence is mutated.")},
        {"ga.least_difference", Genetic, &Parameters::leastDifference, 0, 1, ours, Text("Least difference"),
         Text("Plans that assign a smaller share of the orders differently from a better one survive last.")},
        {"ga.patience", Genetic, &Parameters::geneticPatience, 1, mostPatience, papers,
         Text("Unimproved generations"), Text("A stage ends after so many generations with no new best.")},
        {"ga.nested_patience", Genetic, &Parameters::geneticNestedPatience, 0, mostPatience, ours,
         Text("Unimproved generations, nested"),
         Text("The same for the tours of a plan that is not the best.")},
        {"ga.nested_population", Genetic, &Parameters::nestedPopulation, 2, 2000, ours,
         Text("Population, nested"), Text("The population of the TSP stage for those tours.")}};
}

std::vector<Parameter> antParameters() {
    using enum Algorithm;
    return {{"aco.evaporation", Ants, &Parameters::evaporation, 0, 1, papers, Text("Evaporation"),
             Text("Share of the pheromone that is lost after each ant.")},
            {"aco.best_solutions", Ants, &Parameters::bestSolutions, 1, 1000, papers, Text("Best solutions"),
             Text("Size of the set of best solutions, which lay pheromone.")},
            {"aco.good_base", Ants, &Parameters::goodBase, 0, 1000, papers, Text("Base for good solutions"),
             Text("Pheromone base for a solution that beats the worst so far.")},
            {"aco.bad_base", Ants, &Parameters::badBase, 0, 1000, papers, Text("Base for bad solutions"),
             Text("Pheromone base for a solution that does not.")},
            {"aco.least_probability", Ants, &Parameters::leastProbability, 0, 1, ours,
             Text("Least probability"), Text("Each choice keeps this share of all the pheromone in sight.")},
            {"aco.random_share", Ants, &Parameters::randomShare, 0, 1, ours, Text("Random assignments"),
             Text("Share of the orders that go to a vehicle regardless of pheromone.")},
            {"aco.patience", Ants, &Parameters::antPatience, 1, mostPatience, papers,
             Text("Unimproved iterations"), Text("A stage ends after so many ants with no new best.")},
            {"aco.nested_patience", Ants, &Parameters::antNestedPatience, 0, mostPatience, ours,
             Text("Unimproved iterations, nested"),
             Text("The same for the tours of a plan that is not the best.")}};
}

std::vector<Parameter> baselineParameters() {
    using enum Algorithm;
    return {
        {"tabu.tenure", Tabu, &Parameters::tenure, 0, 1000, ours, Text("Tenure"),
         Text("Steps for which a moved order or stop must stay.")},
        {"tabu.moves", Tabu, &Parameters::movesPerStep, 1, 10'000, ours, Text("Moves per step"),
         Text("Random moves that are tried, of which the best is made.")},
        {"tabu.patience", Tabu, &Parameters::tabuPatience, 1, mostPatience, ours, Text("Unimproved steps"),
         Text("A stage ends after so many steps with no new best.")},
        {"tabu.nested_patience", Tabu, &Parameters::tabuNestedPatience, 0, mostPatience, ours,
         Text("Unimproved steps, nested"), Text("The same for the tours of a plan that is not the best.")},
        {"savings.shape", Savings, &Parameters::routeShape, 0, 10, ours, Text("Route shape"),
         Text("Weight of the joining leg in a saving. Clarke and Wright use 1.")},
        {"savings.neighbours", Savings, &Parameters::savingsNeighbours, 1, 1000, ours, Text("Neighbours"),
         Text("Savings are listed between each order and so many of its nearest.")},
        {"exact.longest_tour", Exact, &Parameters::longestExactTour, 1, 30, ours, Text("Longest exact tour"),
         Text("As a TSP stage, it leaves tours of more stops to tabu search.")}};
}

InputError outOfRange(const Parameter& parameter, std::string_view value) {
    return InputError(parameter.whole() ? Text("%1: \"%2\" is no whole number from %3 to %4.", parameter.key,
                                               value, parameter.least, parameter.most)
                                        : Text("%1: \"%2\" is no number from %3 to %4.", parameter.key, value,
                                               parameter.least, parameter.most));
}

} // namespace

double Parameter::valueIn(const Parameters& parameters) const {
    return std::visit([&](auto member) -> double { return parameters.*member; }, field);
}

void Parameter::set(Parameters& parameters, double value) const {
    if (!(value >= least && value <= most) || (whole() && value != std::floor(value))) {
        throw outOfRange(*this, exactText(value));
    }
    std::visit(
        [&]<class Value>(Value Parameters::* member) { parameters.*member = static_cast<Value>(value); },
        field);
}

std::span<const Parameter> parameterList() {
    static const std::vector<Parameter> list = [] {
        std::vector<Parameter> all = geneticParameters();
        std::ranges::move(antParameters(), std::back_inserter(all));
        std::ranges::move(baselineParameters(), std::back_inserter(all));
        return all;
    }();
    return list;
}

void assignParameter(Parameters& parameters, std::string_view assignment) {
    const std::size_t equals = std::min(assignment.find('='), assignment.size());
    const std::string_view key = assignment.substr(0, equals);
    const auto parameter = std::ranges::find(parameterList(), key, &Parameter::key);
    if (parameter == parameterList().end()) {
        std::vector<std::string_view> keys;
        std::ranges::transform(parameterList(), std::back_inserter(keys), &Parameter::key);
        throw InputError(
            Text("There is no parameter \"%1\"; the nearest is \"%2\".", key, nearestKey(keys, key)));
    }
    if (equals == assignment.size()) {
        throw InputError(Text("%1 needs a value, as in %1=%2.", key, parameter->valueIn({})));
    }
    const std::string_view text = assignment.substr(equals + 1);
    double value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc() || end != text.data() + text.size()) {
        throw outOfRange(*parameter, text);
    }
    parameter->set(parameters, value);
}

} // namespace tourwright
