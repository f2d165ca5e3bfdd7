#include "formats/files.h"

#include "disk/file_errors.h"
#include "formats/encoding.h"
#include "formats/json.h"

namespace tourwright {
namespace {

constexpr std::size_t megabyte = 1'000'000;
constexpr std::size_t largestFile = 1000 * megabyte;

std::string readText(const std::filesystem::path& path) {
    std::error_code unknown;
    const bool isKnownTooLarge = std::filesystem::file_size(path, unknown) > largestFile && !unknown;
    std::string bytes = isKnownTooLarge ? std::string() : readBytes(path, largestFile + 1);
    if (isKnownTooLarge || bytes.size() > largestFile) {
        throw InputError(Text("The file is larger than %1 MB. Split the day into smaller problems.",
                              largestFile / megabyte));
    }
    return toUtf8(std::move(bytes));
}

/// Broken JSON counts too, so that its reader gets to say what is wrong.
bool looksLikeJson(std::string_view text) {
    const std::size_t first = text.find_first_not_of(" \t\r\n");
    return first == std::string_view::npos ||
           std::string_view("{[/\"").find(text[first]) != std::string_view::npos;
}

} // namespace

Problem readProblemFile(const std::filesystem::path& path) {
    return blamingFile(path, [&] {
        const std::string text = readText(path);
        if (!looksLikeJson(text)) {
            throw InputError(Text("This is neither a Tourwright project nor a problem in JSON, which begins "
                                  "with \"{\". Choose another file."));
        }
        return problemFromJson(text);
    });
}

Plan readPlanFile(const std::filesystem::path& path, const Problem& problem) {
    return blamingFile(path, [&] {
        const std::string text = readText(path);
        if (!looksLikeJson(text)) {
            throw InputError(Text("This is no plan in JSON, which begins with \"{\". Choose another file."));
        }
        return planFromJson(text, problem);
    });
}

} // namespace tourwright
