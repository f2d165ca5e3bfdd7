#include "formats/json/reading.h"

#include "formats/json/header.h"

#include <utility>

namespace tourwright::json {

void checkHeader(const Node& root, std::string_view format) {
    const std::string_view found = root.textUnder("format");
    if (found == planFormat && format == problemFormat) {
        root.refuse(Text("This is a plan, where a problem is wanted. Choose the file with the orders."));
    }
    if (found == problemFormat && format == planFormat) {
        root.refuse(Text("This is a problem, where a plan is wanted. Choose the file with the tours."));
    }
    if (found != format) {
        root.refuse(Text("The file does not say that it is for Tourwright. Make it an object that begins "
                         "with \"format\": \"%1\", \"version\": %2.",
                         format, formatVersion));
    }
    const auto version = root.find("version");
    if (version && version->whole() > formatVersion) {
        root.refuse(Text("The file has version %1 of the format, which is newer than version %2 of this "
                         "program. Update Tourwright.",
                         version->whole(), formatVersion));
    }
    if (version && version->whole() < 1) {
        version->refuseType(Text("%1", formatVersion));
    }
}

void read(const Node& node, bool& flag) {
    flag = node.flag();
}

void read(const Node& node, int& number) {
    if (!std::in_range<int>(node.whole())) {
        node.refuseType(Text("a smaller number"));
    }
    number = static_cast<int>(node.whole());
}

void read(const Node& node, double& number) {
    number = node.number();
}

void read(const Node& node, std::string& text) {
    text = node.text();
}

void read(const Node& node, Text& text) {
    text = Text::verbatim(node.text());
}

void read(const Node& node, Seconds& time) {
    time = node.time();
}

void read(const Node& node, TimeWindow& window) {
    if (!node.isList() || node.size() != 2) {
        node.refuseType(Text("each window as a pair of times, such as [\"8:00\", \"12:00\"]"));
    }
    if (const Node open = node.item(0); !open.isNull()) {
        window.open = open.time();
    }
    if (const Node close = node.item(1); !close.isNull()) {
        window.close = close.time();
    }
}

void read(const Node& node, Load& load) {
    for (const std::string_view name : node.keys()) {
        read(node.get(name), load[std::string(name)]);
    }
}

// Only here may one time stand for a window. Elsewhere, forgotten brackets would turn a morning into two
// instants.
void read(const Node& node, PauseRule& pause) {
    node.refuseKeysBut(std::to_array<std::string_view>({"start", "duration"}));
    if (const Node start = node.get("start"); start.isList()) {
        read(start, pause.start);
    } else {
        pause.start = {start.time(), start.time()};
    }
    read(node.get("duration"), pause.duration);
}

} // namespace tourwright::json
