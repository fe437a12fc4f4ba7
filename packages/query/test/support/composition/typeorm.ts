import { Brackets, DataSource, EntitySchema, NotBrackets } from 'typeorm';
import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { applyFilter, toTypeOrm } from '../../../src/typeorm.js';
import {
  caseOf,
  CASES,
  columns,
  expectNodes,
  idsOf,
  isAtAnEnd,
  NODES,
  resetNodes,
} from './nodes.js';

const Node = new EntitySchema({
  name: 'Node',
  tableName: 'nodes',
  // `key` and `type` are words that the SQL for a JSON key has too.
  columns: {
    id: { type: 'int', primary: true },
    key: { type: 'varchar', name: 'owner' },
    type: { type: 'int', name: 'size' },
  },
  relations: {
    parent: { type: 'many-to-one', target: 'Node', joinColumn: { name: 'parent_id' } },
    children: { type: 'one-to-many', target: 'Node', inverseSide: 'parent' },
  },
});

export function describeTypeOrmComposition(dialect, run, connection) {
  describe('TypeORM', () => {
    const options = { dialect, columns, table: 'node' };
    const ends = { low: 7, high: 18 };
    const AT_AN_END = 'node.id < :low OR node.id > :high';
    const nodes = (alias = 'node') => source.createQueryBuilder(Node, alias);
    const withChildren = () => nodes().leftJoinAndSelect('node.children', 'child');
    let source;

    beforeAll(async () => {
      source = await new DataSource({ ...connection(), entities: [Node] }).initialize();
    });
    afterAll(() => source.destroy());
    beforeEach(() => resetNodes(run));

    describe.each(CASES)('with $rule', ({ filter, can }) => {
      const allowed = toTypeOrm(filter, options);
      const isBoth = (node) => isAtAnEnd(node) && can(node);
      const apply = (query, table?) => applyFilter(query, filter, { dialect, columns, table });

      describe.each([
        ['andWhere', (query) => query.andWhere(allowed)],
        ['Brackets', (query) => query.andWhere(new Brackets((inner) => inner.where(allowed)))],
        ['applyFilter', (query) => apply(query)],
      ])('through %s', (_, restrict) => {
        it('restricts both sides of an OR', async () => {
          expectNodes(await restrict(nodes().where(AT_AN_END, ends)).getMany(), isBoth);
          const chained = nodes().where('node.id < 7').orWhere('node.id > 18');
          expectNodes(await restrict(chained).getMany(), isBoth);
        });

        it('restricts a page and its count', async () => {
          const query = restrict(withChildren().where(AT_AN_END, ends));
          const [page, total] = await query.orderBy('node.id').take(3).getManyAndCount();
          const wanted = idsOf(NODES.filter(isBoth));
          expect([idsOf(page), total]).toEqual([wanted.slice(0, 3), wanted.length]);
        });

        it('restricts an update', async () => {
          const update = nodes().update().set({ type: 0 }).where('id < :low OR id > :high', ends);
          await restrict(update).execute();
          expectNodes(await nodes().where('node.type = 0').getMany(), isBoth);
        });

        it('restricts a delete', async () => {
          await restrict(nodes().delete().where('id < :low OR id > :high', ends)).execute();
          expectNodes(await nodes().getMany(), (node) => !isBoth(node));
        });

        it('restricts a subquery, and leaves the query around it alone', async () => {
          const outer = nodes('o').where('o.id = 24').orWhere('o.id > 0');
          const inner = outer.subQuery().select('node.id').from(Node, 'node');
          const ids = restrict(inner.where(AT_AN_END, ends)).getQuery();
          const rows = await outer.andWhere(`o.id IN ${ids}`).getMany();
          expectNodes(rows, (node) => node.id === 24 || isBoth(node));
        });
      });

      it('selects the other rows under NotBrackets, and more under orWhere', async () => {
        const others = nodes().where(new NotBrackets((inner) => inner.where(allowed)));
        expectNodes(await others.getMany(), (node) => !can(node));
        const more = nodes().where(AT_AN_END, ends).orWhere(allowed);
        expectNodes(await more.getMany(), (node) => isAtAnEnd(node) || can(node));
      });

      it.each(['d', 'e'])('tests the rows of the alias %s', async (table) => {
        const query = nodes(table).where(toTypeOrm(filter, { ...options, table }));
        expectNodes(await query.getMany(), can);
      });

      it('applyFilter holds against conditions that come later', async () => {
        expectNodes(await apply(nodes()).where(AT_AN_END, ends).getMany(), isBoth);
        const chained = apply(withChildren().where('node.id < 7')).orWhere('node.id > 18');
        expectNodes(await chained.clone().take(50).getMany(), isBoth);
      });

      it('applyFilter refuses the builder inside Brackets, whose filter would be lost', () => {
        expect(() => nodes().where(new Brackets((inner) => apply(inner)))).toThrow('toTypeOrm');
      });

      it('applyFilter keeps an earlier filter', async () => {
        const other = caseOf('not name:%(owner)s', { name: 'bob' });
        const query = apply(applyFilter(nodes(), other.filter, options));
        expectNodes(await query.getMany(), (node) => other.can(node) && can(node));
      });

      it('applyFilter restricts the joined rows of a page', async () => {
        const query = nodes().innerJoinAndSelect('node.children', 'child');
        const page = await apply(query.where(AT_AN_END, ends), 'child').take(50).getMany();
        const children = page.flatMap((node) => node.children);
        expectNodes(children, (node) => node.parent_id && can(node));
      });
    });
  });
}
