import { beforeAll, describe, it } from 'vitest';
import { toSql } from '../../../src/index.js';
import { CASES, columns, expectNodes, resetNodes } from './nodes.js';

export function describeSqlComposition(dialect, run, query) {
  describe('toSql in a larger query', () => {
    beforeAll(() => resetNodes(run));

    it.each(CASES)('under NOT, selects the other rows: $rule', async ({ filter, can }) => {
      const { sql, params } = toSql(filter, { dialect, columns });
      const rows = await query(`SELECT id FROM nodes WHERE NOT ${sql}`, params);
      expectNodes(rows, (node) => !can(node));
    });

    it.each(CASES)('tests its own side of a self-join: $rule', async ({ filter, can }) => {
      const { sql, params } = toSql(filter, { dialect, columns, table: 'd' });
      const from = 'nodes AS e JOIN nodes AS d ON d.parent_id = e.id';
      const rows = await query(`SELECT d.id FROM ${from} WHERE ${sql}`, params);
      expectNodes(rows, (node) => node.parent_id && can(node));
    });
  });
}
