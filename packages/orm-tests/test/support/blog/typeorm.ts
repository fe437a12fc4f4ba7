/* eslint-disable @typescript-eslint/no-extraneous-class -- the ORM gives them their properties */
import Database from 'libsql';
import { DataSource, EntitySchema } from 'typeorm';
import { columnsOf, isJsonColumn, isNumberColumn, openBlog, treeOf } from './model.js';

class User {}
class Post {}
class Comment {
  toJSON() {
    const { approved, ...shown } = this;
    return shown;
  }
}

const one = (target, name) => ({ type: 'many-to-one', target, joinColumn: { name } });
const many = (target, inverseSide) => ({ type: 'one-to-many', target, inverseSide });

function schemaOf(tableName, target, relations) {
  const typeOf = (name) =>
    isNumberColumn(name) ? 'integer' : isJsonColumn(name) ? 'simple-json' : 'text';
  const columns = columnsOf(tableName).map((name) => [
    name,
    { type: typeOf(name), primary: name === 'id' },
  ]);
  return new EntitySchema({
    name: target.name,
    tableName,
    target,
    columns: Object.fromEntries(columns),
    relations,
  });
}

export async function typeOrmBlog() {
  const { file, remove, tables } = openBlog();
  const queries = [];
  /** libsql takes a lone null for an object of named parameters. */
  class Driver extends Database {
    prepare(sql) {
      const statement = super.prepare(sql);
      const run = statement.run.bind(statement);
      return Object.assign(statement, { run: (...parameters) => run(parameters) });
    }
  }
  const source = await new DataSource({
    type: 'better-sqlite3',
    driver: Driver,
    database: file,
    entities: [
      schemaOf('user', User, {
        posts: many('Post', 'author'),
        comments: { ...many('Comment', 'author'), lazy: true },
      }),
      schemaOf('post', Post, {
        author: one('User', 'authorId'),
        comments: many('Comment', 'post'),
      }),
      schemaOf('comment', Comment, {
        author: one('User', 'authorId'),
        post: one('Post', 'postId'),
      }),
    ],
  }).initialize();
  await source.query('PRAGMA synchronous = OFF');
  source.logger.logQuery = (sql) => queries.push(sql);
  const relationsOf = (paths) =>
    Object.fromEntries(
      treeOf(paths, (name, below) => [name, below.length === 0 || Object.fromEntries(below)]),
    );
  return {
    ...tables,
    queries,
    load: (table, id, paths = []) =>
      source.getRepository(table).findOne({ where: { id }, relations: relationsOf(paths) }),
    save: (row, data) => source.getRepository(row.constructor).update(row.id, data),
    close: () => source.destroy().then(remove),
  };
}
