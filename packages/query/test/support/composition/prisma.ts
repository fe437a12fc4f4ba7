import { beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { toPrisma } from '../../../src/prisma.js';
import { generatePrismaClient } from '../prisma-client.js';
import { caseOf, COLUMN_CASES, columns, expectNodes, NODES, resetNodes } from './nodes.js';

const MODEL = `
  model nodes {
    id Int @id
    parent_id Int?
    owner String?
    size Int?
    flag Boolean?
    parent nodes? @relation("kin", fields: [parent_id], references: [id])
    children nodes[] @relation("kin")
  }`;

const isLow = ({ id }) => id < 13;
const low = { id: { lt: 13 } };
const high = { id: { gte: 13 } };

/** The app's own keys, and the rows that they select. */
const KEYS = [
  ['id', { id: 4 }, ({ id }) => id === 4],
  ['an undefined field', { owner: undefined, size: undefined }, () => true],
  ['a field of the rule', { owner: 'bob' }, ({ owner }) => owner === 'bob'],
  ['OR', { OR: [low, { id: 20 }] }, (node) => isLow(node) || node.id === 20],
];
const OUR_KEYS = [
  ['AND', { AND: [low] }, isLow],
  ['NOT', { NOT: high }, isLow],
  ['an undefined AND', { AND: undefined }, () => true],
  ['AND and OR', { AND: low, OR: [{ id: 2 }, { id: 4 }, high] }, ({ id }) => id === 2 || id === 4],
];

export function describePrismaComposition(dialect, run, adapter) {
  describe('Prisma', () => {
    const options = { dialect, columns, exactText: true };
    const find = (where) => prisma.nodes.findMany({ where });
    let prisma;

    beforeAll(async () => {
      const { PrismaClient, remove } = await generatePrismaClient(dialect, MODEL);
      prisma = new PrismaClient({ adapter: adapter() });
      return () => prisma.$disconnect().finally(remove);
    });
    beforeEach(() => resetNodes(run));

    describe.each(COLUMN_CASES)('with $rule', ({ filter, can }) => {
      const allowed = toPrisma(filter, options);

      it.each([...KEYS, ...OUR_KEYS])('is spread before %s', async (_, own, isOwn) => {
        const isBoth = (node) => can(node) && isOwn(node);
        expectNodes(await find({ ...allowed, ...own }), isBoth);
        await prisma.nodes.deleteMany({ where: { ...allowed, ...own } });
        expectNodes(await find({}), (node) => !isBoth(node));
      });

      it.each([...KEYS, ...OUR_KEYS])('is given %s', async (_, own, isOwn) => {
        const where = Object.assign(toPrisma(filter, options), own);
        expectNodes(await find(where), (node) => can(node) && isOwn(node));
      });

      it.each(KEYS)('is spread after %s', async (_, own, isOwn) => {
        expectNodes(await find({ ...own, ...allowed }), (node) => can(node) && isOwn(node));
      });

      it('stands inside AND, OR and NOT, also behind an extension', async () => {
        const extended = prisma.$extends({
          query: { $allOperations: ({ args, query }) => query(args) },
        });
        for (const { nodes } of [prisma, extended]) {
          const select = (where) => nodes.findMany({ where });
          expectNodes(await select({ AND: [allowed, low] }), (node) => can(node) && isLow(node));
          expectNodes(await select({ OR: [allowed, low] }), (node) => can(node) || isLow(node));
          expectNodes(await select({ OR: [allowed] }), can);
          expectNodes(await select({ NOT: allowed }), (node) => !can(node));
        }
      });

      it('stands in a unique where', async () => {
        for (const node of NODES.slice(0, 4)) {
          const where = { ...allowed, id: node.id };
          expect((await prisma.nodes.findUnique({ where })) !== null).toBe(can(node));
          const updated = await prisma.nodes.update({ where, data: { parent_id: 24 } }).then(
            () => 'updated',
            (error) => error.code,
          );
          expect(updated).toBe(can(node) ? 'updated' : 'P2025');
        }
      });

      it('tests the related rows', async () => {
        const childrenOf = ({ id }) => NODES.filter((node) => node.parent_id === id);
        const parentOf = (node) => NODES.find(({ id }) => id === node.parent_id);
        const hasAllowedParent = (node) => parentOf(node) && can(parentOf(node));
        expectNodes(await find({ parent: allowed }), hasAllowedParent);
        expectNodes(await find({ parent: { is: allowed } }), hasAllowedParent);
        for (const [key, isWanted] of Object.entries({
          some: (node) => childrenOf(node).some(can),
          every: (node) => childrenOf(node).every(can),
          none: (node) => !childrenOf(node).some(can),
        }))
          expectNodes(await find({ children: { [key]: allowed } }), isWanted);

        const found = await prisma.nodes.findMany({ include: { children: { where: allowed } } });
        const children = found.flatMap((node) => node.children);
        expectNodes(children, (node) => node.parent_id && can(node));
      });
    });

    it.each(OUR_KEYS)('leaves %s alone for a caller who may see all', async (_, own, isOwn) => {
      expectNodes(await find({ ...own, ...toPrisma({ kind: 'all' }, options) }), isOwn);
    });

    it('selects nothing for a caller who may see nothing, whichever two keys are lost', async () => {
      expect(await find({ ...toPrisma({ kind: 'none' }, options), AND: low, NOT: high })).toEqual(
        [],
      );
    });

    it('says all and none with a boolean field alone', async () => {
      const flag = { type: 'boolean', nullable: true };
      const [all, none] = ['all', 'none'].map((kind) =>
        toPrisma({ kind }, { dialect, columns: { flag } }),
      );
      for (const where of [{ OR: [all, low] }, { NOT: none }])
        expectNodes(await find(where), () => true);
      for (const where of [{ NOT: all }, { AND: [none, low] }])
        expect(await find(where)).toEqual([]);
    });

    const groups = (length) => ['ann', ...Array.from({ length }, (_, index) => `g${index}`)];

    it('takes as many values as the database does', async () => {
      const { filter, can } = caseOf('not groups:%(owner)s', { groups: groups(900) });
      expectNodes(await find({ AND: [toPrisma(filter, options)] }), can);
    });

    it.runIf(dialect === 'sqlite')('is not split into queries that each allow more', async () => {
      const { filter } = caseOf('not groups:%(owner)s', { groups: groups(1500) });
      await expect(find(toPrisma(filter, options))).rejects.toThrow('parameter limit');
    });
  });
}
