-- The agency's records. Each row's "document" is the whole record, in the JSON of the API. The other columns repeat parts
-- of it for queries. Dates are text, as in 2027-03-01.

-- One row, which every writer of records locks. Each record that is written takes the next version.
CREATE TABLE agency_state (
  version BIGINT NOT NULL,
  last_removal BIGINT NOT NULL,
  last_erasure BIGINT NOT NULL
);
INSERT INTO agency_state VALUES (0, 0, 0);

CREATE TABLE agency_settings (
  id TEXT PRIMARY KEY,
  version BIGINT NOT NULL,
  document TEXT NOT NULL
);

CREATE TABLE agency_places (
  id TEXT PRIMARY KEY,
  version BIGINT NOT NULL,
  sort_name TEXT NOT NULL,
  name TEXT,
  address TEXT,
  lat DOUBLE PRECISION NOT NULL,
  lon DOUBLE PRECISION NOT NULL,
  document TEXT NOT NULL
);
CREATE INDEX agency_places_by_name ON agency_places (sort_name, id);
CREATE INDEX agency_places_by_version ON agency_places (version);

CREATE TABLE agency_riders (
  id TEXT PRIMARY KEY,
  version BIGINT NOT NULL,
  sort_name TEXT NOT NULL,
  name TEXT NOT NULL,
  phone TEXT,
  home TEXT,
  document TEXT NOT NULL
);
CREATE INDEX agency_riders_by_name ON agency_riders (sort_name, id);
CREATE INDEX agency_riders_by_version ON agency_riders (version);

-- No date of a calendar lies outside first_date and last_date. One without an end has the last date 9999-12-31.
CREATE TABLE agency_vehicles (
  id TEXT PRIMARY KEY,
  version BIGINT NOT NULL,
  driver TEXT,
  first_date TEXT NOT NULL,
  last_date TEXT NOT NULL,
  repeat_rule TEXT,
  document TEXT NOT NULL
);

-- A return that runs whenever the trip that it follows does has no dates here.
CREATE TABLE agency_trips (
  id TEXT PRIMARY KEY,
  version BIGINT NOT NULL,
  rider TEXT NOT NULL,
  from_place TEXT,
  to_place TEXT,
  follows TEXT,
  first_date TEXT,
  last_date TEXT,
  repeat_rule TEXT,
  document TEXT NOT NULL
);
CREATE INDEX agency_trips_of_one_date ON agency_trips (first_date) WHERE first_date = last_date;
CREATE INDEX agency_trips_of_many_dates ON agency_trips (last_date, first_date) WHERE first_date < last_date;

CREATE TABLE agency_holidays (
  id TEXT PRIMARY KEY,
  version BIGINT NOT NULL,
  name TEXT,
  first_date TEXT NOT NULL,
  last_date TEXT NOT NULL,
  repeat_rule TEXT,
  document TEXT NOT NULL
);

-- Which record names which other, on any of its dates.
CREATE TABLE agency_references (
  kind TEXT NOT NULL,
  id TEXT NOT NULL,
  target_kind TEXT NOT NULL,
  target TEXT NOT NULL,
  PRIMARY KEY (kind, id, target_kind, target)
);
CREATE INDEX agency_references_by_target ON agency_references (target_kind, target, kind, id);

-- Every place that has been a rider's home, so that erasing her finds them all.
CREATE TABLE agency_homes (
  rider TEXT NOT NULL,
  place TEXT NOT NULL REFERENCES agency_places ON DELETE CASCADE,
  PRIMARY KEY (rider, place)
);
CREATE INDEX agency_homes_by_place ON agency_homes (place);

-- A day's own copy of what it was made from, with its will-calls. "version" is that of the records which it has taken in;
-- it is null for a day that does not follow them.
CREATE TABLE day_sources (
  day_key BIGINT PRIMARY KEY REFERENCES days ON DELETE CASCADE,
  edition BIGINT NOT NULL,
  service_date TEXT,
  version BIGINT,
  document TEXT NOT NULL
);
CREATE INDEX day_sources_by_date ON day_sources (service_date, version);

-- The figures of a closed day, which never change.
CREATE TABLE day_figures (
  day_key BIGINT PRIMARY KEY REFERENCES days ON DELETE CASCADE,
  document TEXT NOT NULL
);
