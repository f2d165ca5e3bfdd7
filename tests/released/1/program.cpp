// A program written against the first release. It must compile and succeed, unchanged, with every later one.
// usage: program PROBLEM.json NEW_PROJECT.tourdb

#include "formats/files.h"
#include "formats/json.h"
#include "planning/planner.h"
#include "store/project_file.h"

#include <iostream>

int main(int argc, char** argv) try {
    using namespace tourwright;
    if (argc != 3) {
        return 2;
    }
    const Planner planner(problemFromJson(toJson(readProblemFile(argv[1]))));
    Score best;
    const Plan plan =
        planner
            .solve({},
                   {.algorithm = Algorithm::Auto, .seconds = 60, .iterations = 50, .seed = 7, .threads = 1},
                   {}, [&](const Improvement& better) { best = better.score(); })
            .plan;
    std::cout << plan.tours.size() << " tours cost " << best.cost << '\n';

    ProjectFile::create(argv[2], {planner.problem()}).save({planner.problem(), {{"First", plan}}, "First"});
    const Plan stored = ProjectFile::open(argv[2]).project().plans.at(0).plan;
    const Plan again = planner.evaluate(planFromJson(toJson(stored), planner.problem())).plan;
    return !again.tours.empty() && again.tours == plan.tours ? 0 : 1;
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
