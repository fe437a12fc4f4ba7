import fc from 'fast-check';
import { expect, it } from 'vitest';
import { covers, shapeOf } from './shape.js';

const ATOMS = [
  'a',
  'b',
  'a',
  'b',
  '.',
  '\\.',
  '[ab]',
  '[^a]',
  '(a|b)',
  '(?:ab)',
  '(^a)',
  '(b$)',
  '(?!a)a',
];
const piece = fc
  .tuple(fc.constantFrom(...ATOMS), fc.constantFrom('', '', '', '', '*', '+', '?', '+?', '{2}'))
  .map((parts) => parts.join(''));
const alternative = fc
  .tuple(
    fc.constantFrom('', '^'),
    fc.array(piece, { maxLength: 3 }),
    fc.constantFrom('', '', '$', '\\b'),
  )
  .map((parts) => parts.flat().join(''));
const pattern = fc.array(alternative, { minLength: 1, maxLength: 2 }).map((all) => all.join('|'));

const TEXTS = [''];
for (const text of TEXTS) if (text.length < 5) TEXTS.push(`${text}a`, `${text}b`, `${text}.`);

it('says that one pattern covers another only if it matches all that the other does', () => {
  let covered = 0;
  fc.assert(
    fc.property(pattern, pattern, (first, second) => {
      const [wide, narrow] = [first, second].map((one) => shapeOf(one, new RegExp(one)));
      if (!covers(wide, narrow)) return;
      covered += 1;
      expect(TEXTS.filter((text) => narrow.test(text) && !wide.test(text))).toEqual([]);
    }),
    { numRuns: 5000, seed: Number(process.env.SEED ?? 1) },
  );
  expect(covered).toBeGreaterThan(500);
});
