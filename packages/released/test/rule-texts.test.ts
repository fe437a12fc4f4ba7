import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, it } from 'vitest';
import { drawPolicies } from '../src/rule-texts/draw.js';
import { readerOf } from '../src/rule-texts/meaning.js';
import { digestOf, digestOfAll, REFUSED } from '../src/rule-texts/record.js';

const record = JSON.parse(readFileSync(resolve(import.meta.dirname, 'rule-texts.json'), 'utf8'));
const policies = [...drawPolicies(record.seed, record.count)];
const digests = record.meanings.join(' ').split(' ');

it('draws the policies that were put to the release', () => {
  expect(digestOfAll(policies), 'Record them again, as the README says.').toBe(record.drawn);
  expect(digests).toHaveLength(policies.length);
});

it('gives each rule that the release loaded the meaning that it had', () => {
  const read = readerOf(resolve(import.meta.dirname, '../../..'));
  const changed = policies.filter(
    (drawn, index) => digests[index] !== REFUSED && digestOf(read(drawn)) !== digests[index],
  );
  expect(changed.slice(0, 10).map((drawn) => ({ ...drawn, today: read(drawn) }))).toEqual([]);
});
