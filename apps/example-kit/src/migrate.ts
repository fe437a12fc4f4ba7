import type Sqlite from 'libsql';

/** How one application keeps its data in SQLite. */
export interface Format {
  /** For the header field where SQLite lets an application mark its files. */
  readonly applicationId: number;
  /** Step N takes a database from format version N to N + 1. Add steps; never edit one. */
  readonly steps: readonly string[];
}

/**
 * Brings a database to the latest format version, wholly or not at all.
 *
 * @returns the version that it had, which is 0 for a new one
 */
export function migrate(sqlite: Sqlite.Database, { applicationId, steps }: Format): number {
  const number = (query: string): number => (sqlite.prepare(query).raw().get() as [number])[0];

  const run = sqlite.transaction(() => {
    const empty = number('SELECT count(*) FROM sqlite_schema') === 0;
    if (!empty && number('PRAGMA application_id') !== applicationId) {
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
      sqlite.exec(`PRAGMA application_id = ${applicationId}`);
      sqlite.exec(`PRAGMA user_version = ${steps.length}`);
    }
    return version;
  });
  return run.immediate();
}
