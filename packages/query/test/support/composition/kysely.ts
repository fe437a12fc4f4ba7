import { Kysely, sql } from 'kysely';
import { beforeEach, describe, expect, it } from 'vitest';
import { applyFilter, toKysely } from '../../../src/kysely.js';
import { CASES, columns, expectNodes, idsOf, isAtAnEnd, NODES, resetNodes } from './nodes.js';

export function describeKyselyComposition(dialect, run, connect) {
  describe.each(CASES)('Kysely, with $rule', ({ filter, can }) => {
    const options = { dialect, columns, table: 'nodes' };
    const atAnEnd = sql`id < ${7} or id > ${18}`;
    const isBoth = (node) => isAtAnEnd(node) && can(node);
    let db, all;

    beforeEach(() => {
      db = new Kysely({ dialect: connect() });
      all = db.selectFrom('nodes').selectAll();
      return resetNodes(run);
    });

    it('selects the other rows under not', async () => {
      const rows = await all.where(({ not }) => not(toKysely(filter, options))).execute();
      expectNodes(rows, (node) => !can(node));
    });

    it('applyFilter brackets raw conditions, given before it or after', async () => {
      expectNodes(await applyFilter(all, filter, options).execute(), can);
      expectNodes(await applyFilter(all.where(atAnEnd), filter, options).execute(), isBoth);
      expectNodes(await applyFilter(all, filter, options).where(atAnEnd).execute(), isBoth);
    });

    it('applyFilter restricts a subquery, and not the query around it', async () => {
      const next = (eb) => eb.selectFrom('nodes').select(sql`id + 1`.as('id'));
      const query = all.where('id', 'in', (eb) => applyFilter(next(eb), filter, options));
      const allowed = idsOf(NODES.filter(can));
      expectNodes(await query.execute(), ({ id }) => allowed.includes(id - 1));
    });

    it('applyFilter refuses a union, and restricts a select from one', async () => {
      const ids = all.clearSelect().select(['id', 'owner', 'size', 'meta']);
      const union = ids.where('id', '<', 7).unionAll(ids.where('id', '>', 18));
      expect(() => applyFilter(union, filter, options)).toThrow('only the first select');
      const outer = db.selectFrom(union.as('nodes')).selectAll();
      expectNodes(await applyFilter(outer, filter, options).execute(), isBoth);
    });

    it('applyFilter restricts an update', async () => {
      const update = db.updateTable('nodes').set({ parent_id: 0 }).where(atAnEnd);
      await applyFilter(update, filter, options).execute();
      expectNodes(await all.where('parent_id', '=', 0).execute(), isBoth);
    });

    it('applyFilter restricts a delete', async () => {
      await applyFilter(db.deleteFrom('nodes').where(atAnEnd), filter, options).execute();
      expectNodes(await all.execute(), (node) => !isBoth(node));
    });
  });
}
