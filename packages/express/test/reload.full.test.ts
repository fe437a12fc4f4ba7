import { mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { listen, send } from '@bylaw/adapter-contract';
import { loadEnforcer } from '@bylaw/core/node';
import express from 'express';
import { expect, it, onTestFinished } from 'vitest';
import { bylaw, errorHandler } from '../src/index.js';

const REWRITES = 200;
const CLIENTS = 3;
const ITEMS = Array.from({ length: REWRITES + 1 }, (_, number) => ({ number }));

// Every default is the opposite of what the files say, so a rule that goes missing shows.
const defaults = [
  { name: 'enter', rule: '!' },
  ...['early', 'late', 'sealed', 'layered'].map((name) => ({ name, rule: '@' })),
];

/** Policy number `n` lets only item `n` through, so a response tells which policy made it. */
const good = (n) => `enter: "@"\nearly: "${n}:%(number)s"\nlate: "${n}:%(number)s"\nsealed: "!"\n`;

/** Whatever part of one of these came into force would show its number, or open `sealed`. */
const BROKEN = [
  () => '',
  (n) => good(n).slice(0, good(n).indexOf('late') + 9),
  (n) => good(n).replace('"!"', '"@ or"'),
  (n) => good(n).replace('"!"', '"not rule:missing"'),
  (n) => `<<<<<<< HEAD\n${good(n)}=======\nsealed: "@"\n>>>>>>> theirs\n`,
];

function createApp(enforcer) {
  const auth = bylaw({ enforcer, anonymous: true });
  const app = express();
  app.get(
    '/items',
    auth.enforce('enter'),
    async (req, res, next) => {
      res.locals.early = ITEMS.filter((item) => req.bylaw.access.can('early', item));
      // Leaves room for a reload before the second guard and the filter.
      await sleep(3);
      next();
    },
    auth.enforce('enter', { list: { at: 'late', each: 'late' } }),
    (_req, res) => res.json({ early: res.locals.early, late: ITEMS }),
  );
  for (const action of ['sealed', 'layered']) {
    app.get(`/${action}`, auth.enforce(action), (_req, res) => res.end());
  }
  return app.use(errorHandler());
}

it(
  'answers from the old or the new policy through 200 rewrites under load',
  { timeout: 120_000 },
  async ({ signal }) => {
    const folder = mkdtempSync(join(tmpdir(), 'bylaw-reload-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const [policyFile, draft, layers] = ['policy.yaml', 'draft', 'policy.d'].map((name) =>
      join(folder, name),
    );
    mkdirSync(layers);
    writeFileSync(join(layers, 'layer.yaml'), 'layered: "!"\n');
    writeFileSync(policyFile, good(0));
    const watch = { settleTime: 5, pollInterval: 5 };
    const enforcer = await loadEnforcer({ defaults, policyFile, policyDirs: [layers], watch });
    onTestFinished(() => enforcer.close());
    const { server, close } = await listen(createApp(enforcer));
    onTestFinished(close);

    /** The numbers of the good policies so far, and the index of the last one known to be in force. */
    const written = [0];
    let inForce = 0;
    const [faults, seen] = [[], new Set()];
    let overlaps = 0;

    async function probe() {
      const oldest = inForce;
      const [items, ...refused] = await Promise.all(
        ['items', 'sealed', 'layered'].map((path) => send(server, `GET /${path}`)),
      );
      const number = written.slice(oldest).find((n) => {
        return (
          items.status === 200 &&
          isDeepStrictEqual(items.json, { early: [ITEMS[n]], late: [ITEMS[n]] })
        );
      });
      if (number === undefined)
        faults.push(`after ${written[oldest]}: ${items.status} ${items.text}`);
      for (const { status } of refused) if (status !== 403) faults.push(`${status} for 403`);
      seen.add(number);
      if (inForce > oldest) overlaps += 1;
    }

    const events = [];
    let notify;
    for (const event of ['reload', 'reloadError']) {
      enforcer.on(event, () => {
        events.push(event);
        notify();
      });
    }

    const expected = [];
    let isRewriting = true;
    async function rewrite() {
      for (let n = 1; n <= REWRITES && faults.length === 0; n++) {
        const isBroken = n % 3 === 1;
        const noticed = new Promise((resolve) => (notify = resolve));
        if (!isBroken) written.push(n);
        expected.push(isBroken ? 'reloadError' : 'reload');
        // 2, 3 and the number of ways to break share no factor, so every combination comes up.
        const file = n % 2 === 0 ? policyFile : draft;
        writeFileSync(file, isBroken ? BROKEN[n % BROKEN.length](n) : good(n));
        if (file === draft) renameSync(draft, policyFile);
        await noticed;
        inForce = written.length - 1;
        await probe();
      }
      isRewriting = false;
    }
    async function client() {
      while (isRewriting && !signal.aborted) await probe();
    }
    await Promise.all([rewrite(), ...Array.from({ length: CLIENTS }, client)]);

    expect(faults).toEqual([]);
    expect(events).toEqual(expected);
    expect(events.filter((event) => event === 'reloadError')).toHaveLength(67);
    expect(seen).toEqual(new Set(written));
    expect(seen.size).toBe(134);
    expect(overlaps).toBeGreaterThan(0);
  },
);
