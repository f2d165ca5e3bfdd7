#include "cli/commands.h"
#include "model/error.h"

#include <iostream>

namespace {

using tourwright::cli::ExitStatus;

ExitStatus fail(ExitStatus status, const char* message) {
    std::cerr << "tourwright-cli: " << message << '\n';
    return status;
}

ExitStatus runArguments(int count, char** arguments) {
    using namespace tourwright;
    try {
        return std::visit([](const auto& command) { return cli::run(command); },
                          cli::parseArguments(count, arguments));
    } catch (const InputError& error) {
        return fail(ExitStatus::BadInput, error.what());
    } catch (const Cancelled&) {
        return fail(ExitStatus::Interrupted, "Interrupted before there was a plan. Nothing was written.");
    } catch (const std::bad_alloc&) {
        return fail(ExitStatus::Failed, "Out of memory. Split the day into smaller problems.");
    } catch (const std::exception& error) {
        return fail(ExitStatus::Failed, error.what());
    }
}

} // namespace

int main(int argc, char** argv) {
    return static_cast<int>(runArguments(argc, argv));
}
