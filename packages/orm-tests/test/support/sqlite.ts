import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Database from 'libsql';

/** A database in a file, which a test and its ORM can both open. */
export function openDatabase() {
  const directory = mkdtempSync(join(tmpdir(), 'bylaw-orms-'));
  const file = join(directory, 'test.db');
  const db = new Database(file);
  db.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = OFF');
  return {
    db,
    file,
    remove() {
      db.close();
      rmSync(directory, { recursive: true });
    },
  };
}

/** libsql behind the calls that Sequelize makes of `sqlite3`, which would have to be compiled. */
export function asSqlite3(db) {
  function execute(method, sql, ...rest) {
    const done = typeof rest.at(-1) === 'function' ? rest.pop() : () => undefined;
    const bound = Object.entries(rest[0] ?? {}).map(([name, one]) => [name.slice(1), one]);
    let result;
    try {
      result = db.prepare(sql)[method](bound.length > 0 ? Object.fromEntries(bound) : []);
    } catch (error) {
      return done.call({}, error);
    }
    return done.call({ changes: result.changes, lastID: result.lastInsertRowid }, null, result);
  }
  class Connection {
    constructor(_file, _mode, opened) {
      setImmediate(opened);
    }
    run = (...args) => execute('run', ...args);
    all = (...args) => execute('all', ...args);
    serialize = (work) => work();
    close = (done) => done?.();
  }
  return { Database: Connection };
}
