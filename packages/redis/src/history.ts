import { openBundle, verifyBundle, type Bundle } from './bundle.js';
import type { Live } from './commit.js';
import type { Connection } from './connection.js';
import { errorOf, FleetError } from './errors.js';
import type { Signer } from './keys.js';

/** Newest first, with an error for each entry that cannot be read. No signature is verified. */
export async function readHistory(connection: Connection): Promise<(Bundle | Error)[]> {
  const { name, keys } = connection.site;
  const entries = await connection.send<Buffer[]>('LRANGE', keys.history, 0, -1);
  return entries.map((entry, index) => {
    try {
      return openBundle(entry.toString(), name, `Entry ${index + 1} of the history`);
    } catch (error) {
      return errorOf(error);
    }
  });
}

/** The given version, or else the last one before the live one. */
export async function bundleToRestore(
  connection: Connection,
  live: Live,
  version: number | undefined,
  { trusted }: Signer,
): Promise<Bundle> {
  const history = await readHistory(connection);
  const found = history.find((entry) =>
    version === undefined
      ? entry instanceof Error || entry.version < (live.bundle?.version ?? Infinity)
      : !(entry instanceof Error) && entry.version === version,
  );
  if (found instanceof Error) throw found;
  // It is about to be signed anew, which must not vouch for what someone slipped into the history.
  if (found) return verifyBundle(found, trusted, `Version ${found.version}`);
  const wanted = version === undefined ? 'earlier version' : `version ${version}`;
  throw new FleetError(
    'not-published',
    `The history of "${connection.site.name}" has no ${wanted}.`,
  );
}
