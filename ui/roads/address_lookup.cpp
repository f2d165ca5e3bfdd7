#include "roads/address_lookup.h"

#include "common/format.h"
#include "document/document.h"
#include "places/geocoding.h"
#include "places/nominatim.h"
#include "window/preferences.h"

namespace tourwright::ui {

AddressSources::AddressSources(const Document& document)
    : index_(document.atlas().addresses()),
      server_(Preferences().addressServer().toStdString()),
      answers_(document.answers()) {}

AddressMatches AddressSources::suggest(const std::string& typed) const {
    return index_ ? index_->suggest(typed) : AddressMatches();
}

AddressMatches AddressSources::find(const std::string& address, const std::stop_token& stop) {
    AddressMatches own = index_ ? index_->find(address) : AddressMatches();
    if (!hasServer() || !isWorthAskingElsewhere(own)) {
        return own;
    }
    if (!nominatim_) {
        nominatim_ = std::make_shared<Nominatim>(server_, answers_);
    }
    AddressMatches all = nominatim_->find(address, stop);
    all.insert(all.end(), own.begin(), own.end());
    return all;
}

AddressLookup::AddressLookup(Document& document) : document_(document) {
    connect(&document, &Document::opened, this, &AddressLookup::forget);
    connect(&document.atlas(), &Atlas::changed, this, &AddressLookup::forget);
    connect(&worker_, &Worker::failed, this, [this](const QString& why) { conclude({}, why); });
}

void AddressLookup::start() {
    std::set<std::string> addresses;
    for (const Location* location : locationsToPlace(document_.project().problem)) {
        addresses.insert(location->address);
    }
    progress_ = {};
    worker_.start([this, addresses, sources = AddressSources(document_),
                   watcher = progress_.listener()](const std::stop_token& stop) mutable {
        Findings found;
        QString failure;
        for (const std::string& address : addresses) {
            try {
                Watch{stop, watcher}.report({}, static_cast<double>(found.size()) /
                                                    static_cast<double>(addresses.size()));
                // After a failure, only what the extract settles counts as looked up.
                if (AddressMatches matches = sources.find(address, stop);
                    failure.isEmpty() || isSure(matches)) {
                    found.emplace(address, std::move(matches));
                }
            } catch (const Error& error) {
                failure = Format::error(error);
                sources.dropServer();
            } catch (const Cancelled&) {
                break;
            }
        }
        return [this, found, failure] { conclude(found, failure); };
    });
    emit changed();
}

void AddressLookup::forget() {
    worker_.abandon();
    findings_.clear();
    emit changed();
}

const AddressMatches* AddressLookup::matchesOf(const std::string& address) const {
    const auto found = findings_.find(address);
    return found == findings_.end() ? nullptr : &found->second;
}

void AddressLookup::conclude(Findings found, QString failure) {
    found.merge(findings_);
    findings_ = std::move(found);
    std::vector<std::pair<std::ptrdiff_t, GeoPoint>> sure;
    const Problem& problem = document_.project().problem;
    for (const Location* location : locationsToPlace(problem)) {
        if (const AddressMatches* matches = matchesOf(location->address);
            matches != nullptr && isSure(*matches)) {
            sure.emplace_back(location - problem.locations.data(), matches->front().point);
        }
    }
    try {
        document_.saveAnswers();
        document_.edit(tr("Place %n location(s)", nullptr, static_cast<int>(sure.size())),
                       [&](Project& project) {
                           for (const auto& [row, point] : sure) {
                               placeAt(point, project.problem.locations[row]);
                           }
                       });
    } catch (const std::exception& error) {
        sure.clear();
        failure = Format::error(error);
    }
    emit changed();
    emit finished(static_cast<int>(sure.size()));
    if (!failure.isEmpty()) {
        emit failed(failure);
    }
}

} // namespace tourwright::ui
