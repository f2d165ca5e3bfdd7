#pragma once

#include "document/shown_plan.h"
#include "tweaking/proposal.h"

#include <QCoreApplication>

namespace tourwright::ui {

/// Changes to a plan in a planner's words. All of it is plain text.
class Wording {
    Q_DECLARE_TR_FUNCTIONS(Wording)

public:
    /// Differences, each with its sign.
    static QString moreMoney(Cost cost);
    static QString moreDistance(Metres distance);
    static QString moreTime(Seconds time);
    static QString moreOf(std::int64_t count);

    /// "+€12.40 · +3 km · +14 min late"
    static QString effect(const Proposal& proposal);
    /// The same in a few words, for a menu.
    static QString briefEffect(const Proposal& proposal);
    /// The refusal, or else the rules that would break. A rule of another tour than `at` names its vehicle.
    static QStringList objections(const Records& records, const Proposal& proposal,
                                  const std::optional<VehicleId>& at);

    /// The order's name, or how many there are.
    static QString orders(const Records& records, std::span<const OrderId> ids);
    static QString tours(const Records& records, std::span<const VehicleId> ids);
    /// "Move Flour to Van 2"
    static QString move(const ShownPlan& shown, std::span<const OrderId> ids, const Destination& to);
    /// "10:20, after North Shop": where the order would be served.
    static QString place(const Records& records, const Proposal& proposal, const OrderId& order);
};

} // namespace tourwright::ui
