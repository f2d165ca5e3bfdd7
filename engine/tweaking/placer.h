#pragma once

#include "tweaking/draft.h"

#include <functional>

namespace tourwright {

/// Finds the best place for stops on one route, and the best outfit for a route, by scoring each choice in
/// full. It always gives an answer, even if that breaks rules.
class Placer {
public:
    /// A quick search pairs only the most promising places of a pickup with every place of its delivery.
    enum class Effort { Quick, Thorough };

    Placer(Draft& draft, Effort effort) : draft_(draft), instance_(draft.instance()), effort_(effort) {}

    /// Adds orders that are on no route, one after the other. An unused vehicle is fitted out for them.
    Route withOrders(Route route, std::span<const OrderIndex> orders);
    /// Adds one of the options, before a stop from `first` to `last`.
    Route withStop(const Route& route, IndexRange<TaskIndex> options, std::size_t first, std::size_t last);

    /// Gives the route the best of its vehicle's depots, of the free trailers and of the free drivers.
    void fitOut(Route& route);
    /// Replaces only what the route's vehicle cannot have.
    void adapt(Route& route);

private:
    /// Keeps the best of the routes that it is shown.
    struct Contest {
        Draft& draft;
        std::optional<Route> best;
        /// Whether goods join or leave a trip that is under way, and the score.
        std::pair<bool, Score> rank;

        void offer(const Route& route);
        bool isLawful() const { return best && !rank.first && !rank.second.breaksRules(); }
    };

    Route withOrder(const Route& route, OrderIndex order);
    Route withShipment(const Route& route, const OrderData& order);
    void tryReloads(Contest& contest, const Route& route, TaskIndex task, std::size_t first,
                    std::size_t last);
    void chooseDepots(Route& route);
    void chooseTrailer(Route& route);
    void chooseDriver(Route& route, std::size_t seat);
    bool isHeldElsewhere(const Route& route, const std::function<bool(const Resources&)>& holds) const;

    Draft& draft_;
    const Instance& instance_;
    Effort effort_;
};

/// The route with these tasks put before its stop `before`.
Route inserted(Route route, std::size_t before, std::initializer_list<TaskIndex> tasks);

} // namespace tourwright
