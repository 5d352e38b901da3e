-- The journal is its own outbox: every row after this one has still to reach the chain's database.
CREATE TABLE outbox (
  id        INTEGER PRIMARY KEY CHECK (id = 1),
  sent_seq  INTEGER NOT NULL,
  sent_hash TEXT NOT NULL
) STRICT;

-- Head office's pinned key, and the rules of its latest bundle as JSON. Version 0 stands for no bundle yet.
CREATE TABLE head_office (
  id      INTEGER PRIMARY KEY CHECK (id = 1),
  key     TEXT NOT NULL,
  version INTEGER NOT NULL,
  digest  TEXT NOT NULL,
  rules   TEXT NOT NULL
) STRICT;
