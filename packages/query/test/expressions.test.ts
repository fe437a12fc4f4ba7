import { inspect } from 'node:util';
import { matches } from '@bylaw/core/client';
import { describe, expect, it } from 'vitest';
import { toDrizzle } from '../src/drizzle.js';
import { toSql, widen } from '../src/index.js';
import { toKysely } from '../src/kysely.js';
import { toMongo } from '../src/mongo.js';
import { toPrisma } from '../src/prisma.js';
import { toTypeOrm } from '../src/typeorm.js';
import { cases, expressionCases, rowsOf, targetOf } from './support/cases.js';
import { filterOf } from './support/filters.js';

const columns = { size: 'integer', name: 'text', gone: 'missing' };

describe.each([
  ...[toSql, toKysely, toDrizzle, toTypeOrm, toPrisma].flatMap((write) =>
    ['sqlite', 'postgres', 'mysql'].map((dialect) => ({ name: write.name, write, dialect })),
  ),
  { name: 'toMongo', write: toMongo, dialect: 'MongoDB' },
])('$name on $dialect', ({ write, dialect }) => {
  const query = (rule) => write(filterOf(rule, { id: 'a' }), { dialect, columns, exactText: true });

  it('refuses a test that it cannot say, and names the way out', () => {
    for (const test of [
      'target.size < 5',
      'target.name == 5',
      "target.name like 'a*'",
      'caller.id in target.editors',
      'target.project.owner == caller.id',
    ]) {
      for (const rule of [`target.size == 1 or ${test}`, `target.size != 1 and not ${test}`]) {
        expect(() => query(rule), rule).toThrow(
          `A query cannot express the test "${test}". Use widen() for a wider query, and check each row with matches() from @bylaw/core/client.`,
        );
      }
    }
  });

  it('does not refuse one on which no row depends', () => {
    expect(() => query('target.gone == 5')).not.toThrow();
    expect(() => query('target.gone? == null or target.size < 5')).not.toThrow();
  });
});

it('keeps infinities out of a Prisma query that has %d under not', () => {
  const options = { dialect: 'postgres', columns: { size: 'number' } };
  expect(JSON.stringify(toPrisma(filterOf('not 7:%(size)d'), options))).toContain('e+308');
});

it('checks the rows of a wider query with matches', async () => {
  const filter = filterOf("target.name == 'a' and target.size < 5");
  const wide = widen(filter, { check: (row) => matches(filter, row) });
  expect(toSql(wide.filter, { dialect: 'postgres', columns }).params).toEqual(['a', 'a']);
  const rows = [4, 5].map((size) => ({ name: 'a', size }));
  expect(await wide.keep(rows)).toEqual([rows[0]]);
});

const needsCan = (filter) =>
  filter.kind === 'external' ? !filter.test : Boolean(filter.filters?.some(needsCan));

it('selects the same rows in memory as `can` allows', () => {
  const rows = rowsOf(undefined, [Infinity, -Infinity, NaN]);
  for (const { source, filter, allows } of [...cases, ...expressionCases]) {
    const isWrong = (row) =>
      matches(filter, targetOf(row)) ? !allows(row) : allows(row) && !needsCan(filter);
    const wrong = rows.find(isWrong);
    if (wrong) expect.fail(inspect({ source, wrong }, { depth: null }));
  }
});
