#include "solver/stages/outfit.h"

namespace tourwright::stages {
namespace {

constexpr std::size_t sampleSize = 6;
constexpr int mostRounds = 3;

class OutfitDescent {
public:
    OutfitDescent(Chain& chain, const Draft& draft, Judge& judge, Random& random)
        : chain_(chain),
          draft_(draft),
          judge_(judge),
          random_(random),
          setting_(judge.setting()),
          instance_(setting_.instance),
          vehicle_(chain.vehicle()) {}

    void run() {
        for (int round = 0; round < mostRounds; ++round) {
            const Score before = chain_.score;
            if (!setting_.frozen(vehicle_)) {
                tryTrailers();
                tryCrews();
                tryDepots(0, instance_[vehicle_].starts);
            }
            tryDepots(chain_.route.tasks.size() - 1, instance_[vehicle_].ends);
            tryFewerReloads();
            // One change can open the way for another, which is worth a further round only to mend a fault.
            if (chain_.score == before || !chain_.score.breaksRules()) {
                return;
            }
        }
    }

private:
    const Resources& resources() const { return chain_.route.resources; }

    void consider(const Resources& other) {
        if (other == resources()) {
            return;
        }
        if (const Score score = judge_.score(judge_.rigOf(other), chain_.route.tasks); score < chain_.score) {
            chain_.route.resources = other;
            chain_.score = score;
        }
    }

    void consider(Route other) {
        if (const Score score = judge_.score(other); score < chain_.score) {
            chain_.route = std::move(other);
            chain_.score = score;
        }
    }

    template <class Resource>
    void keepSample(std::vector<Resource>& candidates) {
        random_.shuffle(candidates);
        candidates.resize(std::min(candidates.size(), sampleSize));
    }

    void tryTrailers() {
        if (!resources().trailer && chain_.score.goodsFaults == Quantity()) {
            return;
        }
        std::vector<TrailerIndex> trailers = instance_[vehicle_].trailers;
        std::erase_if(trailers, [&](TrailerIndex trailer) { return !draft_.isFreeFor(vehicle_, trailer); });
        keepSample(trailers);
        trailers.emplace_back();
        for (const TrailerIndex trailer : trailers) {
            consider(Resources{vehicle_, trailer, resources().drivers});
        }
    }

    /// A sample of the free drivers, and for each order that the crew does not suit, one whom it asks for.
    std::vector<DriverIndex> driversToTry() {
        std::vector<DriverIndex> free;
        for (const DriverIndex driver : instance_.drivers().indices()) {
            if (draft_.isFreeFor(vehicle_, driver) && instance_[driver].mayDrive[vehicle_] &&
                !resources().has(driver)) {
                free.push_back(driver);
            }
        }
        random_.shuffle(free);
        std::vector<DriverIndex> chosen = free;
        chosen.resize(std::min(chosen.size(), sampleSize));
        for (const TaskIndex task : chain_.route.tasks) {
            if (!instance_[task].order ||
                brokenByCrew(instance_[instance_[task].order], resources()).empty()) {
                continue;
            }
            const OrderData& order = instance_[instance_[task].order];
            const auto addOne = [&](auto wanted) {
                if (const auto found = std::ranges::find_if(free, wanted);
                    found != free.end() && std::ranges::none_of(chosen, wanted)) {
                    chosen.push_back(*found);
                }
            };
            addOne([&](DriverIndex driver) { return driver == order.driver; });
            addOne([&](DriverIndex driver) { return !order.certified.empty() && order.certified[driver]; });
        }
        return chosen;
    }

    void tryCrews() {
        const auto seat = [&](DriverIndex first, DriverIndex second) {
            if (first != second) {
                consider(Resources{vehicle_, resources().trailer, {first, second}});
            }
        };
        const std::vector<DriverIndex> drivers = driversToTry();
        for (const DriverIndex driver : drivers) {
            seat(driver, resources().drivers[1]);
        }
        for (const DriverIndex driver : drivers) {
            seat(resources().drivers[0], driver);
        }
        if (const auto [first, second] = resources().drivers; second) {
            seat(first, {});
            seat(second, {});
        }
    }

    void tryDepots(std::size_t stop, std::span<const LocationIndex> depots) {
        for (const LocationIndex depot : depots) {
            if (instance_.depotTask(depot) != chain_.route.tasks[stop]) {
                Route other = chain_.route;
                other.tasks[stop] = instance_.depotTask(depot);
                consider(std::move(other));
            }
        }
    }

    void tryFewerReloads() {
        for (std::size_t stop = chain_.route.tasks.size() - 1; stop-- > setting_.headSize(vehicle_);) {
            if (!instance_[chain_.route.tasks[stop]].order) {
                Route other = chain_.route;
                other.tasks.erase(other.tasks.begin() + static_cast<std::ptrdiff_t>(stop));
                consider(std::move(other));
            }
        }
    }

    Chain& chain_;
    const Draft& draft_;
    Judge& judge_;
    Random& random_;
    const Setting& setting_;
    const Instance& instance_;
    VehicleIndex vehicle_;
};

} // namespace

bool hasChoiceOfOutfit(const Setting& setting, VehicleIndex vehicle) {
    const VehicleData& data = setting.instance[vehicle];
    return !setting.closed(vehicle) &&
           (!setting.instance.drivers().empty() || !data.trailers.empty() || data.starts.size() > 1 ||
            data.ends.size() > 1 || !data.reloadAt.empty());
}

void improveOutfit(Chain& chain, const Draft& draft, Judge& judge, Random& random) {
    if (hasChoiceOfOutfit(judge.setting(), chain.vehicle()) &&
        servesOrders(judge.setting().instance, chain.route)) {
        OutfitDescent(chain, draft, judge, random).run();
    }
}

} // namespace tourwright::stages
