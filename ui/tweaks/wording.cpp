#include "tweaks/wording.h"

#include "common/format.h"

#include <cmath>

namespace tourwright::ui {
namespace {

QChar signOf(double amount) {
    return amount < 0 ? u'−' : amount > 0 ? u'+' : u'±';
}

} // namespace

QString Wording::moreMoney(Cost cost) {
    return signOf(std::round(cost * 100)) + Format::money(std::abs(cost), 2);
}

QString Wording::moreDistance(Metres distance) {
    return signOf(distance.real()) + Format::distance(std::max(distance, -distance));
}

QString Wording::moreTime(Seconds time) {
    return signOf(time.real()) + Format::duration(std::max(time, -time));
}

QString Wording::moreOf(std::int64_t count) {
    return signOf(static_cast<double>(count)) + Format::number(static_cast<double>(std::abs(count)));
}

QString Wording::effect(const Proposal& proposal) {
    return Format::line({moreMoney(proposal.score.cost), moreDistance(proposal.distance),
                         tr("%1 late").arg(moreTime(proposal.score.missed))});
}

QString Wording::briefEffect(const Proposal& proposal) {
    if (!proposal.refusal.empty()) {
        return tr("locked");
    }
    if (!proposal.changesPlan()) {
        return {};
    }
    const bool late = proposal.score.missed > Seconds();
    return Format::line(
        {moreMoney(proposal.score.cost), !proposal.broken.empty() ? tr("breaks a rule")
                                         : late ? tr("%1 late").arg(moreTime(proposal.score.missed))
                                                : QString()});
}

QStringList Wording::objections(const Records& records, const Proposal& proposal,
                                const std::optional<VehicleId>& at) {
    if (!proposal.refusal.empty()) {
        return {Format::sentence(proposal.refusal)};
    }
    QStringList lines;
    for (const Violation& violation : proposal.broken) {
        lines << (violation.tour == at
                      ? Format::sentence(violation.message)
                      : tr("%1: %2").arg(records.labelOf(violation.tour), Format::text(violation.message)));
    }
    return lines;
}

QString Wording::orders(const Records& records, std::span<const OrderId> ids) {
    return ids.size() == 1 ? records.labelOf(ids.front()) : tr("%1 orders").arg(ids.size());
}

QString Wording::tours(const Records& records, std::span<const VehicleId> ids) {
    return ids.size() == 1 ? records.labelOf(ids.front()) : tr("%1 tours").arg(ids.size());
}

QString Wording::move(const ShownPlan& shown, std::span<const OrderId> ids, const Destination& to) {
    const QString what = orders(shown.records(), ids);
    if (!to.vehicle) {
        return tr("Unassign %1").arg(what);
    }
    const bool stays = std::ranges::all_of(ids, [&](const OrderId& order) {
        const auto tour = shown.tourOf(RecordKind::Order, order.text());
        return tour && shown.tour(*tour).vehicle == to.vehicle;
    });
    return (stays ? tr("Move %1 within %2") : tr("Move %1 to %2"))
        .arg(what, shown.records().labelOf(*to.vehicle));
}

QString Wording::place(const Records& records, const Proposal& proposal, const OrderId& order) {
    for (const Tour& tour : proposal.tours) {
        const auto stop = std::ranges::find(tour.stops, order, &Stop::order);
        if (stop == tour.stops.end()) {
            continue;
        }
        const QString time = Format::clock(stop->times->start);
        const Stop& previous = *std::prev(stop);
        if (previous.kind == StopKind::Start) {
            return tr("%1, as the first stop").arg(time);
        }
        return (previous.kind == StopKind::Reload ? tr("%1, after a reload at %2") : tr("%1, after %2"))
            .arg(time, records.labelOf(*previous.location));
    }
    return {};
}

} // namespace tourwright::ui
