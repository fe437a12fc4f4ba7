import type Sqlite from 'libsql';

/** "Bylw", in the header field where SQLite lets an application mark its files. */
const APPLICATION_ID = 0x42_79_6c_77;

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
  `,
];

/**
 * Brings a database to the latest format version, wholly or not at all.
 *
 * @returns the version that it had, which is 0 for a new one
 */
export function migrate(sqlite: Sqlite.Database, steps: readonly string[] = MIGRATIONS): number {
  const number = (query: string): number => (sqlite.prepare(query).raw().get() as [number])[0];

  const run = sqlite.transaction(() => {
    const empty = number('SELECT count(*) FROM sqlite_schema') === 0;
    if (!empty && number('PRAGMA application_id') !== APPLICATION_ID) {
      throw new Error('It belongs to another application.');
    }
    const version = number('PRAGMA user_version');
    if (version > steps.length) {
      throw new Error(
        `It has format version ${version}, and this release reads up to ${steps.length}. ` +
          'Run a newer release.',
      );
    }
    if (version < steps.length) {
      for (const step of steps.slice(version)) sqlite.exec(step);
      sqlite.exec(`PRAGMA application_id = ${APPLICATION_ID}`);
      sqlite.exec(`PRAGMA user_version = ${steps.length}`);
    }
    return version;
  });
  return run.immediate();
}
