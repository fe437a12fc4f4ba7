// The record of each release: its API, its command line and its samples, sealed by checksums.
import { createHash } from 'node:crypto';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, sep } from 'node:path';
import { ROOT } from '../workspace.js';

export const RECORDS = join(ROOT, 'packages/released/test/fixtures');
const SEAL = 'SHA256SUMS';

/** @type {(records: string) => string[]} */
export function releasesIn(records) {
  return readdirSync(records).filter((name) => !name.startsWith('.'));
}

/**
 * Has `write` fill a folder, which becomes the record of a release only if that succeeds.
 * @type {(records: string, release: string, write: (folder: string) => void) => string}
 */
export function addRecord(records, release, write) {
  if (!/^\w[\w.+-]*$/.test(release)) throw new Error(`"${release}" cannot name a release.`);
  const record = join(records, release);
  if (existsSync(record)) {
    throw new Error(`Release ${release} is pinned in ${record}, and a record is never rewritten.`);
  }
  const draft = mkdtempSync(join(tmpdir(), 'bylaw-release-'));
  try {
    write(draft);
    writeFileSync(join(draft, SEAL), `${checksumsOf(draft).join('\n')}\n`);
    mkdirSync(record);
    cpSync(draft, record, { recursive: true });
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return record;
}

/**
 * The files of a record that were changed, added or removed since it was written.
 * @type {(record: string) => string[]}
 */
export function alteredFiles(record) {
  if (!existsSync(join(record, SEAL))) return [SEAL];
  const sealed = readFileSync(join(record, SEAL), 'utf8').trimEnd().split('\n');
  const present = checksumsOf(record);
  const odd = [...sealed, ...present].filter(
    (line) => sealed.includes(line) !== present.includes(line),
  );
  return [...new Set(odd.map((line) => line.replace(/^\S+ +/, '')))];
}

/**
 * As `sha256sum` prints them.
 * @type {(folder: string) => string[]}
 */
function checksumsOf(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((found) => found.isFile())
    .map((found) => relative(folder, join(found.parentPath, found.name)).replaceAll(sep, '/'))
    .filter((file) => file !== SEAL)
    .sort()
    .map((file) => {
      const hash = createHash('sha256').update(readFileSync(join(folder, file)));
      return `${hash.digest('hex')}  ${file}`;
    });
}
