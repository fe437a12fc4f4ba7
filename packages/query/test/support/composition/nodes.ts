import { createEnforcer, defineResource } from '@bylaw/core';
import { expect } from 'vitest';

/** A tree in one table, so that a filter which tests the wrong row of it is still valid SQL. */
export const NODES = Array.from({ length: 24 }, (_, index) => ({
  id: index + 1,
  parent_id: index < 4 ? null : 1 + (index % 4),
  owner: ['ann', 'bob', null][index % 3],
  size: [1, 2, null, 1, 3][index % 5],
  meta: [{ os: 'linux' }, { os: 'bsd' }, {}, null, { os: 'linux' }, {}, { os: null }][index % 7],
}));

export const columns = {
  owner: { type: 'text', nullable: true },
  size: { type: 'integer', nullable: true },
  '*': { type: 'json', column: 'meta' },
};

const nodes = defineResource({
  name: 'node',
  core: ['id', 'parent_id', 'owner', 'size'],
  meta: 'meta',
});

// A NULL where a rule wants a number is logged, and these rows have some on purpose.
const logger = { warn() {}, error() {} };

export function caseOf(rule: string, credentials: object = { name: 'ann' }) {
  const access = createEnforcer({ rules: { a: rule }, logger }).for(credentials);
  const can = (node) => access.can('a', nodes.target(node));
  return { rule, filter: access.filter('a', nodes), can };
}

/** A filter of each shape, since each has other keys and operators at its top. */
export const COLUMN_CASES = [
  '@',
  '!',
  'name:%(owner)s',
  'not name:%(owner)s',
  'name:%(owner)s or 2:%(size)s',
  'name:%(owner)s and 1:%(size)s',
  'role:%(owner)s or 1:%(size)d',
].map((rule) => caseOf(rule, { name: 'ann', roles: ['BOB'] }));
export const CASES = [...COLUMN_CASES, caseOf("'linux':%(os)s")];

export const idsOf = (rows) => rows.map((row) => row.id).sort((a, b) => a - b);

export function expectNodes(rows, isWanted) {
  expect(idsOf(rows)).toEqual(idsOf(NODES.filter(isWanted)));
}

/** The app's own condition, whose first half escapes a filter unless it is in brackets. */
export const isAtAnEnd = ({ id }) => id < 7 || id > 18;

/** `run` executes a statement. */
export async function resetNodes(run) {
  const literal = (value) => {
    if (value === null || typeof value === 'number') return String(value);
    return `'${typeof value === 'string' ? value : JSON.stringify(value)}'`;
  };
  const values = NODES.map((node) => `(${Object.values(node).map(literal)})`);
  await run(`CREATE TABLE IF NOT EXISTS nodes
    (id int PRIMARY KEY, parent_id int, owner varchar(9), size int, meta json, flag boolean)`);
  await run('DELETE FROM nodes');
  await run(`INSERT INTO nodes (id, parent_id, owner, size, meta) VALUES ${values}`);
}
