import { createEnforcer } from '@bylaw/core';
import { expect, it } from 'vitest';
import { toSql } from '../../src/index.js';
import { caseOf } from './composition/nodes.js';

/** A rule's path into a JSON column, which may hold something other than an object. */
export function itReadsPathsIntoJson(dialect, query) {
  const holders = [
    { id: 'ann' },
    { id: 'bob' },
    { id: null },
    {},
    [{ id: 'ann' }],
    ['id'],
    'ann',
    7,
    true,
    null,
  ];
  const texts = [...holders.map((holder) => `'${JSON.stringify(holder)}'`), 'NULL'];
  const rows = [...holders, null].map((holder, id) => ({ id, by: holder }));
  const table = texts.map((text, id) => `SELECT ${id} AS id, ${text} AS doc`).join(' UNION ALL ');
  const columns = { 'by.id': { type: 'json', column: 'doc', key: 'id' } };

  it.each(['name:%(by.id)s', 'not name:%(by.id)s', 'not None:%(by.id)s', 'not 7:%(by.id)d'])(
    'agrees with %s where the path runs through an array or a single value',
    async (rule) => {
      const { filter, can } = caseOf(rule);
      const { sql, params } = toSql(filter, { dialect, columns });
      const found = await query(`SELECT id FROM (${table}) AS t WHERE ${sql} ORDER BY id`, params);
      expect(found.map(({ id }) => id)).toEqual(rows.filter(can).map(({ id }) => id));
    },
  );

  it("takes a name with a dot for one key under compat: 'oslo'", async () => {
    const rules = { a: 'not 7:%(by.id)d' };
    const filter = createEnforcer({ rules, compat: 'oslo' }).for({}).filter('a');
    const { sql, params } = toSql(filter, { dialect, columns });
    const found = await query(`SELECT id FROM (${table}) AS t WHERE ${sql} ORDER BY id`, params);
    expect(found.map(({ id }) => id)).toEqual([3, 4, 5, 6, 7, 8, 9, 10]);
  });

  it.each(['target.v != null', "target.v != 'x'"])(
    'leaves out a JSON number beyond the doubles under %s',
    async (rule) => {
      const stored = ['1e999', '-1e999', '1e308'].map(
        (text, id) => `SELECT ${id} AS id, '{"v": ${text}}' AS doc`,
      );
      const options = { dialect, columns: { v: { type: 'json', column: 'doc' } } };
      const { sql, params } = toSql(caseOf(rule).filter, options);
      const from = `(${stored.join(' UNION ALL ')}) AS t`;
      expect(await query(`SELECT id FROM ${from} WHERE ${sql}`, params)).toEqual([{ id: 2 }]);
    },
  );
}
