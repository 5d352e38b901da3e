-- The chain's database. Running this again keeps the rows, and renews the functions, views and rights.
CREATE SCHEMA IF NOT EXISTS carded;

DO $$ BEGIN
  IF to_regrole('carded_lane') IS NULL THEN CREATE ROLE carded_lane; END IF;
  IF to_regrole('carded_reader') IS NULL THEN CREATE ROLE carded_reader; END IF;
END $$;

-- A lane is the role that it logs in as.
CREATE TABLE IF NOT EXISTS carded.lane (
  name  text PRIMARY KEY,
  shop  text NOT NULL DEFAULT '',
  heard timestamptz
);

-- A lane that is set up afresh starts another journal. A restored one carries on with its own.
CREATE TABLE IF NOT EXISTS carded.journal (
  id          integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  fingerprint text NOT NULL UNIQUE,
  lane        text NOT NULL REFERENCES carded.lane
);

-- The hash is part of the key: a row sent twice is kept once, and a restored lane's new rows stand beside the old.
CREATE TABLE IF NOT EXISTS carded.entry (
  seq        bigint NOT NULL,
  millis     bigint NOT NULL,
  local_time timestamp NOT NULL,
  journal    integer NOT NULL REFERENCES carded.journal,
  kind       text NOT NULL,
  check_id   text NOT NULL,
  category   text NOT NULL,
  outcome    text NOT NULL,
  reason     text NOT NULL,
  reference  text NOT NULL,
  method     text NOT NULL,
  staff      text NOT NULL,
  note       text NOT NULL,
  previous   text NOT NULL,
  hash       text NOT NULL,
  PRIMARY KEY (journal, seq, hash)
);
CREATE INDEX IF NOT EXISTS entry_by_time ON carded.entry (local_time);

-- All that a lane may do. Answers 'stored'; 'behind' where the row that the batch follows is not here; or 'copy'
-- where the journal is another lane's.
CREATE OR REPLACE FUNCTION carded.deliver(
  own_fingerprint text, own_shop text, after_seq bigint, after_hash text, batch jsonb
) RETURNS text LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  own carded.journal;
BEGIN
  SELECT * INTO own FROM carded.journal WHERE fingerprint = own_fingerprint;
  IF NOT FOUND THEN
    INSERT INTO carded.journal (fingerprint, lane) VALUES (own_fingerprint, session_user) RETURNING * INTO own;
  ELSIF own.lane <> session_user THEN
    RETURN 'copy';
  END IF;
  IF after_seq > 0 AND NOT EXISTS (
    SELECT FROM carded.entry WHERE journal = own.id AND seq = after_seq AND hash = after_hash
  ) THEN
    RETURN 'behind';
  END IF;
  INSERT INTO carded.entry
  SELECT seq, millis, local_time, own.id, kind, check_id, category, outcome, reason, reference, method, staff, note,
         previous, hash
  FROM jsonb_populate_recordset(NULL::carded.entry, batch)
  ON CONFLICT DO NOTHING;
  UPDATE carded.lane SET shop = left(own_shop, 80), heard = now() WHERE name = session_user;
  RETURN 'stored';
END $$;

CREATE OR REPLACE FUNCTION carded.sized(field text) RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE
  RETURN octet_length(field)::text || ':' || field;

-- The same as the lane's own hash of a row.
CREATE OR REPLACE FUNCTION carded.hash_of(e carded.entry) RETURNS text LANGUAGE sql STABLE PARALLEL SAFE
  RETURN encode(sha256(convert_to(
    carded.sized(e.previous) || carded.sized(e.seq::text) || carded.sized(e.millis::text) || carded.sized(e.kind)
    || carded.sized(e.check_id) || carded.sized(e.category) || carded.sized(e.outcome) || carded.sized(e.reason)
    || carded.sized(e.reference) || carded.sized(e.method) || carded.sized(e.staff) || carded.sized(e.note),
    'UTF8')), 'hex');

CREATE OR REPLACE VIEW carded.entries AS
SELECT l.shop, j.lane, to_timestamp(e.millis / 1000.0) AS time, e.*
FROM carded.entry e JOIN carded.journal j ON j.id = e.journal JOIN carded.lane l ON l.name = j.lane;

CREATE OR REPLACE VIEW carded.checks AS
SELECT shop, lane, check_id, time, local_time, category, outcome, reason, reference, method, staff, note
FROM carded.entries WHERE kind = 'check';

CREATE OR REPLACE VIEW carded.actions AS
SELECT shop, lane, time, local_time, reason AS action, staff, note AS detail, check_id
FROM carded.entries WHERE kind = 'action';

CREATE OR REPLACE VIEW carded.refusals AS
SELECT c.*, s.staff AS manager, s.time AS countersigned
FROM carded.checks c LEFT JOIN (
  SELECT DISTINCT ON (lane, check_id) * FROM carded.actions WHERE action = 'countersigned' ORDER BY lane, check_id, time
) s ON s.lane = c.lane AND s.check_id = c.check_id
WHERE c.outcome = 'fail' AND c.method <> 'estimate';

CREATE OR REPLACE VIEW carded.lanes AS
SELECT name AS lane, shop, heard, coalesce(heard < now() - interval '24 hours', true) AS silent FROM carded.lane;

-- Where a hash chain is broken. Two rows may follow the same one only if a restore wrote the second.
CREATE OR REPLACE VIEW carded.breaks AS
SELECT j.lane, e.seq, 'changed' AS problem
FROM carded.entry e JOIN carded.journal j ON j.id = e.journal
WHERE e.hash <> carded.hash_of(e)
UNION ALL
SELECT j.lane, e.seq, 'rows missing before it'
FROM carded.entry e JOIN carded.journal j ON j.id = e.journal
WHERE NOT EXISTS (SELECT FROM carded.entry p WHERE p.journal = e.journal AND p.seq = e.seq - 1 AND p.hash = e.previous)
  AND EXISTS (SELECT FROM carded.entry p WHERE p.journal = e.journal AND p.seq < e.seq OFFSET 0)
UNION ALL
SELECT j.lane, e.seq, 'rewritten'
FROM carded.entry e JOIN carded.journal j ON j.id = e.journal
WHERE NOT (e.kind = 'action' AND e.reason = 'restored')
GROUP BY j.lane, e.journal, e.seq, e.previous HAVING count(*) > 1;

REVOKE ALL ON FUNCTION carded.deliver FROM PUBLIC;
GRANT USAGE ON SCHEMA carded TO carded_lane, carded_reader;
GRANT EXECUTE ON FUNCTION carded.deliver TO carded_lane;
GRANT SELECT ON carded.entries, carded.checks, carded.actions, carded.refusals, carded.lanes, carded.breaks
  TO carded_reader;
