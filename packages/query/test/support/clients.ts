import { and, gte } from 'drizzle-orm';
import { Kysely } from 'kysely';
import { DataSource, EntitySchema } from 'typeorm';
import { expect, onTestFinished } from 'vitest';
import { toDrizzle } from '../../src/drizzle.js';
import { toSql } from '../../src/index.js';
import { toKysely } from '../../src/kysely.js';
import { toPrisma } from '../../src/prisma.js';
import { toTypeOrm } from '../../src/typeorm.js';
import { expectAgreement } from './agree.js';
import { columns } from './cases.js';
import { generatePrismaClient } from './prisma-client.js';

// Each query has a condition of its own too, which leaves out the first row.
const idsOf = (found) => found.map((row) => row.id);
const agree = (rows, select, refusal?) =>
  expectAgreement(rows.slice(1), async (filter) => idsOf(await select(filter)), refusal);

export function checkSql(dialect, rows, query) {
  return agree(rows, (filter) => {
    const { sql, params } = toSql(filter, { dialect, columns, offset: 1 });
    const first = dialect === 'postgres' ? '$1' : '?';
    return query(`SELECT id FROM loose WHERE id >= ${first} AND ${sql}`, [1, ...params]);
  });
}

export function checkKysely(dialect, rows, kyselyDialect) {
  const query = new Kysely({ dialect: kyselyDialect }).selectFrom('loose as t').select('id');
  return agree(rows, (filter) =>
    query
      .where('id', '>=', 1)
      .where(toKysely(filter, { dialect, columns, table: 't' }))
      .execute(),
  );
}

export function checkDrizzle(dialect, rows, db, table) {
  return agree(rows, (filter) =>
    db
      .select()
      .from(table)
      .where(and(gte(table.id, 1), toDrizzle(filter, { dialect, columns }))),
  );
}

export async function checkTypeOrm(dialect, rows, connection) {
  const loose = new EntitySchema({
    name: 'loose',
    columns: { id: { type: 'int', primary: true } },
  });
  const source = await new DataSource({ ...connection, entities: [loose] }).initialize();
  onTestFinished(() => source.destroy());
  const condition = (filter) => toTypeOrm(filter, { dialect, columns, table: 'Thing' });
  const notMine = { kind: 'not', filter: { kind: 'in', property: 'owner', values: ['nobody'] } };
  await agree(rows, (filter) =>
    source
      .createQueryBuilder(loose, 'Thing')
      .where('Thing.id >= :first', { first: 1 })
      .andWhere(condition(filter))
      .andWhere(condition(notMine))
      .getMany(),
  );
}

export async function checkPrisma(dialect, rows, adapter) {
  const model = `
    model exact {
      id Int @id
      owner String?
      name String?
      state String?
      ref String? ${dialect === 'postgres' ? '@db.Uuid' : ''}
      size Int?
      big BigInt?
      score Float?
      ratio Float?
      flag Boolean?
      meta Json?
    }`;
  const { PrismaClient, remove } = await generatePrismaClient(dialect, model);
  onTestFinished(remove);
  const prisma = new PrismaClient({ adapter });
  onTestFinished(() => prisma.$disconnect());
  const select = (filter, options = { columns }) =>
    prisma.exact.findMany({
      select: { id: true },
      where: {
        AND: [{ id: { gte: 1 } }, toPrisma(filter, { dialect, exactText: true, ...options })],
      },
    });
  await agree(rows, select, /^Prisma cannot test (".*") exactly/);

  expect(await select({ kind: 'none' }, { columns: { flag: 'boolean' } })).toEqual([]);
  const required = { columns: { id: { type: 'integer', nullable: false } } };
  const others = { kind: 'not', filter: { kind: 'in', property: 'id', values: [1, null] } };
  expect(await select(others, required)).toHaveLength(rows.length - 2);
}
