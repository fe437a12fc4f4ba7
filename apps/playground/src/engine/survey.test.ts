import { createEnforcer } from '@bylaw/core';
import { describe, expect, it } from 'vitest';
import { EXAMPLES } from '../examples/examples.js';
import { EMPTY_DRAFT } from '../workspace/workspace.js';
import { explainCell } from './explain.js';
import { survey } from './survey.js';

const draftOf = (texts, settings = {}) => ({
  texts: {
    ...EMPTY_DRAFT.texts,
    personas: 'admin: { roles: [admin] }\nowner: { roles: [member], project_id: p }',
    resource:
      'target: { owner: p, size: 3, note: x }\nresource: { name: box, core: [owner, size] }',
    ...texts,
  },
  settings: { ...EMPTY_DRAFT.settings, ...settings },
});
const ask = (draft, more = {}) =>
  survey({ draft, baseline: draft, anyTarget: false, readAction: '', dialect: 'sqlite', ...more });
const cellsOf = ({ results }, name) => results.grid.rows.find((row) => row.name === name).cells;
const fatesOf = ({ results }) =>
  results.sights.sights.map(({ properties }) => properties.map(({ fate }) => fate).join(' '));
const section = (read) => `[.*]\ncreate = !\nread = ${read}\nupdate = @\ndelete = !`;

describe.each(EXAMPLES)('the example $title', ({ workspace: { draft } }) => {
  it('has no problems, and a view and a query for each persona', () => {
    const { problems, results } = ask(draft);
    expect(problems).toEqual([]);
    expect(JSON.stringify(results.sights.sights)).not.toContain('failure');
    expect(results.sights.sights.map(({ query }) => query.rows)).toContain('some');
  });

  it('explains each cell as the grid shows it', () => {
    const { personas, rows } = ask(draft).results.grid;
    const standings = { pass: 'allowed', fail: 'denied', unknown: 'unknown' };
    for (const { name: row, cells } of rows) {
      const trees = personas.map((persona) =>
        explainCell({ draft, cell: { row, persona }, anyTarget: false }),
      );
      expect(trees.map(({ result }) => standings[result])).toEqual(cells);
    }
  });
});

it('decides on a property as core does, with service roles', () => {
  const protections = section('admin');
  const personas = { a: { service_roles: ['admin'] }, b: { roles: ['member'] }, c: { roles: [7] } };
  const found = ask(draftOf({ protections, personas: JSON.stringify(personas) }));
  const enforcer = createEnforcer({ protections });
  const expected = Object.values(personas).map((one) =>
    enforcer.for(one).canProperty('update', 'note'),
  );
  expect(expected).toEqual([true, false, false]);
  expect(cellsOf(found, 'property update note')).toEqual(['allowed', 'denied', 'denied']);
});

it.each(['https://checks.invalid/x', 'plan:gold'])('leaves %s unknown everywhere', (check) => {
  const texts = { rules: `get: role:admin or ${check}`, protections: section('get') };
  const found = ask(draftOf(texts, { protectionsNameRules: true, checkKinds: 'plan' }));
  expect(cellsOf(found, 'get')).toEqual(['allowed', 'unknown']);
  expect(cellsOf(found, 'property read note')).toEqual(['allowed', 'unknown']);
  expect(fatesOf(found)).toEqual(['shown shown shown', 'shown shown unknown']);
  expect(found.results.sights.sights[1].query).toMatchObject({ rows: 'some', isWider: true });
});

it('leaves the target open on request, also in the mode of oslo.policy', () => {
  const draft = draftOf({ rules: 'get: not True:%(locked)s' }, { oslo: true });
  expect(cellsOf(ask(draft, { anyTarget: true }), 'get')).toEqual(['depends', 'depends']);
  const cell = { row: 'get', persona: 'admin' };
  expect(explainCell({ draft, cell, anyTarget: true }).result).toBe('unknown');
});

describe('a request', () => {
  const rules = `get: context.mfa and now < '2020-01-01'
put: next.project == target.project and next.size > target.size`;
  const resource =
    'target: { owner: p, size: 3, note: x }\nresource: { core: [owner, size], aliases: { project: owner } }';
  const request = 'now: 2019-12-31\ncontext: { mfa: true }\nnext: { owner: p, size: 4 }';
  const draftWith = (texts) =>
    draftOf(
      { rules, resource, protections: section('get'), personas: 'a: {}', ...texts },
      { protectionsNameRules: true },
    );
  const column = (found) =>
    ['get', 'put', 'property read note'].flatMap((row) => cellsOf(found, row));

  it('reaches the grid, the explanations, the views and the query', () => {
    const draft = draftWith({ request });
    const found = ask(draft);
    expect(column(found)).toEqual(['allowed', 'allowed', 'allowed']);
    expect(fatesOf(found)).toEqual(['shown shown shown']);
    expect(found.results.sights.sights[0].query.rows).toBe('all');
    expect(explainCell({ draft, cell: { row: 'put', persona: 'a' } }).result).toBe('pass');
    expect(column(ask(draftWith({})))).toEqual(['denied', 'denied', 'denied']);
  });

  it('can be a create, whose next is the target', () => {
    const texts = { rules: 'get: next.size == 3', request: 'isNew: true' };
    expect(cellsOf(ask(draftWith(texts)), 'get')).toEqual(['allowed']);
  });

  it('leaves next open with the target', () => {
    const found = ask(draftWith({ request }), { anyTarget: true });
    expect(column(found)).toEqual(['allowed', 'depends', 'allowed']);
  });
});

it('names what a query leaves out', () => {
  const rules =
    "get: target.owner == 'p' and target.size != 5 and target.size < 9 and https://checks.invalid/%(size)s";
  const { query } = ask(draftOf({ rules })).results.sights.sights[0];
  expect(query.sql).toContain('owner');
  expect(query.leftOut).toEqual([
    { text: 'target.size < 9', isExpression: true },
    { text: 'https://checks.invalid/%(size)s', isExpression: false },
  ]);
});

it('strips nested meta properties, and finds them in a JSON column', () => {
  const found = ask(
    draftOf({
      rules: `get: "'x':%(note)s"`,
      protections: section('admin'),
      resource: 'target: { id: 1, extra: { note: x } }\nresource: { core: [id], meta: extra }',
    }),
  );
  expect(fatesOf(found)).toEqual(['shown shown', 'shown stripped']);
  expect(found.results.sights.sights[0].query.sql).toMatch(/json.*extra/);
});

it.each([
  [{ rules: 'a: "@"\nget: role:x or rule:typo' }, {}, ['rules', 2, 16, 9]],
  [{ personas: 'a: {}\nb: admin' }, {}, ['personas', 2, 4, 5]],
  [{ personas: 'a: { project_id:p }' }, {}, ['personas', 1, 6, 12]],
  [{ resource: 'target: {}\ncolumns: { a: blob }' }, {}, ['resource', 2, 10, 11]],
  [{ resource: 'target: {}\nresource: { cor: [] }' }, {}, ['resource', 2, 11, 11]],
  [{ request: 'now: 2026-03-02T09:00' }, {}, ['request', 1, 6, 16]],
  [{ request: 'context: { now: 2026-03-02 }' }, {}, ['request', 1, 10, 19]],
  [{ request: 'next: {}\ncontxt: {}' }, {}, ['request', 2, 1, 6]],
  [{}, { checkKinds: 'role' }, ['settings', 1, 1, 1]],
])('places the error in %j %j, and keeps the last results', (texts, settings, place) => {
  const found = ask(draftOf(texts, settings), { lastGood: draftOf({ rules: 'get: role:admin' }) });
  const { editor, line, column, length } = found.problems[0];
  expect([editor, line, column, length]).toEqual(place);
  expect(found.isBroken).toBe(true);
  expect(cellsOf(found, 'get')).toEqual(['allowed', 'denied']);
});
