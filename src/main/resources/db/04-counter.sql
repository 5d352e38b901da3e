-- Members of staff are disabled and never removed, so that a name in the journal always means one person.
CREATE TABLE staff (
  folded_name TEXT PRIMARY KEY,
  name        TEXT NOT NULL,
  role        TEXT NOT NULL CHECK (role IN ('cashier', 'manager')),
  active      INTEGER NOT NULL,
  pin_hash    TEXT NOT NULL,
  wrong_tries INTEGER NOT NULL DEFAULT 0,
  last_try    INTEGER NOT NULL DEFAULT 0
) STRICT;

-- The shop's issuer keys. The highest number signs; each private half is a file under issuer/.
CREATE TABLE issuer_key (
  number      INTEGER PRIMARY KEY,
  did         TEXT NOT NULL,
  made        INTEGER NOT NULL,
  compromised INTEGER NOT NULL DEFAULT 0,
  -- Whether the trust cache was last told to trust it.
  trusted     INTEGER NOT NULL DEFAULT 0
) STRICT;

-- The signed record of an in-person check, which lives exactly as long as its journal row.
CREATE TABLE credential_record (
  seq INTEGER PRIMARY KEY REFERENCES journal (seq) ON DELETE CASCADE,
  jwt TEXT NOT NULL
) STRICT;

-- What it takes to revoke the credentials of one offer, and nothing of their holder. It does not hang on the journal,
-- whose retention may be shorter than a credential's life. Until a wallet collects them, `expires` is the offer's end.
CREATE TABLE take_away (
  check_id TEXT PRIMARY KEY,
  key      INTEGER NOT NULL REFERENCES issuer_key (number),
  list     TEXT NOT NULL,
  staff    TEXT NOT NULL,
  offered  INTEGER NOT NULL,
  expires  INTEGER NOT NULL,
  revoked  INTEGER NOT NULL DEFAULT 0
) STRICT;

CREATE INDEX take_away_by_expiry ON take_away (expires);

CREATE TABLE take_away_index (
  idx      INTEGER PRIMARY KEY,
  check_id TEXT NOT NULL REFERENCES take_away (check_id) ON DELETE CASCADE
) STRICT;

CREATE INDEX take_away_index_by_check ON take_away_index (check_id);
