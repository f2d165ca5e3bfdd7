#pragma once

#include <memory>
#include <string>
#include <string_view>

namespace tourwright::sheets {

/// Names of elements and attributes come without their prefix.
class XmlAttributes {
public:
    explicit XmlAttributes(const char** pairs) : pairs_(pairs) {}

    /// Empty if there is none.
    std::string_view text(std::string_view name) const;
    std::size_t count(std::string_view name, std::size_t otherwise) const;

private:
    const char** pairs_;
};

class XmlHandler {
public:
    virtual ~XmlHandler() = default;

    virtual void open(std::string_view element, const XmlAttributes& attributes) = 0;
    virtual void close(std::string_view /*element*/) {}
    /// One text may come in several pieces.
    virtual void characters(std::string_view /*piece*/) {}
};

/// A zip archive of XML files, as xlsx and ods are. Failures are an InputError.
class Archive {
public:
    /// The bytes must outlive it.
    explicit Archive(std::string_view bytes);
    Archive(const Archive&) = delete;
    Archive& operator=(const Archive&) = delete;
    ~Archive();

    bool has(const std::string& member);
    /// Unpacks piece by piece, and refuses to unpack more than `mostUnpackedBytes` in all.
    void parse(const std::string& member, XmlHandler& handler);

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace tourwright::sheets
