import {
  cpSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { compareCli } from '../src/release/cli.js';
import { RECORDS } from '../src/release/records.js';
import { ROOT } from '../src/workspace.js';

const RELEASED = JSON.parse(readFileSync(join(RECORDS, '0.0.0/cli.json'), 'utf8'));
const CLI = join(ROOT, 'packages/cli');

/** What becomes of a released command in a copy of today's build, with these texts replaced. */
function breaksOf(command: string, ...edits: [from: string, to: string][]): string[] {
  const root = mkdtempSync(join(tmpdir(), 'bylaw-cli-'));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const copy = join(root, 'packages/cli');
  const filter = (path: string) => path !== join(CLI, 'dist/cache');
  for (const name of ['bin', 'dist']) {
    cpSync(join(CLI, name), join(copy, name), { recursive: true, filter });
  }
  symlinkSync(join(CLI, 'node_modules'), join(copy, 'node_modules'), 'junction');

  const files = readdirSync(join(copy, 'dist'))
    .filter((name) => name.endsWith('.cjs'))
    .map((name) => join(copy, 'dist', name));
  for (const [from, to] of edits) {
    // The bundler chooses the quotes.
    const escaped = from.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
    const pattern = new RegExp(escaped.replaceAll('"', '["\'`]'), 'g');
    const found = files.filter((file) => readFileSync(file, 'utf8').match(pattern));
    expect(found, from).not.toEqual([]);
    for (const file of found) writeFileSync(file, readFileSync(file, 'utf8').replace(pattern, to));
  }
  return compareCli({ [command]: RELEASED[command] }, root);
}

test('a new flag, a new choice and a new argument pass', () => {
  expect(
    breaksOf(
      'rollback',
      ['.option("--dry-run"', '.option("--more","new").option("--dry-run"'],
      ['["wider","narrower",', '["wider","narrower","never",'],
      ['"[version]"', '"[versions...]"'],
    ),
  ).toEqual([]);
});

test('a flag may get a new name, while the old one is still taken', () => {
  expect(
    breaksOf(
      'lint',
      ['"--ignore <codes>"', '"--skip <codes>"'],
      ['"--write":["--in-place"]', '"--skip":["--ignore"]'],
    ),
  ).toEqual([]);
});

// prettier-ignore
test.for([
  ['lint', '"--ignore <codes>"', '"--skip <codes>"', 'no longer takes --ignore=VALUE.'],
  ['lint', '"--ignore <codes>"', '"--ignore"', 'no longer takes --ignore=VALUE.'],
  ['lint', '"-p, --policy <file>"', '"--policy <file>"', 'no longer takes -p=VALUE.'],
  ['lint', '"--policy-file"', '"--other"', 'no longer takes --policy-file=VALUE.'],
  ['lint', '.choices(["roles","policies"])', '.choices(["roles"])', 'no longer takes --protection-format=policies.'],
  ['lint', '"[files...]"', '"[file]"', 'takes fewer arguments.'],
  ['lint', 'name:"lint"', 'name:"vet"', 'was removed.'],
  ['rollback', '"--dry-run"', '"--dry-run <how>"', 'no longer takes --dry-run.'],
  ['rollback', '"[version]"', '"<version>"', 'needs more arguments.'],
  ['rollback', '.env("BYLAW_REDIS_URL")', '', 'no longer reads BYLAW_REDIS_URL.'],
  ['status', '.option("--timeout <milliseconds>"', '.requiredOption("--timeout <milliseconds>"', "no longer runs with the options that it needed: bylaw: required option '--timeout <milliseconds>' not specified"],
])('bylaw %s fails when %s becomes %s', ([command, from, to, message]) => {
  expect(breaksOf(command, [from, to])).toEqual([`bylaw ${command} ${message}`]);
});
