#pragma once

#include "tweaking/draft.h"

namespace tourwright {

/// Finds the best place for stops on one route, and the best outfit for a route, by scoring the
/// choices. It always gives an answer, even if that breaks rules.
class Placer {
public:
    /// A quick search scores in full only the few places that are best with no crew aboard.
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
    std::vector<Route> withReloads(const Route& route, IndexRange<TaskIndex> options, std::size_t first,
                                   std::size_t last) const;
    /// The routes that are worth scoring in full.
    std::vector<Route> shortlist(std::vector<Route> routes);
    Contest judge(std::vector<Route> routes);
    void chooseDepots(Route& route);
    void chooseTrailer(Route& route);
    void chooseDriver(Route& route, std::size_t seat);
    std::vector<Resources> heldElsewhere(const Route& route) const;

    Draft& draft_;
    const Instance& instance_;
    Effort effort_;
};

/// The route with these tasks put before its stop `before`.
Route inserted(Route route, std::size_t before, std::initializer_list<TaskIndex> tasks);

} // namespace tourwright
