import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { loadBuild } from '../src/build.js';

const FIXTURES = join(import.meta.dirname, 'fixtures');

export const today = loadBuild(resolve(import.meta.dirname, '../../..'));

export const RELEASES = readdirSync(FIXTURES).filter((name) => !name.startsWith('.'));

export function sampleOf(release: string, ...path: string[]): string {
  return join(FIXTURES, release, 'samples', ...path);
}
