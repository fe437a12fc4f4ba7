import Sqlite from 'libsql';
import { expect, test } from 'vitest';
import { migrate } from '../src/migrate.js';

test('a database takes the steps that it lacks, all or none', () => {
  const sqlite = new Sqlite(':memory:');
  const run = (steps) => migrate(sqlite, { applicationId: 7, steps });
  const steps = ['CREATE TABLE t (a); INSERT INTO t VALUES (1)', 'ALTER TABLE t ADD b DEFAULT 2'];
  expect(run(steps.slice(0, 1))).toBe(0);
  expect(() => run([...steps, 'broken'])).toThrow('syntax error');
  expect(run(steps)).toBe(1);
  expect(run(steps)).toBe(2);
  expect(sqlite.prepare('SELECT * FROM t').all()).toEqual([{ a: 1, b: 2 }]);
});
