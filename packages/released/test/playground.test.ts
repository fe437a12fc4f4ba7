import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readJson } from '../src/json.js';
import { openLink } from '../src/playground.js';
import { RELEASES, sampleOf, today } from './releases.js';

test.each(RELEASES)(
  'a link of %s holds all that was shared, and decides as it did',
  async (release) => {
    const link = readFileSync(sampleOf(release, 'playground/link.txt'), 'utf8');
    const opened = await openLink(today.root, link);
    expect(opened).toMatchObject(readJson(sampleOf(release, 'playground/answers.json')));
    expect(opened.grid.rows.length).toBeGreaterThan(10);
  },
);
