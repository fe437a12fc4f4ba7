import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { readPackage, ROOT } from '../workspace.js';
import { readApi } from './api.js';
import { compareCli } from './cli.js';
import { compareApi } from './compare-api.js';
import { alteredFiles, releasesIn } from './records.js';

/**
 * Where today's build breaks the promise of a release that is pinned in `records`.
 * @type {(records: string) => string[]}
 */
export function releaseProblems(records) {
  const releases = releasesIn(records);
  const { version } = readPackage(join(ROOT, 'packages/core'));
  const unpinned = releases.includes(version)
    ? []
    : [`Release ${version} has no record. Run "npm run release:pin".`];
  return [...unpinned, ...releases.flatMap((release) => problemsWith(records, release))];
}

/** @type {(records: string, release: string) => string[]} */
function problemsWith(records, release) {
  const record = join(records, release);
  const altered = alteredFiles(record);
  if (altered.length > 0) {
    return [`${relative(ROOT, record)} must never change. Restore it:\n${indent(altered)}`];
  }
  const read = (/** @type {string} */ name) => JSON.parse(readFileSync(join(record, name), 'utf8'));
  const breaks = [
    ...compareApi(read('api.json'), readApi(ROOT)),
    ...compareCli(read('cli.json'), ROOT),
  ];
  if (breaks.length === 0) return [];
  return [
    `Programs written for release ${release} would break. Keep what it had, and add beside it. ` +
      `"npm run api:update" does not change this.\n${indent(breaks)}`,
  ];
}

/** @type {(lines: string[]) => string} */
function indent(lines) {
  return lines.map((line) => `  ${line}`).join('\n');
}
