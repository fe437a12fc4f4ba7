/* eslint-disable @typescript-eslint/no-extraneous-class -- the ORM gives them their properties */
import { EntitySchema, MikroORM } from '@mikro-orm/libsql';
import { columnsOf, isJsonColumn, isNumberColumn, openBlog } from './model.js';

class User {}
class Post {}
class Comment {}

const CLASSES = { user: User, post: Post, comment: Comment };

const one = (entity, fieldName, ref) => ({ kind: 'm:1', entity: () => entity, fieldName, ref });
const many = (entity, mappedBy) => ({ kind: '1:m', entity: () => entity, mappedBy });

function schemaOf(tableName, relations) {
  const columns = columnsOf(tableName).map((name) => [
    name,
    {
      type: isNumberColumn(name) ? 'number' : isJsonColumn(name) ? 'json' : 'string',
      fieldName: name,
      primary: name === 'id',
      hidden: name === 'approved',
      // The relation writes its foreign key.
      persist: !name.endsWith('Id'),
    },
  ]);
  const properties = { ...Object.fromEntries(columns), ...relations };
  return new EntitySchema({ class: CLASSES[tableName], tableName, properties });
}

/** A comment's relations are wrapped in references, and a post's author is not. */
const entities = [
  schemaOf('user', { posts: many(Post, 'author'), comments: many(Comment, 'author') }),
  schemaOf('post', { author: one(User, 'authorId', false), comments: many(Comment, 'post') }),
  schemaOf('comment', { author: one(User, 'authorId', true), post: one(Post, 'postId', true) }),
];

export async function mikroOrmBlog() {
  const { file, remove, tables } = openBlog();
  const queries = [];
  const orm = await MikroORM.init({
    dbName: file,
    entities,
    colors: false,
    debug: ['query'],
    logger: (line) => queries.push(line),
  });
  await orm.em.execute('PRAGMA synchronous = OFF');
  let em;
  return {
    ...tables,
    queries,
    load: (table, id, populate = [], options = {}) =>
      (em = orm.em.fork()).findOne(CLASSES[table], id, { populate, ...options }),
    save(row, data) {
      em.assign(row, data, { mergeEmbeddedProperties: false });
      return em.flush();
    },
    close: () => orm.close().then(remove),
  };
}
