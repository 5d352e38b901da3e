-- Each change draws a new number, so that a running kiosk notices those of another process with one small read.
-- A counter would not do: a change that was rolled back would share its number with the next.
CREATE TABLE trust_revision (issuers INTEGER NOT NULL, revocations INTEGER NOT NULL);
INSERT INTO trust_revision VALUES (0, 0);

-- Certificates that may sign lists. One pinned by its fingerprint alone has no certificate.
CREATE TABLE trust_signer (
    fingerprint TEXT NOT NULL,
    origin      TEXT NOT NULL,
    certificate BLOB,
    PRIMARY KEY (fingerprint, origin)
);

-- A signed list, or a named origin of directly trusted issuers. Columns that hold several values are JSON arrays.
CREATE TABLE trust_source (
    id                  TEXT PRIMARY KEY,
    kind                TEXT NOT NULL,
    scheme              TEXT NOT NULL,
    name                TEXT NOT NULL,
    version             INTEGER NOT NULL,
    next_update         INTEGER NOT NULL,
    distribution_points TEXT NOT NULL,
    signer_name         TEXT NOT NULL,
    signer_key          TEXT NOT NULL,
    signed_by           TEXT NOT NULL
);

CREATE TABLE trust_listing (
    source      TEXT NOT NULL REFERENCES trust_source ON DELETE CASCADE,
    id          TEXT NOT NULL,
    identity    TEXT NOT NULL,
    name        TEXT NOT NULL,
    types       TEXT NOT NULL,
    valid_from  INTEGER NOT NULL,
    valid_until INTEGER NOT NULL,
    subject     TEXT NOT NULL,
    serial      TEXT NOT NULL
);
CREATE INDEX trust_listing_source ON trust_listing (source, id);

CREATE TABLE trust_provider (
    source       TEXT NOT NULL REFERENCES trust_source ON DELETE CASCADE,
    client_uri   TEXT NOT NULL,
    response_uri TEXT NOT NULL,
    request_uri  TEXT NOT NULL,
    types        TEXT NOT NULL
);
CREATE INDEX trust_provider_source ON trust_provider (source, client_uri);

CREATE TABLE trust_document (did TEXT PRIMARY KEY, keys TEXT NOT NULL, obtained INTEGER NOT NULL);

-- An issuer's id or a signer's fingerprint.
CREATE TABLE trust_block (id TEXT PRIMARY KEY, name TEXT NOT NULL, label TEXT NOT NULL);

CREATE TABLE trust_status_list (
    address    TEXT NOT NULL,
    signer     TEXT NOT NULL,
    trusted_as TEXT NOT NULL,
    issued     INTEGER NOT NULL,
    refresh    INTEGER NOT NULL,
    expires    INTEGER NOT NULL,
    width      INTEGER NOT NULL,
    statuses   BLOB NOT NULL,
    PRIMARY KEY (address, signer)
);

CREATE TABLE trust_crl (
    authority_key TEXT NOT NULL,
    scope         TEXT NOT NULL,
    addresses     TEXT NOT NULL,
    issued        INTEGER NOT NULL,
    next_update   INTEGER NOT NULL,
    serials       TEXT NOT NULL,
    PRIMARY KEY (authority_key, scope)
);

-- Addresses of status lists and CRLs. A row has no time and no index, so it tells nothing of the customer who brought it.
CREATE TABLE trust_wanted (address TEXT PRIMARY KEY, authority BLOB) WITHOUT ROWID;

-- What the last attempt at each address brought.
CREATE TABLE trust_fetch (
    address       TEXT PRIMARY KEY,
    etag          TEXT NOT NULL,
    last_modified TEXT NOT NULL,
    attempted     INTEGER NOT NULL,
    failures      INTEGER NOT NULL,
    problem       TEXT NOT NULL,
    clock_offset  INTEGER NOT NULL
);

CREATE TABLE trust_history (
    id      INTEGER PRIMARY KEY,
    time    INTEGER NOT NULL,
    summary TEXT NOT NULL,
    added   TEXT NOT NULL,
    removed TEXT NOT NULL
);
