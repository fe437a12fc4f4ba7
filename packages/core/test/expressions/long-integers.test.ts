import { expect, it } from 'vitest';
import { matches } from '../../src/client.js';
import { createEnforcer } from '../../src/index.js';
import { recordingLogger } from '../support.js';

// The double 2 ** 60 prints as 1152921504606847000, which is another integer.
const INTEGERS = [2n ** 60n, 1152921504606847000n];
const VALUES = [2 ** 60, ...INTEGERS, ...INTEGERS.map(String)];

it.each([
  'target.n == caller.n',
  'target.n != caller.n',
  'target.n in caller.all',
  'target.n == 1152921504606847000',
  'target.n != 1152921504606846976',
  'n:%(n)s',
  'not n:%(n)d',
])('filters integers beyond 2 ** 53 as `can` decides %s', (a) => {
  const enforcer = createEnforcer({ rules: { a }, logger: recordingLogger() });
  for (const [n, other] of VALUES.flatMap((one) => VALUES.map((two) => [one, two]))) {
    const access = enforcer.for({ n, all: [n, other] });
    const filter = access.filter('a');
    expect(VALUES.filter((n) => matches(filter, { n }))).toEqual(
      VALUES.filter((n) => access.can('a', { n })),
    );
  }
});
