import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { appendFileSync, cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { readApi } from '../src/release/api.js';
import { releaseProblems } from '../src/release/problems.js';
import { addRecord, alteredFiles, RECORDS, releasesIn } from '../src/release/records.js';
import { readPackage, ROOT } from '../src/workspace.js';

const { version } = readPackage(join(ROOT, 'packages/core'));

function tempDir(): string {
  const folder = mkdtempSync(join(tmpdir(), 'bylaw-records-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

test('the record of the first release is the one that was written', () => {
  const seal = readFileSync(join(RECORDS, '0.0.0/SHA256SUMS'));
  expect(createHash('sha256').update(seal).digest('hex')).toBe(
    '3fc745061372b6b2dbac43069b305bf0b95cab4e49159ae1f5bfd1d7d65dad55',
  );
  expect(alteredFiles(join(RECORDS, '0.0.0'))).toEqual([]);
});

test('a record that was edited fails the check, which names the files', () => {
  const records = tempDir();
  const record = join(records, version);
  cpSync(join(RECORDS, '0.0.0'), record, { recursive: true });
  appendFileSync(join(record, 'api.json'), '\n');
  rmSync(join(record, 'samples/fleet/cache.json'));
  writeFileSync(join(record, 'more.txt'), '');
  expect(releaseProblems(records)).toEqual([
    expect.stringMatching(
      /must never change.*\n {2}api.json\n {2}samples.fleet.cache.json\n {2}more.txt$/,
    ),
  ]);
});

test('a version without a record fails the check', () => {
  expect(releaseProblems(tempDir())).toEqual([expect.stringContaining('npm run release:pin')]);
});

test('an earlier release is checked too, against what is built today', () => {
  const records = tempDir();
  const api = readApi(ROOT);
  const { types, values } = api.entries['@bylaw/core'];
  api.files[types].push('export declare function gone(): void;');
  values.push('gone');
  addRecord(records, 'earlier', (folder) => {
    writeFileSync(join(folder, 'api.json'), JSON.stringify(api));
    writeFileSync(join(folder, 'cli.json'), '{ "vanished": {} }');
  });
  expect(releaseProblems(records).at(-1)).toMatch(
    /release earlier would break.*\n {2}@bylaw.core: gone was removed.\n {2}bylaw vanished was removed.$/,
  );
});

test('pinning adds a record, and leaves nothing when it fails', () => {
  const records = tempDir();
  const record = addRecord(records, '1.0.0', (folder) => writeFileSync(join(folder, 'a'), 'one'));
  expect(alteredFiles(record)).toEqual([]);
  const fail = () => {
    throw new Error('No Redis.');
  };
  expect(() => addRecord(records, '1.1.0', fail)).toThrow('No Redis.');
  expect(() => addRecord(records, '../1.1.0', fail)).toThrow('cannot name a release');
  expect(releasesIn(records)).toEqual(['1.0.0']);
});

test('the command refuses to pin a release again', () => {
  const command = join(ROOT, 'packages/packaging/src/commands/pin-release.js');
  const { status, stderr } = spawnSync(process.execPath, [command, '--name', '0.0.0'], {
    encoding: 'utf8',
  });
  expect(status).toBe(1);
  expect(stderr).toContain('a record is never rewritten');
});
