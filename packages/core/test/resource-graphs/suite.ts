import { expect, it } from 'vitest';
import { forEachCase } from './cases.js';
import { listsMatchTheModel, readsMatchTheModel } from './read-checks.js';
import {
  createsNeedTheirRules,
  doubtfulEditsAreRefused,
  oneEditNeedsItsRules,
} from './write-checks.js';
import { roundTripsChangeNothing, writesTouchOnlyWhatTheyMay } from './write-checks.js';

/** Each check, and the least share of its cases that must reach each situation. */
const CHECKS = [
  [
    'a response has all that is readable, and nothing else',
    readsMatchTheModel,
    {
      'nothing is hidden': 0.004,
      'a path is hidden': 0.1,
      'a path in a list is hidden': 0.07,
      'a related object loses something': 0.3,
      'each drops an item': 0.02,
      'relations nest': 0.07,
      'a parent is sent': 0.05,
      'an object is reached as two resources': 0.004,
    },
  ],
  [
    'readable and writable list what the rules open',
    listsMatchTheModel,
    {
      'a path is closed to read': 0.2,
      'a path is closed to write': 0.2,
      'an object opens more to read': 0.2,
      'an object opens more to write': 0.08,
    },
  ],
  [
    'no write changes, loses, moves or tells what the caller may not touch',
    writesTouchOnlyWhatTheyMay,
    {
      'merge changes something': 0.2,
      'replace changes something': 0.2,
      'patch changes something': 0.15,
      'merge gets 403': 0.15,
      'replace gets 403': 0.15,
      'patch gets 403': 0.15,
      'replace gets 400': 0.05,
      'a path is refused': 0.1,
      'a guess is allowed': 0.004,
      'a guess is refused': 0.1,
      'a changed value keeps a hidden one': 0.04,
      'a changed list keeps a hidden value': 0.01,
    },
  ],
  [
    'what was read can be sent back, and changes nothing',
    roundTripsChangeNothing,
    { 'something is hidden': 0.6, 'a relation comes back': 0.1, 'a parent comes back': 0.05 },
  ],
  [
    'one edit passes if its rules do, and changes nothing else',
    oneEditNeedsItsRules,
    {
      'a seen leaf is changed': 0.3,
      'a seen leaf is refused': 0.004,
      'a hidden leaf is changed': 0.003,
      'a hidden leaf is refused': 0.015,
      'a leaf in a list is changed': 0.1,
    },
  ],
  [
    'an edit of a list is refused if it leaves in doubt whose hidden values are whose',
    doubtfulEditsAreRefused,
    {
      'a list is reordered': 0.015,
      'one of two look-alikes is removed': 0.004,
      'a list becomes an object': 0.015,
    },
  ],
  [
    'a create passes if the rules of all that it sets do',
    createsNeedTheirRules,
    { 'a create gets through': 0.2, 'a create gets 400': 0.1, 'a create gets 403': 0.2 },
  ],
];

export function checkRandomGraphs(runs: number): void {
  it.each(CHECKS)('%s', async (_title, check, least) => {
    const shares = await forEachCase(runs, check);
    // A short run may miss a rare situation by chance.
    const expected = Object.keys(least).filter((label) => least[label] * runs >= 2);
    const tooRare = expected.filter((label) => !(shares[label] >= least[label]));
    expect(tooRare).toEqual([]);
  });
}
