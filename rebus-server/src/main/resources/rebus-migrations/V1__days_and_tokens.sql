-- A deleted day's key is never used again, so a server cannot mistake a new day of the same name for it.
CREATE TABLE days (
  day_key ${countedKey},
  name TEXT NOT NULL UNIQUE,
  created_millis BIGINT NOT NULL,
  setup ${bytes} NOT NULL,
  origin ${bytes} NOT NULL
);

-- One row for each command. The primary key keeps two servers from forking a day.
CREATE TABLE entries (
  day_key BIGINT NOT NULL REFERENCES days ON DELETE CASCADE,
  revision BIGINT NOT NULL,
  event ${bytes} NOT NULL,
  outcome ${bytes} NOT NULL,
  PRIMARY KEY (day_key, revision)
);

-- The outcomes up to a revision, as one. It only saves reading them.
CREATE TABLE snapshots (
  day_key BIGINT PRIMARY KEY REFERENCES days ON DELETE CASCADE,
  revision BIGINT NOT NULL,
  outcome ${bytes} NOT NULL
);

CREATE TABLE tokens (
  id TEXT PRIMARY KEY,
  hash TEXT NOT NULL UNIQUE,
  role TEXT NOT NULL,
  label TEXT NOT NULL,
  day_name TEXT REFERENCES days (name) ON DELETE CASCADE,
  vehicle TEXT,
  created_millis BIGINT NOT NULL
);
