#pragma once

#include "document/progress_board.h"
#include "document/worker.h"
#include "places/address_index.h"

#include <map>
#include <optional>

namespace tourwright {
class AnswerCache;
class Nominatim;
} // namespace tourwright

namespace tourwright::ui {

class Document;

/// Where a project's addresses can be looked up. A snapshot, for one worker thread.
class AddressSources {
public:
    explicit AddressSources(const Document& document);

    bool hasExtract() const { return index_.has_value(); }
    bool hasServer() const { return !server_.empty(); }
    bool any() const { return hasExtract() || hasServer(); }
    void dropServer() { server_.clear(); }

    /// From the extract alone.
    AddressMatches suggest(const std::string& typed) const;
    /// The server is asked only where the extract lacks the house. Throws an Error, or Cancelled.
    AddressMatches find(const std::string& address, const std::stop_token& stop);

private:
    std::optional<AddressIndex> index_;
    std::string server_;
    std::shared_ptr<AnswerCache> answers_;
    std::shared_ptr<Nominatim> nominatim_;
};

/// Looks up all locations that need a place, and places those with a sure match as one step of the history.
/// The others keep their matches here until the planner has chosen.
class AddressLookup : public QObject {
    Q_OBJECT

public:
    explicit AddressLookup(Document& document);

    void start();
    /// What has been found so far is still used.
    void stop() { worker_.requestStop(); }
    /// For when the sources have changed.
    void forget();
    bool isRunning() const { return worker_.isBusy(); }
    const ProgressBoard& progress() const { return progress_; }

    /// Null if this address has not been looked up.
    const AddressMatches* matchesOf(const std::string& address) const;

signals:
    void changed();
    void finished(int placed);
    void failed(const QString& why);

private:
    using Findings = std::map<std::string, AddressMatches>;

    void conclude(Findings found, QString failure);

    Document& document_;
    Findings findings_;
    ProgressBoard progress_;
    Worker worker_;
};

} // namespace tourwright::ui
