#include "model/where.h"

#include "model/error.h"

namespace tourwright {

template <>
Text recordName<Location>(std::string_view id) {
    return Text("location \"%1\"", id);
}

template <>
Text recordName<Vehicle>(std::string_view id) {
    return Text("vehicle \"%1\"", id);
}

template <>
Text recordName<Trailer>(std::string_view id) {
    return Text("trailer \"%1\"", id);
}

template <>
Text recordName<Driver>(std::string_view id) {
    return Text("driver \"%1\"", id);
}

template <>
Text recordName<Order>(std::string_view id) {
    return Text("order \"%1\"", id);
}

template <>
Text recordName<Tour>(std::string_view id) {
    return Text("tour of \"%1\"", id);
}

Where Where::key(std::string_view key, const char* label) const {
    Where where;
    where.parent_ = this;
    where.word_ = key;
    where.label_ = label;
    return where;
}

Where Where::item(std::size_t index) const {
    Where where;
    where.parent_ = this;
    where.index_ = index;
    return where;
}

void Where::refuse(const Text& fault) const {
    const Text place = text();
    throw InputError(place.empty() ? fault : Text("%1: %2", place, fault));
}

Text Where::text() const {
    if (name_ != nullptr) {
        return name_(word_);
    }
    if (parent_ == nullptr) {
        return {};
    }
    const Text outer = parent_->text();
    if (index_) {
        return Text("%1 no. %2", outer, *index_ + 1);
    }
    const Text word = label_ != nullptr ? Text::field(word_, label_) : Text::verbatim(std::string(word_));
    return outer.empty() ? word : Text("%1, %2", outer, word);
}

} // namespace tourwright
