import { describe, expect, test } from 'vitest';
import { APPS } from '../src/apps/apps.js';
import { replay } from '../src/apps/replay.js';
import { readJson } from '../src/json.js';
import { RELEASES, sampleOf, today } from './releases.js';

/** A reply may gain properties, but not those that the sample policies keep from some callers. */
const PROTECTED = /x.billing.code.main|segmentation_id|"host"|review_status/g;
const protectedIn = (reply: object) => (JSON.stringify(reply).match(PROTECTED) ?? []).sort();

describe.each(RELEASES)('on the data and the tokens of %s', (release) => {
  test.for(APPS)('$name answers on every route as it did', async (app) => {
    const folder = sampleOf(release, app.name);
    const { tokens, exchanges } = readJson(sampleOf(release, app.name, 'answers.json'));
    const calls = exchanges.map(({ call }) => call);
    const replies = await replay(today.root, app, folder, tokens, calls);

    expect(replies.length).toBeGreaterThan(5);
    for (const [index, { call, reply }] of exchanges.entries()) {
      const what = `${call.send} as ${call.as ?? 'no one'}`;
      expect.soft(replies[index], what).toMatchObject(reply);
      expect.soft(protectedIn(replies[index]), what).toEqual(protectedIn(reply));
    }
  });
});
