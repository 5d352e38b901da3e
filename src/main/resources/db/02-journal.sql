-- One row for each check and each manager's action. A field that does not apply is empty text.
CREATE TABLE journal (
  seq       INTEGER PRIMARY KEY,
  time      INTEGER NOT NULL,
  kind      TEXT NOT NULL,
  check_id  TEXT NOT NULL,
  category  TEXT NOT NULL,
  outcome   TEXT NOT NULL,
  reason    TEXT NOT NULL,
  reference TEXT NOT NULL,
  method    TEXT NOT NULL,
  staff     TEXT NOT NULL,
  note      TEXT NOT NULL,
  hash      TEXT NOT NULL
) STRICT;

CREATE INDEX journal_by_check ON journal (check_id);
CREATE INDEX journal_by_time ON journal (time);

-- Both ends of the chain, sealed with journal.key, so that rows cut from either end are noticed.
CREATE TABLE journal_ends (
  id          INTEGER PRIMARY KEY CHECK (id = 1),
  base_seq    INTEGER NOT NULL,
  base_hash   TEXT NOT NULL,
  last_seq    INTEGER NOT NULL,
  last_hash   TEXT NOT NULL,
  latest_time INTEGER NOT NULL,
  seal        TEXT NOT NULL
) STRICT;
