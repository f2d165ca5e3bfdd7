#include "editors/form_section.h"

#include <QCoreApplication>

#include <algorithm>

namespace tourwright::ui {
namespace {

class Sections {
    Q_DECLARE_TR_FUNCTIONS(Sections)

public:
    using KeyList = std::initializer_list<std::string_view>;

    explicit Sections(RecordKind kind) : pool_(columnsOf(kind)) {}

    void layOutVehicle() {
        add("vehicle", {},
            {"name", "off_duty", "capacity", "starts", "ends", "start_window", "latest_end", "load_time",
             "notes"});
        fold("equipment", tr("Equipment"), {"trailers", "tags", "hazmat", "fast_loading"});
        fold("limits", tr("Limits and reloading"),
             {"max_duration", "max_km", "max_stops", "reload_at", "max_reloads"});
        fold("pauses", tr("Pauses"), {"pauses"}).note = tr("For days that are planned without drivers.");
        fold("cost", tr("Costs"), {"cost."});
        fold("size", tr("Size"), {"size."});
    }

    void layOutDriver() {
        add("driver", {},
            {"name", "off_duty", "available", "pauses", "rules", "max_driving", "certificates", "vehicles",
             "notes"});
        fold("cost", tr("Costs"), {"cost."});
    }

    void layOutTrailer() {
        add("trailer", {}, {"name", "capacity", "hazmat", "notes"});
        fold("cost", tr("Costs"), {"cost."});
        fold("size", tr("Size"), {"size."});
    }

    void layOutLocation(bool planar) {
        add("location", {}, {"name", "address", planar ? "x" : "lat", planar ? "y" : "lon", "notes"});
    }

    void layOutOrder(const Problem& problem, const std::vector<int>& rows) {
        const auto shared = [&](auto list) {
            const auto count = [&](int row) { return (problem.orders[row].*list).size(); };
            return count(std::ranges::min(rows, {}, count));
        };
        // The table's columns for the first stop, which serve where the orders have no side in common.
        const std::vector<Column> mainStop = take(pool_, {"stop.location", "stop.windows", "stop.service"});
        take(pool_, {"stop.", "pickup.", "pickup", "delivery", "products"});
        add("order", {}, {"name", "load", "priority", "notes"});
        const std::size_t pickups = shared(&Order::pickup);
        const std::size_t deliveries = shared(&Order::delivery);
        if (pickups + deliveries == 0) {
            sections_.push_back({.key = "stop", .title = tr("Stop"), .fields = mainStop});
        }
        addStops(OrderList::Pickups, pickups, pickups + deliveries > 1);
        addStops(OrderList::Deliveries, deliveries, pickups + deliveries > 1);
        sections_.push_back(
            {.key = "sides",
             .buttons = {{pickups == 0 ? tr("Add a pickup") : tr("Add a choice of pickup"), "add",
                          addOption(&Order::pickup)},
                         {deliveries == 0 ? tr("Add a delivery") : tr("Add a choice of delivery"), "add",
                          addOption(&Order::delivery)}}});
        addProducts(shared(&Order::products));
        fold("depot", tr("At the depot"), {"depots", "ready_at"});
        fold("needsVehicle", tr("Vehicle needed"), {"vehicles", "vehicle_tags", "lorry_only", "max_size."});
        fold("needsDriver", tr("Driver needed"), {"driver", "certificates", "co_driver"});
        fold("relations", tr("Other orders"), {"same_tour_as", "not_with"});
    }

    /// Whatever no section has taken comes last, so that no field of the model is ever left out.
    std::vector<FormSection> finish() && {
        sections_.push_back({.key = "rest", .title = tr("More"), .folded = true, .fields = std::move(pool_)});
        return std::move(sections_);
    }

private:
    using Side = std::vector<StopOption> Order::*;

    /// A key that ends in a point takes all the fields of that part.
    static std::vector<Column> take(std::vector<Column>& pool, KeyList keys) {
        std::vector<Column> taken;
        for (const std::string_view key : keys) {
            const auto matches = [&](const Column& column) {
                return key.ends_with('.') ? column.key.starts_with(key) : column.key == key;
            };
            std::ranges::copy_if(pool, std::back_inserter(taken), matches);
            std::erase_if(pool, matches);
        }
        return taken;
    }

    FormSection& add(const char* key, const QString& title, KeyList keys) {
        return sections_.emplace_back(FormSection{.key = key, .title = title, .fields = take(pool_, keys)});
    }

    FormSection& fold(const char* key, const QString& title, KeyList keys) {
        FormSection& section = add(key, title, keys);
        section.folded = true;
        return section;
    }

    static std::function<void(Project&, int)> addOption(Side side) {
        return [side](Project& project, int row) {
            Order& order = project.problem.orders[row];
            const StopOption option = (order.*side).empty()
                                          ? StopOption{.location = mainStopOf(order).location}
                                          : (order.*side).back();
            (order.*side).push_back(option);
        };
    }

    template <class Item>
    static std::function<void(Project&, int)> removeItem(std::vector<Item> Order::* list, std::size_t item) {
        return [list, item](Project& project, int row) {
            std::vector<Item>& items = project.problem.orders[row].*list;
            items.erase(items.begin() + static_cast<std::ptrdiff_t>(item));
        };
    }

    void addStops(OrderList list, std::size_t count, bool removable) {
        const bool pickup = list == OrderList::Pickups;
        for (std::size_t item = 0; item < count; ++item) {
            std::vector<Column> fields = itemColumns(list, item);
            const std::string key = fields.front().key.substr(0, fields.front().key.find('.'));
            const QString first = pickup ? tr("Pickup") : tr("Delivery");
            const QString further = pickup ? tr("Or pickup at") : tr("Or delivery at");
            sections_.push_back(
                {.key = key,
                 .title = item == 0 ? first : further,
                 .fields = take(fields, {key + ".location", key + ".windows", key + ".service"})});
            if (removable) {
                sections_.back().buttons = {{pickup ? tr("Remove this pickup") : tr("Remove this delivery"),
                                             "remove",
                                             removeItem(pickup ? &Order::pickup : &Order::delivery, item)}};
            }
            sections_.push_back({.key = key + ".more",
                                 .title = tr("More about this stop"),
                                 .folded = true,
                                 .minor = true,
                                 .fields = std::move(fields)});
        }
    }

    void addProducts(std::size_t count) {
        sections_.push_back({.key = "products",
                             .title = count == 0 ? tr("Products") : tr("Products (%1)").arg(count),
                             .folded = true,
                             .note = tr("Parts of the load that have a name, or are hazardous.")});
        for (std::size_t item = 0; item < count; ++item) {
            sections_.push_back(
                {.key = "product",
                 .minor = true,
                 .fields = itemColumns(OrderList::Products, item),
                 .buttons = {{tr("Remove this product"), "remove", removeItem(&Order::products, item)}}});
        }
        const auto addProduct = [](Project& project, int row) {
            project.problem.orders[row].products.emplace_back();
        };
        sections_.push_back(
            {.key = "newProduct", .minor = true, .buttons = {{tr("Add a product"), "add", addProduct}}});
    }

    std::vector<Column> pool_;
    std::vector<FormSection> sections_;
};

} // namespace

std::vector<FormSection> sectionsFor(const Records& records, RecordKind kind, const std::vector<int>& rows) {
    const Problem& problem = records.problem();
    Sections layout(kind);
    switch (kind) {
    case RecordKind::Order: layout.layOutOrder(problem, rows); break;
    case RecordKind::Vehicle: layout.layOutVehicle(); break;
    case RecordKind::Driver: layout.layOutDriver(); break;
    case RecordKind::Trailer: layout.layOutTrailer(); break;
    case RecordKind::Location:
        layout.layOutLocation(std::holds_alternative<PlanarTravel>(problem.travel.standard));
        break;
    }
    std::vector<FormSection> sections = std::move(layout).finish();
    if (rows.size() > 1) {
        std::erase_if(sections.back().fields, [](const Column& column) { return column.key == "id"; });
    }
    if (sections.back().fields.empty()) {
        sections.pop_back();
    }
    return sections;
}

} // namespace tourwright::ui
