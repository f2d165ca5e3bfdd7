#pragma once

#include "formats/files.h"
#include "planning/planner.h"
#include "support/refusal.h"
#include "support/scratch_folder.h"

namespace tourwright {

/// Reads texts as files whose names say nothing of their format.
class ForeignFiles : public testing::Test {
protected:
    Reading read(std::string_view text) const { return readProblemInFull(folder.write("input", text)); }
    Problem problemIn(std::string_view text) const { return read(text).problem; }

    std::string remarksOn(std::string_view text) const {
        std::string all;
        for (const Text& remark : read(text).remarks) {
            all += remark.english() + '\n';
        }
        return all;
    }

    std::string faultIn(std::string_view text) const {
        return refusalOf([&] { read(text); });
    }

    Plan planIn(std::string_view text, const Problem& problem) const {
        return readPlanFile(folder.write("answer", text), problem);
    }

    Score scoreOf(std::string_view problemText, std::string_view solution) const {
        const Problem problem = problemIn(problemText);
        return *Planner(problem).evaluate(planIn(solution, problem)).plan.score;
    }

    static std::string replaced(std::string text, std::string_view from, std::string_view to) {
        EXPECT_NE(text.find(from), std::string::npos) << from;
        for (auto at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size())) {
            text.replace(at, from.size(), to);
        }
        return text;
    }

    ScratchFolder folder;
};

} // namespace tourwright
