// One blog for every ORM. Each model's `toJSON` hides `approved` of a comment, and nothing else.
import { createEnforcer, defineResource } from '@bylaw/core';
import { createPipeline } from '@bylaw/core/http';
import { openDatabase } from '../sqlite.js';

const user = (id, name) => ({
  id,
  name,
  email: `${name}@example.com`,
  role: 'member',
  password: `password-of-${name}`,
  address: { street: `street-of-${name}`, city: 'Oslo' },
  phones: [
    { id: 'a', kind: 'home', pin: `first-pin-of-${name}` },
    { id: 'b', kind: 'work', pin: `second-pin-of-${name}` },
  ],
  token: `token-of-${name}`,
});

export const ROWS = {
  user: [user(1, 'ann'), user(2, 'bob')],
  post: [
    { id: 10, title: 'Out', authorId: 1, status: 'published', notes: 'notes-of-10', token: 't' },
    { id: 11, title: 'Soon', authorId: 1, status: 'draft', notes: 'notes-of-11', token: 't' },
  ],
  comment: [
    { id: 20, text: 'Nice', postId: 10, authorId: 2, approved: 'yes', token: 't' },
    { id: 21, text: 'Spam', postId: 10, authorId: 2, approved: 'no', token: 't' },
  ],
};

export const isJsonColumn = (name) => name === 'address' || name === 'phones';
export const isNumberColumn = (name) => name === 'id' || name.endsWith('Id');
export const columnsOf = (table) => Object.keys(ROWS[table][0]);

export const log = [];
export const enforcer = createEnforcer({
  rules: {
    use: '@',
    is_self: 'id:%(user_id)s',
    assign_role: 'role:admin',
    read_post: "target.status == 'published' or target.owner == caller.id",
    read_comment: "target.approved == 'yes' or target.authorId == caller.id",
    see_notes: 'rule:is_self on target.author',
    wrote_a_post: 'caller.id in target.posts.owner',
    moderate: 'target.post.author.user_id == caller.id',
  },
  protections: ['[^token$]', '[.*]']
    .map((header, index) =>
      ['create', 'read', 'update', 'delete'].reduce(
        (text, operation) => `${text}${operation} = ${'!@'[index]}\n`,
        `${header}\n`,
      ),
    )
    .join(''),
  logger: { warn: (line) => log.push(line), error: (line) => log.push(line) },
});

export const [ANN, BOB, EVE] = [1, 2, 3].map((id) => ({ id, roles: ['member'] }));

/** `token` is in no `core`. Closed resources do not list it, and open ones protect it. */
export function resourcesOf(closed) {
  const core = (table) => columnsOf(table).filter((name) => name !== 'token');
  const users = defineResource({
    name: 'user',
    core: core('user'),
    closed,
    readOnly: ['id'],
    aliases: { user_id: 'id' },
    properties: {
      email: 'is_self',
      role: { write: 'assign_role' },
      password: { read: false, write: 'is_self' },
      'address.street': 'is_self',
      'phones.pin': false,
    },
    relations: {
      posts: { resource: () => posts, each: 'read_post' },
      comments: { resource: () => comments, each: 'read_comment' },
    },
  });
  const comments = defineResource({
    name: 'comment',
    core: core('comment'),
    closed,
    readOnly: ['id', 'postId', 'authorId', 'approved'],
    relations: { author: users, post: { resource: () => posts, each: 'read_post' } },
  });
  const posts = defineResource({
    name: 'post',
    core: core('post'),
    closed,
    readOnly: ['id', 'authorId'],
    aliases: { owner: 'authorId' },
    properties: { notes: 'see_notes' },
    relations: { author: users, comments: { resource: comments, each: 'read_comment' } },
  });
  return { users, posts, comments };
}

const pipeline = createPipeline(
  { enforcer },
  {
    credentials: ({ caller }) => caller,
    message: () => ({ method: 'GET', headers: {} }),
    path: () => '/',
    params: () => ({}),
    body: () => undefined,
  },
);

/** The function through which a guarded route sends its response. */
export function filterFor(caller, resource, options = {}) {
  const route = { actions: 'use', resource, options: { target: () => ({}), ...options } };
  return pipeline.route(route).admit({ caller }).filter;
}

/** The tables, which a test fills and reads with plain SQL, so that no ORM's view is trusted. */
export function openBlog() {
  const { db, file, remove } = openDatabase();
  for (const table of Object.keys(ROWS)) {
    const typeOf = (name) =>
      isNumberColumn(name) ? 'INTEGER' : isJsonColumn(name) ? 'JSON' : 'TEXT';
    const columns = columnsOf(table).map((name) => `${name} ${typeOf(name)}`);
    db.exec(`CREATE TABLE ${table} (${columns}, PRIMARY KEY (id))`);
  }
  const convert = (row, change) =>
    Object.entries(row).map(([name, value]) => [name, isJsonColumn(name) ? change(value) : value]);
  const tables = {
    reset() {
      for (const [table, rows] of Object.entries(ROWS)) {
        const marks = columnsOf(table).map(() => '?');
        const statement = db.prepare(`REPLACE INTO ${table} VALUES (${marks})`);
        for (const row of rows) statement.run(convert(row, JSON.stringify).map(([, one]) => one));
      }
    },
    rows: () =>
      Object.fromEntries(
        Object.keys(ROWS).map((table) => {
          const rows = db.prepare(`SELECT * FROM ${table}`).all();
          return [table, rows.map((row) => Object.fromEntries(convert(row, JSON.parse)))];
        }),
      ),
  };
  return { db, file, remove, tables };
}

/** Turns `['posts.author']` into what `wrap` makes of each relation and of those below it. */
export function treeOf(paths, wrap) {
  const names = [...new Set(paths.map((path) => path.split('.')[0]))];
  return names.map((name) => {
    const below = paths.filter((path) => path.startsWith(`${name}.`));
    return wrap(
      name,
      treeOf(
        below.map((path) => path.slice(name.length + 1)),
        wrap,
      ),
    );
  });
}
