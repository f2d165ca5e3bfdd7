#include "places/address_match.h"

namespace tourwright {

bool isSure(const AddressMatches& matches) {
    return !matches.empty() && matches.front().doubt == Doubt::None;
}

bool isWorthAskingElsewhere(const AddressMatches& matches) {
    return matches.empty() ||
           (matches.front().doubt != Doubt::None && matches.front().doubt != Doubt::Several);
}

Text describe(Doubt doubt) {
    switch (doubt) {
    case Doubt::Several: return Text("several places fit");
    case Doubt::Elsewhere: return Text("the town or postcode differs");
    case Doubt::Spelling: return Text("the name differs");
    case Doubt::NoHouse: return Text("only the street was found");
    case Doubt::NoStreet: return Text("only the town was found");
    case Doubt::None: break;
    }
    return {};
}

Text describe(MatchQuality quality) {
    switch (quality) {
    case MatchQuality::House: return Text("house");
    case MatchQuality::Street: return Text("street");
    case MatchQuality::Town: break;
    }
    return Text("town");
}

} // namespace tourwright
