import type { Format } from 'bylaw-example-kit';

/** Step N takes a database from format version N to N + 1. Add steps; never edit one. */
const MIGRATIONS: readonly string[] = [
  `
  CREATE TABLE subjects (
    position INTEGER PRIMARY KEY AUTOINCREMENT,
    id TEXT NOT NULL UNIQUE,
    name TEXT,
    owner TEXT NOT NULL,
    visibility TEXT NOT NULL,
    protected INTEGER NOT NULL,
    status TEXT NOT NULL,
    size INTEGER,
    checksum TEXT,
    properties TEXT NOT NULL,
    revision INTEGER NOT NULL,
    created_at TEXT NOT NULL,
    updated_at TEXT NOT NULL
  ) STRICT;
  CREATE INDEX subjects_by_owner ON subjects (owner);
  CREATE INDEX subjects_by_name ON subjects (name);
  -- Rules may ask for either visibility or is_public.
  CREATE INDEX subjects_by_visibility ON subjects (visibility);
  CREATE INDEX subjects_by_is_public ON subjects (visibility = 'public');

  CREATE TABLE subject_data (
    subject_id TEXT PRIMARY KEY REFERENCES subjects (id) ON DELETE CASCADE,
    bytes BLOB NOT NULL
  ) STRICT;

  CREATE TABLE members (
    subject_id TEXT NOT NULL REFERENCES subjects (id) ON DELETE CASCADE,
    member_id TEXT NOT NULL,
    status TEXT NOT NULL,
    created_at TEXT NOT NULL,
    updated_at TEXT NOT NULL,
    PRIMARY KEY (subject_id, member_id)
  ) STRICT;
  CREATE INDEX members_by_project ON members (member_id, subject_id);

  CREATE TABLE tasks (
    position INTEGER PRIMARY KEY AUTOINCREMENT,
    id TEXT NOT NULL UNIQUE,
    type TEXT NOT NULL,
    owner TEXT NOT NULL,
    status TEXT NOT NULL,
    import_from TEXT NOT NULL,
    subject_id TEXT NOT NULL,
    message TEXT,
    created_at TEXT NOT NULL,
    updated_at TEXT NOT NULL
  ) STRICT;
  CREATE INDEX tasks_by_owner ON tasks (owner);
  `,
];

/** The id spells "Bylw". */
export const FORMAT: Format = { applicationId: 0x42_79_6c_77, steps: MIGRATIONS };
