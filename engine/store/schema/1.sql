-- Version 1 of the project file. store/rows.h says how the names follow from those of the fields.
--
-- Times are seconds. Quantities, money and max_km are in the user's units. A row goes with its owner; any
-- other reference is checked at the commit, and has an index so that this stays quick.

CREATE TABLE project (
    id INTEGER PRIMARY KEY CHECK (id = 1),
    name TEXT NOT NULL,
    date TEXT NOT NULL,
    max_lateness INTEGER CHECK (max_lateness >= 0),
    weights_distance REAL NOT NULL CHECK (weights_distance >= 0),
    weights_time REAL NOT NULL CHECK (weights_time >= 0),
    weights_fixed REAL NOT NULL CHECK (weights_fixed >= 0),
    fairness_percent REAL NOT NULL CHECK (fairness_percent BETWEEN 0 AND 100),
    current_plan TEXT REFERENCES plans DEFERRABLE INITIALLY DEFERRED
) STRICT, WITHOUT ROWID;

-- The profile with the empty name serves the vehicles that name none.
CREATE TABLE travel (
    profile TEXT PRIMARY KEY,
    kind TEXT NOT NULL CHECK (kind IN ('estimate', 'planar', 'matrix', 'osm', 'osrm', 'valhalla')),
    detour REAL CHECK (detour > 0),
    speed_kmh REAL CHECK (speed_kmh > 0),
    scale REAL CHECK (scale > 0),
    rounding TEXT CHECK (rounding IN ('nearest', 'down')),
    file TEXT,
    url TEXT,
    time_factor REAL CHECK (time_factor > 0)
) STRICT, WITHOUT ROWID;

-- A matrix row holds a 32-bit little-endian number for each location, and -1 where there is no road.
CREATE TABLE travel_rows (
    profile TEXT NOT NULL REFERENCES travel ON DELETE CASCADE,
    position INTEGER NOT NULL,
    metres BLOB NOT NULL,
    seconds BLOB NOT NULL CHECK (length(seconds) = length(metres)),
    PRIMARY KEY (profile, position)
) STRICT;

CREATE TABLE locations (
    id TEXT PRIMARY KEY CHECK (id <> ''),
    position INTEGER NOT NULL,
    name TEXT NOT NULL,
    notes TEXT NOT NULL,
    address TEXT NOT NULL,
    lat REAL CHECK (lat BETWEEN -90 AND 90),
    lon REAL CHECK (lon BETWEEN -180 AND 180),
    x REAL,
    y REAL,
    CHECK ((lat IS NULL) = (lon IS NULL) AND (x IS NULL) = (y IS NULL))
) STRICT, WITHOUT ROWID;

CREATE TABLE trailers (
    id TEXT PRIMARY KEY CHECK (id <> ''),
    position INTEGER NOT NULL,
    name TEXT NOT NULL,
    notes TEXT NOT NULL,
    hazmat INTEGER NOT NULL CHECK (hazmat IN (0, 1)),
    cost_per_tour REAL NOT NULL CHECK (cost_per_tour >= 0),
    cost_per_km REAL NOT NULL CHECK (cost_per_km >= 0),
    cost_per_hour REAL NOT NULL CHECK (cost_per_hour >= 0),
    cost_per_stop REAL NOT NULL CHECK (cost_per_stop >= 0),
    size_height_cm REAL CHECK (size_height_cm >= 0),
    size_width_cm REAL CHECK (size_width_cm >= 0),
    size_length_cm REAL CHECK (size_length_cm >= 0),
    size_weight_kg REAL CHECK (size_weight_kg >= 0)
) STRICT, WITHOUT ROWID;

CREATE TABLE trailer_capacity (
    trailer_id TEXT REFERENCES trailers ON DELETE CASCADE,
    name TEXT,
    quantity REAL NOT NULL CHECK (quantity >= 0),
    PRIMARY KEY (trailer_id, name)
) STRICT, WITHOUT ROWID;

CREATE TABLE vehicles (
    id TEXT PRIMARY KEY CHECK (id <> ''),
    position INTEGER NOT NULL,
    name TEXT NOT NULL,
    notes TEXT NOT NULL,
    off_duty INTEGER NOT NULL CHECK (off_duty IN (0, 1)),
    ends_given INTEGER NOT NULL CHECK (ends_given IN (0, 1)),
    start_window_open INTEGER NOT NULL CHECK (start_window_open >= 0),
    start_window_close INTEGER CHECK (start_window_close >= start_window_open),
    latest_end INTEGER CHECK (latest_end >= 0),
    max_duration INTEGER CHECK (max_duration >= 0),
    max_km REAL CHECK (max_km >= 0),
    max_stops INTEGER CHECK (max_stops >= 0),
    load_time INTEGER NOT NULL CHECK (load_time >= 0),
    max_reloads INTEGER CHECK (max_reloads >= 0),
    hazmat INTEGER NOT NULL CHECK (hazmat IN (0, 1)),
    fast_loading INTEGER NOT NULL CHECK (fast_loading IN (0, 1)),
    may_wait INTEGER NOT NULL CHECK (may_wait IN (0, 1)),
    may_return INTEGER NOT NULL CHECK (may_return IN (0, 1)),
    cost_per_tour REAL CHECK (cost_per_tour >= 0),
    cost_per_km REAL CHECK (cost_per_km >= 0),
    cost_per_hour REAL CHECK (cost_per_hour >= 0),
    cost_per_stop REAL CHECK (cost_per_stop >= 0),
    size_height_cm REAL CHECK (size_height_cm >= 0),
    size_width_cm REAL CHECK (size_width_cm >= 0),
    size_length_cm REAL CHECK (size_length_cm >= 0),
    size_weight_kg REAL CHECK (size_weight_kg >= 0),
    profile TEXT NOT NULL REFERENCES travel DEFERRABLE INITIALLY DEFERRED,
    CHECK ((cost_per_tour IS NULL) + (cost_per_km IS NULL) + (cost_per_hour IS NULL)
           + (cost_per_stop IS NULL) IN (0, 4))
) STRICT, WITHOUT ROWID;

CREATE TABLE vehicle_capacity (
    vehicle_id TEXT REFERENCES vehicles ON DELETE CASCADE,
    name TEXT,
    quantity REAL NOT NULL CHECK (quantity >= 0),
    PRIMARY KEY (vehicle_id, name)
) STRICT, WITHOUT ROWID;

CREATE TABLE vehicle_starts (
    vehicle_id TEXT REFERENCES vehicles ON DELETE CASCADE,
    position INTEGER,
    value TEXT NOT NULL REFERENCES locations DEFERRABLE INITIALLY DEFERRED,
    PRIMARY KEY (vehicle_id, position)
) STRICT, WITHOUT ROWID;
CREATE INDEX vehicle_starts_by_value ON vehicle_starts (value);

CREATE TABLE vehicle_ends (
    vehicle_id TEXT REFERENCES vehicles ON DELETE CASCADE,
    position INTEGER,
    value TEXT NOT NULL REFERENCES locations DEFERRABLE INITIALLY DEFERRED,
    PRIMARY KEY (vehicle_id, position)
) STRICT, WITHOUT ROWID;
CREATE INDEX vehicle_ends_by_value ON vehicle_ends (value);

CREATE TABLE vehicle_reload_at (
    vehicle_id TEXT REFERENCES vehicles ON DELETE CASCADE,
    position INTEGER,
    value TEXT NOT NULL REFERENCES locations DEFERRABLE INITIALLY DEFERRED,
    PRIMARY KEY (vehicle_id, position)
) STRICT, WITHOUT ROWID;
CREATE INDEX vehicle_reload_at_by_value ON vehicle_reload_at (value);

CREATE TABLE vehicle_trailers (
    vehicle_id TEXT REFERENCES vehicles ON DELETE CASCADE,
    position INTEGER,
    value TEXT NOT NULL REFERENCES trailers DEFERRABLE INITIALLY DEFERRED,
    PRIMARY KEY (vehicle_id, position)
) STRICT, WITHOUT ROWID;
CREATE INDEX vehicle_trailers_by_value ON vehicle_trailers (value);

CREATE TABLE vehicle_tags (
    vehicle_id TEXT REFERENCES vehicles ON DELETE CASCADE,
    position INTEGER,
    value TEXT NOT NULL CHECK (value <> ''),
    PRIMARY KEY (vehicle_id, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE vehicle_pauses (
    vehicle_id TEXT REFERENCES vehicles ON DELETE CASCADE,
    position INTEGER,
    start_open INTEGER NOT NULL CHECK (start_open >= 0),
    start_close INTEGER NOT NULL CHECK (start_close >= start_open),
    duration INTEGER NOT NULL CHECK (duration > 0),
    PRIMARY KEY (vehicle_id, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE drivers (
    id TEXT PRIMARY KEY CHECK (id <> ''),
    position INTEGER NOT NULL,
    name TEXT NOT NULL,
    notes TEXT NOT NULL,
    off_duty INTEGER NOT NULL CHECK (off_duty IN (0, 1)),
    available_open INTEGER NOT NULL CHECK (available_open >= 0),
    available_close INTEGER CHECK (available_close >= available_open),
    vehicles_given INTEGER NOT NULL CHECK (vehicles_given IN (0, 1)),
    rules TEXT CHECK (rules IN ('eu')),
    max_driving INTEGER CHECK (max_driving >= 0),
    cost_per_tour REAL NOT NULL CHECK (cost_per_tour >= 0),
    cost_per_km REAL NOT NULL CHECK (cost_per_km >= 0),
    cost_per_hour REAL NOT NULL CHECK (cost_per_hour >= 0),
    cost_per_stop REAL NOT NULL CHECK (cost_per_stop >= 0)
) STRICT, WITHOUT ROWID;

CREATE TABLE driver_certificates (
    driver_id TEXT REFERENCES drivers ON DELETE CASCADE,
    position INTEGER,
    value TEXT NOT NULL CHECK (value <> ''),
    PRIMARY KEY (driver_id, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE driver_vehicles (
    driver_id TEXT REFERENCES drivers ON DELETE CASCADE,
    position INTEGER,
    value TEXT NOT NULL REFERENCES vehicles DEFERRABLE INITIALLY DEFERRED,
    PRIMARY KEY (driver_id, position)
) STRICT, WITHOUT ROWID;
CREATE INDEX driver_vehicles_by_value ON driver_vehicles (value);

CREATE TABLE driver_pauses (
    driver_id TEXT REFERENCES drivers ON DELETE CASCADE,
    position INTEGER,
    start_open INTEGER NOT NULL CHECK (start_open >= 0),
    start_close INTEGER NOT NULL CHECK (start_close >= start_open),
    duration INTEGER NOT NULL CHECK (duration > 0),
    PRIMARY KEY (driver_id, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE orders (
    id TEXT PRIMARY KEY CHECK (id <> ''),
    position INTEGER NOT NULL,
    name TEXT NOT NULL,
    notes TEXT NOT NULL,
    priority INTEGER NOT NULL CHECK (priority BETWEEN 1 AND 1000),
    depots_given INTEGER NOT NULL CHECK (depots_given IN (0, 1)),
    ready_at INTEGER NOT NULL CHECK (ready_at >= 0),
    vehicles_given INTEGER NOT NULL CHECK (vehicles_given IN (0, 1)),
    max_size_height_cm REAL CHECK (max_size_height_cm >= 0),
    max_size_width_cm REAL CHECK (max_size_width_cm >= 0),
    max_size_length_cm REAL CHECK (max_size_length_cm >= 0),
    max_size_weight_kg REAL CHECK (max_size_weight_kg >= 0),
    lorry_only INTEGER NOT NULL CHECK (lorry_only IN (0, 1)),
    driver TEXT REFERENCES drivers DEFERRABLE INITIALLY DEFERRED,
    co_driver INTEGER NOT NULL CHECK (co_driver IN (0, 1))
) STRICT, WITHOUT ROWID;
CREATE INDEX orders_by_driver ON orders (driver);

CREATE TABLE order_load (
    order_id TEXT REFERENCES orders ON DELETE CASCADE,
    name TEXT,
    quantity REAL NOT NULL CHECK (quantity >= 0),
    PRIMARY KEY (order_id, name)
) STRICT, WITHOUT ROWID;

CREATE TABLE order_products (
    order_id TEXT REFERENCES orders ON DELETE CASCADE,
    position INTEGER,
    name TEXT NOT NULL,
    hazardous INTEGER NOT NULL CHECK (hazardous IN (0, 1)),
    PRIMARY KEY (order_id, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE order_products_load (
    order_id TEXT,
    products_position INTEGER,
    name TEXT,
    quantity REAL NOT NULL CHECK (quantity >= 0),
    PRIMARY KEY (order_id, products_position, name),
    FOREIGN KEY (order_id, products_position) REFERENCES order_products ON DELETE CASCADE
) STRICT, WITHOUT ROWID;

CREATE TABLE order_pickup (
    order_id TEXT REFERENCES orders ON DELETE CASCADE,
    position INTEGER,
    location TEXT NOT NULL REFERENCES locations DEFERRABLE INITIALLY DEFERRED,
    service INTEGER NOT NULL CHECK (service >= 0),
    setup INTEGER NOT NULL CHECK (setup >= 0),
    fast_factor REAL NOT NULL CHECK (fast_factor >= 0),
    finish_in_window INTEGER NOT NULL CHECK (finish_in_window IN (0, 1)),
    max_lateness INTEGER CHECK (max_lateness >= 0),
    split INTEGER NOT NULL CHECK (split IN (0, 1)),
    PRIMARY KEY (order_id, position)
) STRICT, WITHOUT ROWID;
CREATE INDEX order_pickup_by_location ON order_pickup (location);

CREATE TABLE order_pickup_windows (
    order_id TEXT,
    pickup_position INTEGER,
    position INTEGER,
    open INTEGER NOT NULL CHECK (open >= 0),
    close INTEGER CHECK (close >= open),
    PRIMARY KEY (order_id, pickup_position, position),
    FOREIGN KEY (order_id, pickup_position) REFERENCES order_pickup ON DELETE CASCADE
) STRICT, WITHOUT ROWID;

CREATE TABLE order_delivery (
    order_id TEXT REFERENCES orders ON DELETE CASCADE,
    position INTEGER,
    location TEXT NOT NULL REFERENCES locations DEFERRABLE INITIALLY DEFERRED,
    service INTEGER NOT NULL CHECK (service >= 0),
    setup INTEGER NOT NULL CHECK (setup >= 0),
    fast_factor REAL NOT NULL CHECK (fast_factor >= 0),
    finish_in_window INTEGER NOT NULL CHECK (finish_in_window IN (0, 1)),
    max_lateness INTEGER CHECK (max_lateness >= 0),
    split INTEGER NOT NULL CHECK (split IN (0, 1)),
    PRIMARY KEY (order_id, position)
) STRICT, WITHOUT ROWID;
CREATE INDEX order_delivery_by_location ON order_delivery (location);

CREATE TABLE order_delivery_windows (
    order_id TEXT,
    delivery_position INTEGER,
    position INTEGER,
    open INTEGER NOT NULL CHECK (open >= 0),
    close INTEGER CHECK (close >= open),
    PRIMARY KEY (order_id, delivery_position, position),
    FOREIGN KEY (order_id, delivery_position) REFERENCES order_delivery ON DELETE CASCADE
) STRICT, WITHOUT ROWID;

CREATE TABLE order_depots (
    order_id TEXT REFERENCES orders ON DELETE CASCADE,
    position INTEGER,
    value TEXT NOT NULL REFERENCES locations DEFERRABLE INITIALLY DEFERRED,
    PRIMARY KEY (order_id, position)
) STRICT, WITHOUT ROWID;
CREATE INDEX order_depots_by_value ON order_depots (value);

CREATE TABLE order_vehicles (
    order_id TEXT REFERENCES orders ON DELETE CASCADE,
    position INTEGER,
    value TEXT NOT NULL REFERENCES vehicles DEFERRABLE INITIALLY DEFERRED,
    PRIMARY KEY (order_id, position)
) STRICT, WITHOUT ROWID;
CREATE INDEX order_vehicles_by_value ON order_vehicles (value);

CREATE TABLE order_vehicle_tags (
    order_id TEXT REFERENCES orders ON DELETE CASCADE,
    position INTEGER,
    value TEXT NOT NULL CHECK (value <> ''),
    PRIMARY KEY (order_id, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE order_certificates (
    order_id TEXT REFERENCES orders ON DELETE CASCADE,
    position INTEGER,
    value TEXT NOT NULL CHECK (value <> ''),
    PRIMARY KEY (order_id, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE order_same_tour_as (
    order_id TEXT REFERENCES orders ON DELETE CASCADE,
    position INTEGER,
    value TEXT NOT NULL REFERENCES orders DEFERRABLE INITIALLY DEFERRED,
    PRIMARY KEY (order_id, position)
) STRICT, WITHOUT ROWID;
CREATE INDEX order_same_tour_as_by_value ON order_same_tour_as (value);

CREATE TABLE order_not_with (
    order_id TEXT REFERENCES orders ON DELETE CASCADE,
    position INTEGER,
    value TEXT NOT NULL REFERENCES orders DEFERRABLE INITIALLY DEFERRED,
    PRIMARY KEY (order_id, position)
) STRICT, WITHOUT ROWID;
CREATE INDEX order_not_with_by_value ON order_not_with (value);

CREATE TABLE plans (
    name TEXT PRIMARY KEY,
    position INTEGER NOT NULL,
    now INTEGER CHECK (now >= 0),
    score_h1 REAL,
    score_h2 INTEGER,
    score_h3 INTEGER,
    score_u INTEGER,
    score_s1 INTEGER,
    score_s2 REAL,
    score_s3 INTEGER,
    CHECK ((score_h1 IS NULL) + (score_h2 IS NULL) + (score_h3 IS NULL)
           + (score_u IS NULL) + (score_s1 IS NULL) + (score_s2 IS NULL) + (score_s3 IS NULL) IN (0, 7))
) STRICT, WITHOUT ROWID;

CREATE TABLE plan_tours (
    plan_name TEXT REFERENCES plans ON DELETE CASCADE,
    position INTEGER,
    vehicle TEXT NOT NULL REFERENCES vehicles DEFERRABLE INITIALLY DEFERRED,
    trailer TEXT REFERENCES trailers DEFERRABLE INITIALLY DEFERRED,
    crew_left_open INTEGER NOT NULL CHECK (crew_left_open IN (0, 1)),
    frozen INTEGER CHECK (frozen >= 0),
    PRIMARY KEY (plan_name, position)
) STRICT, WITHOUT ROWID;
CREATE INDEX plan_tours_by_vehicle ON plan_tours (vehicle);
CREATE INDEX plan_tours_by_trailer ON plan_tours (trailer);

CREATE TABLE plan_tours_drivers (
    plan_name TEXT,
    tours_position INTEGER,
    position INTEGER,
    value TEXT NOT NULL REFERENCES drivers DEFERRABLE INITIALLY DEFERRED,
    PRIMARY KEY (plan_name, tours_position, position),
    FOREIGN KEY (plan_name, tours_position) REFERENCES plan_tours ON DELETE CASCADE
) STRICT, WITHOUT ROWID;
CREATE INDEX plan_tours_drivers_by_value ON plan_tours_drivers (value);

CREATE TABLE plan_tours_stops (
    plan_name TEXT,
    tours_position INTEGER,
    position INTEGER,
    kind TEXT NOT NULL CHECK (kind IN ('start', 'pickup', 'delivery', 'reload', 'end')),
    "order" TEXT REFERENCES orders DEFERRABLE INITIALLY DEFERRED,
    option INTEGER NOT NULL CHECK (option >= 0),
    location TEXT REFERENCES locations DEFERRABLE INITIALLY DEFERRED,
    times_arrival INTEGER,
    times_start INTEGER,
    times_finish INTEGER,
    pinned INTEGER NOT NULL CHECK (pinned IN (0, 1)),
    CHECK (("order" IS NOT NULL) = (kind IN ('pickup', 'delivery'))),
    CHECK ((times_arrival IS NULL) + (times_start IS NULL) + (times_finish IS NULL) IN (0, 3)),
    PRIMARY KEY (plan_name, tours_position, position),
    FOREIGN KEY (plan_name, tours_position) REFERENCES plan_tours ON DELETE CASCADE
) STRICT, WITHOUT ROWID;
CREATE INDEX plan_tours_stops_by_order ON plan_tours_stops ("order");
CREATE INDEX plan_tours_stops_by_location ON plan_tours_stops (location);

CREATE TABLE plan_tours_pauses (
    plan_name TEXT,
    tours_position INTEGER,
    position INTEGER,
    start INTEGER NOT NULL,
    finish INTEGER NOT NULL CHECK (finish >= start),
    kind TEXT NOT NULL CHECK (kind IN ('listed', 'legal')),
    PRIMARY KEY (plan_name, tours_position, position),
    FOREIGN KEY (plan_name, tours_position) REFERENCES plan_tours ON DELETE CASCADE
) STRICT, WITHOUT ROWID;

CREATE TABLE plan_unassigned (
    plan_name TEXT REFERENCES plans ON DELETE CASCADE,
    position INTEGER,
    "order" TEXT NOT NULL REFERENCES orders DEFERRABLE INITIALLY DEFERRED,
    reason TEXT NOT NULL,
    detail TEXT NOT NULL,
    PRIMARY KEY (plan_name, position)
) STRICT, WITHOUT ROWID;
CREATE INDEX plan_unassigned_by_order ON plan_unassigned ("order");

CREATE TABLE plan_stranded (
    plan_name TEXT REFERENCES plans ON DELETE CASCADE,
    position INTEGER,
    "order" TEXT NOT NULL REFERENCES orders DEFERRABLE INITIALLY DEFERRED,
    vehicle TEXT NOT NULL REFERENCES vehicles DEFERRABLE INITIALLY DEFERRED,
    PRIMARY KEY (plan_name, position)
) STRICT, WITHOUT ROWID;
CREATE INDEX plan_stranded_by_order ON plan_stranded ("order");
CREATE INDEX plan_stranded_by_vehicle ON plan_stranded (vehicle);

-- What servers and extracts have answered. It can be emptied at any time, and is then asked for again.
CREATE TABLE answers (
    topic TEXT NOT NULL,
    question TEXT NOT NULL,
    answer BLOB NOT NULL,
    PRIMARY KEY (topic, question)
) STRICT;
