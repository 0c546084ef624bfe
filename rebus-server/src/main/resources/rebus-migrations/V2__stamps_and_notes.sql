-- From here on, outcomes have a form that 1.0.0 cannot read. Those that it wrote stay as they are.

-- A random number for each entry. After a fail-over a revision's number may be used again, but never its stamp.
ALTER TABLE entries ADD COLUMN stamp BIGINT NOT NULL DEFAULT 0;
ALTER TABLE snapshots ADD COLUMN stamp BIGINT NOT NULL DEFAULT 0;

-- What the server keeps beside the day, such as alerts of lost changes. An entry has them whole if it changed them.
ALTER TABLE entries ADD COLUMN notes ${bytes};
CREATE INDEX entries_with_notes ON entries (day_key, revision) WHERE notes IS NOT NULL;

-- Entries that followed a gap. They build on what is missing, so no server reads them again.
CREATE TABLE entries_set_aside (
  day_key BIGINT NOT NULL REFERENCES days ON DELETE CASCADE,
  revision BIGINT NOT NULL,
  event ${bytes} NOT NULL,
  outcome ${bytes} NOT NULL
);

-- Tells a day that was deleted from one that the database has lost.
CREATE TABLE deleted_days (
  day_key BIGINT NOT NULL,
  created_millis BIGINT NOT NULL,
  PRIMARY KEY (day_key, created_millis)
);
