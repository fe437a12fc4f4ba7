import { aliasedTable, eq, exists, not, relations, sql } from 'drizzle-orm';
import { beforeEach, describe, it } from 'vitest';
import { andFilter, toDrizzle } from '../../../src/drizzle.js';
import { CASES, columns, expectNodes, isAtAnEnd, NODES, resetNodes } from './nodes.js';

/** `table` and `integer` are the dialect's, and `connect` makes a client for a schema. */
export function describeDrizzleComposition(dialect, run, { table, integer, connect }) {
  const nodes = table('nodes', { id: integer('id'), parentId: integer('parent_id') });
  const family = relations(nodes, ({ one, many }) => ({
    parent: one(nodes, { fields: [nodes.parentId], references: [nodes.id], relationName: 'kin' }),
    children: many(nodes, { relationName: 'kin' }),
  }));

  describe.each(CASES)('Drizzle, with $rule', ({ filter, can }) => {
    const options = { dialect, columns, table: 'nodes' };
    const allowed = toDrizzle(filter, options);
    const atAnEnd = sql`${nodes.id} < ${7} or ${nodes.id} > ${18}`;
    const isBoth = (node) => isAtAnEnd(node) && can(node);
    const parentOf = (node) => NODES.find(({ id }) => id === node.parent_id);
    const select = (where?) => db.select().from(nodes).where(where);
    let db;

    beforeEach(() => {
      db = connect({ nodes, family });
      return resetNodes(run);
    });

    // Drizzle's SQL for a relation needs LATERAL, which MariaDB lacks.
    describe.skipIf(dialect === 'mysql')('in a relational query', () => {
      const childrenOf = async (where, inner = where) => {
        const found = await db.query.nodes.findMany({
          where,
          with: { children: { where: inner } },
        });
        return found.flatMap((node) => node.children);
      };
      const isChild = (node) => parentOf(node) !== undefined && can(node);

      it.each(['nodes', undefined])('tests the inner row, with the table %s', async (table) => {
        const where = toDrizzle(filter, { ...options, table });
        expectNodes(await childrenOf(undefined, where), isChild);
        expectNodes(await childrenOf(where), (node) => isChild(node) && can(parentOf(node)));
      });

      it("tests the inner row for a column that repeats the filter's table", async () => {
        const repeated = { ...columns, owner: { type: 'text', table: 'nodes' } };
        const where = toDrizzle(filter, { ...options, columns: repeated });
        expectNodes(await childrenOf(undefined, where), isChild);
      });

      it('tests the outer row for columns that name its table', async () => {
        const outer = Object.entries(columns).map(([name, one]) => [
          name,
          { ...one, table: 'nodes' },
        ]);
        const where = toDrizzle(filter, { dialect, columns: Object.fromEntries(outer) });
        const rows = await childrenOf(undefined, where);
        expectNodes(rows, (node) => parentOf(node) && can(parentOf(node)));
      });

      it('tests the rows of a table that the schema exports under another name', async () => {
        expectNodes(await connect({ tree: nodes }).query.tree.findMany({ where: allowed }), can);
      });

      it('tests the row of a subquery', async () => {
        const parent = aliasedTable(nodes, 'parent');
        const isParent = eq(parent.id, nodes.parentId);
        const inner = andFilter(isParent, filter, { ...options, table: 'parent' });
        const where = exists(db.select().from(parent).where(inner));
        const rows = await db.query.nodes.findMany({ where });
        expectNodes(rows, (node) => parentOf(node) && can(parentOf(node)));
      });
    });

    it('selects the other rows under not', async () => {
      expectNodes(await select(not(allowed)), (node) => !can(node));
    });

    it('andFilter brackets a raw condition, and takes none', async () => {
      expectNodes(await select(andFilter(atAnEnd, filter, options)), isBoth);
      expectNodes(await select(andFilter(undefined, filter, options)), can);
    });

    it('restricts an update', async () => {
      await db
        .update(nodes)
        .set({ parentId: 0 })
        .where(andFilter(atAnEnd, filter, options));
      expectNodes(await select(eq(nodes.parentId, 0)), isBoth);
    });

    it('restricts a delete', async () => {
      await db.delete(nodes).where(andFilter(atAnEnd, filter, options));
      expectNodes(await select(), (node) => !isBoth(node));
    });
  });
}
