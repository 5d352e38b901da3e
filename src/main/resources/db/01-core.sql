-- The shop's own data files as they last loaded without error.
CREATE TABLE last_good_file (
  part TEXT NOT NULL,
  name TEXT NOT NULL,
  text TEXT NOT NULL,
  PRIMARY KEY (part, name)
) STRICT;
