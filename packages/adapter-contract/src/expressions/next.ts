import { createEnforcer, defineResource } from '@bylaw/core';
import { expect, it } from 'vitest';
import type { Harness } from '../harness.js';
import { serve } from '../serve.js';
import { definition, eve, FORM, JSON_PATCH, route, statusOf, task } from './fixture.js';

const rules = {
  open: '@',
  own: 'target.owner == caller.id',
  edit: "rule:own and next.owner == target.owner and next.status != 'done' and next.amount < 100",
  add: "next.owner == caller.id and next.status != 'done'",
  reviewed: 'next.reviewer != null',
  free: "next.tier == 'free' and next.labels.tier == 'free'",
  raise: 'next.amount < 100',
  counted: 'asks:before and next.amount < 100 and asks:after',
};
const triggered = defineResource({
  ...definition,
  triggers: [{ property: 'amount', enforce: 'raise' }],
});
const labelled = {
  resource: defineResource({ ...definition, meta: 'labels' }),
  load: () => ({ ...task, labels: { tier: 'free', os: 'linux' } }),
};

const ROUTES = [
  route('PATCH /tasks/:id', 'edit'),
  route('PUT /tasks/:id', 'edit'),
  route('POST /tasks', 'add'),
  route('POST /tasks/:id/submit', 'edit'),
  route('POST /mine', 'add', { options: { target: (_request, { id }) => ({ owner: id }) } }),
  route('POST /edited', 'edit'),
  route('PATCH /wrapped/:id', 'edit', { options: { bodyAt: 'data.task' } }),
  route('PATCH /reviewed/:id', 'reviewed'),
  route('PATCH /labelled/:id', 'free', labelled),
  route('PATCH /triggered/:id', 'open', { resource: triggered }),
  route('POST /triggered', 'open', { resource: triggered }),
  route('PATCH /counted/:id', 'counted'),
  route('PATCH /hidden/:id', 'edit', { options: { hide: true } }),
  route('PATCH /seen/:id', 'edit', { options: { hide: 'own' } }),
];

const replace = (path: string, value: unknown): object[] => [{ op: 'replace', path, value }];
const guess = (value: unknown): object[] => [{ op: 'test', path: '/amount', value }];
const wrapped = (inner: object): object => ({ data: { task: inner } });
const fresh = { owner: 'ann', status: 'draft' };

/** A request, a body that passes, one that does not, and their type. */
const WRITES: [line: string, good: object | string, bad: object | string, type?: string][] = [
  ['PATCH /tasks/1', { amount: 99 }, { amount: 100 }],
  ['PATCH /tasks/1', { owner: 'ann' }, { owner: 'eve' }],
  ['PATCH /tasks/1', { status: 'doner' }, { status: 'Döne ' }],
  ['PATCH /tasks/1', { STATE: 'done' }, { STATUS: 'done' }],
  ['PUT /tasks/1', { amount: 99 }, { ...task, owner: 'eve' }],
  ['PATCH /tasks/1', replace('/amount', 99), replace('/amount', 100), JSON_PATCH],
  [
    'PATCH /tasks/1',
    [{ op: 'copy', from: '/owner', path: '/reviewer' }],
    [{ op: 'copy', from: '/reviewer', path: '/owner' }],
    JSON_PATCH,
  ],
  ['PATCH /tasks/1', 'amount=99&owner=ann', 'amount=100', FORM],
  ['PATCH /tasks/1', 'status=open', 'status=open&status=done', FORM],
  ['POST /tasks/1/submit', { status: 'open' }, { status: 'done' }],
  ['POST /tasks', fresh, { ...fresh, owner: 'eve' }],
  ['POST /tasks', fresh, { ...fresh, status: 'DONE' }],
  ['POST /tasks', fresh, { ...fresh, Owner: 'eve' }],
  ['POST /mine', { status: 'draft' }, { status: 'done' }],
  ['PATCH /wrapped/1', wrapped({ amount: 99 }), wrapped({ amount: 100 })],
  ['PATCH /tasks/1', { task: { amount: 99 } }, { task: { amount: 100 } }],
  ['PATCH /tasks/1', { task: { amount: 99 } }, { task: { amount: 99 }, amount: 100 }],
  ['PATCH /reviewed/1', { reviewer: 'cy' }, { reviewer: null }],
  ['PATCH /reviewed/1', guess(10), [{ op: 'remove', path: '/reviewer' }], JSON_PATCH],
  ['PATCH /labelled/1', { labels: { os: null } }, { labels: { tier: 'gold' } }],
  ['PATCH /triggered/1', { amount: 99 }, { amount: 100 }],
  ['PATCH /triggered/1', replace('/amount', 99), replace('/amount', 100), JSON_PATCH],
  ['POST /triggered', { amount: 99 }, { amount: 99, AMOUNT: 100 }],
];

export function nextCases(harness: Harness): void {
  const [asked, decided]: [string[], boolean[]] = [[], []];
  const enforcer = createEnforcer({
    rules,
    checks: { asks: (match) => Promise.resolve(asked.push(match) > 0) },
    logger: { warn: () => undefined, error: () => undefined },
  });
  const app = serve(harness, ROUTES, { options: { enforcer } });

  it.each(WRITES)('%s takes %j, and not %j', async (line, good, bad, type) => {
    expect(await statusOf(app, line, { body: good, type })).toBe(204);
    expect(await statusOf(app, line, { body: bad, type })).toBe(403);
  });

  it('hands the handler the change that the rule saw', async () => {
    await statusOf(app, 'PUT /tasks/1', { body: { amount: 99 } });
    const value = { ...task, amount: 99 };
    expect(app.calls).toMatchObject([{ body: value, state: { change: { value } } }]);
  });

  it('is the target itself if there is no body', async () => {
    expect(await statusOf(app, 'POST /tasks/1/submit')).toBe(204);
    expect(await statusOf(app, 'POST /tasks/1/submit', { as: eve })).toBe(403);
  });

  it('cannot be compared with the target in a create', async () => {
    expect(await statusOf(app, 'POST /edited', { body: { ...fresh, amount: 1 } })).toBe(403);
  });

  it('asks each custom check once, and raises one event for the action', async () => {
    enforcer.on('decision', ({ kind, allowed }) => {
      if (kind === 'action') decided.push(allowed);
    });
    await statusOf(app, 'PATCH /counted/1', { body: { amount: 99 } });
    await statusOf(app, 'PATCH /counted/1', { body: { amount: 100 } });
    expect(asked).toEqual(['before', 'after', 'before', 'after']);
    expect(decided).toEqual([true, false]);
  });

  it('answers a guess at the stored object only to a caller who could leave it as it is', async () => {
    const send = (line: string, value: number, as?: object): Promise<number> =>
      statusOf(app, line, { body: guess(value), type: JSON_PATCH, ...(as && { as }) });
    expect([await send('PATCH /tasks/1', 10), await send('PATCH /tasks/1', 9)]).toEqual([204, 409]);
    for (const value of [10, 9]) expect(await send('PATCH /tasks/1', value, eve)).toBe(403);
  });

  it('with `hide`, answers 404 before the write is known and after', async () => {
    const [good, bad, invalid] = [{ amount: 99 }, { amount: 100 }, { $set: {} }];
    for (const line of ['PATCH /hidden/1', 'PATCH /seen/1']) {
      expect(await statusOf(app, line, { body: good })).toBe(204);
      expect(await statusOf(app, line, { body: invalid })).toBe(400);
      for (const body of [good, bad, invalid])
        expect(await statusOf(app, line, { as: eve, body })).toBe(404);
    }
    expect(await statusOf(app, 'PATCH /hidden/1', { body: bad })).toBe(404);
    expect(await statusOf(app, 'PATCH /seen/1', { body: bad })).toBe(403);
  });
}
