#include "importing/directory.h"

#include "importing/reading/words.h"

namespace tourwright::importing {

Directory::Directory(const Problem& problem, RecordKind kind) {
    withRecordType(kind, [&]<class Record> {
        for (const Record& record : listOf<Record>(problem)) {
            add(record.id.text(), record.name, positions_.size());
        }
    });
}

void Directory::add(const std::string& id, const std::string& name, std::size_t position) {
    positions_.emplace(id, position);
    for (const std::string* each : {&id, &name}) {
        if (const auto [entry, isNew] = idsByName_.emplace(folded(*each), id); entry->second != id) {
            entry->second.clear();
        }
    }
}

std::optional<std::size_t> Directory::positionOf(const std::string& id) const {
    const auto found = positions_.find(id);
    return found == positions_.end() ? std::nullopt : std::optional(found->second);
}

std::optional<std::string> Directory::idOf(const std::string& idOrName) const {
    if (positions_.contains(idOrName) || expected_.contains(idOrName)) {
        return idOrName;
    }
    const auto found = idsByName_.find(folded(idOrName));
    const bool isClear = found != idsByName_.end() && !found->first.empty() && !found->second.empty();
    return isClear ? std::optional(found->second) : std::nullopt;
}

Directory& Directories::of(RecordKind kind) {
    std::optional<Directory>& directory = directories_.at(static_cast<std::size_t>(kind));
    return directory ? *directory : directory.emplace(problem_, kind);
}

std::string numbered(const std::string& id, std::size_t number) {
    return number == 1 ? id : id + " (" + std::to_string(number) + ')';
}

} // namespace tourwright::importing
