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
