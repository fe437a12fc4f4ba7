import assert from 'node:assert/strict';
import { createEnforcer, defineResource } from '@bylaw/core';
import type { Settings, Suite } from '../harness.js';
import { judge, parsed, race } from '../race.js';

const users = defineResource({
  name: 'user',
  core: ['id', 'name', 'email', 'password'],
  closed: true,
  properties: { email: { read: 'see_contact' }, password: { read: false } },
});
const comments = defineResource({
  name: 'comment',
  core: ['id', 'text', 'author_id', 'hidden'],
  closed: true,
});
const posts = defineResource({
  name: 'post',
  core: ['id', 'title', 'body', 'author_id'],
  closed: true,
  relations: { author: users, comments: { resource: comments, each: 'read_comment' } },
});
const pages = defineResource({ name: 'page', core: [], closed: true, relations: { posts } });

const enforcer = createEnforcer({
  rules: {
    see_contact: 'target.id == caller.id or role:support',
    read_comment: 'not target.hidden or target.author_id == caller.id',
  },
});

function postOf(id: number): Record<string, unknown> {
  const author = id % 20;
  return {
    id,
    title: `Post ${id}`,
    body: `The text of post ${id}, which is a sentence or so long.`,
    author_id: author,
    author: { id: author, name: `User ${author}`, email: `u${author}@example.com`, password: 'x' },
    comments: Array.from({ length: 10 }, (_, n) => ({
      id: id * 10 + n,
      text: `Comment ${n} on post ${id}`,
      author_id: n,
      hidden: n === 9,
    })),
  };
}

/** Gives the time for one post. */
function measure(count: number, settings: Settings): number {
  const page = parsed({ posts: Array.from({ length: count }, (_, id) => postOf(id)) });
  const read = (): object => enforcer.for({ id: 1, roles: [] }).read(pages, page);
  const result = read();
  const text = JSON.stringify(result);
  assert.equal(text.match(/"email"/g)?.length, count / 20);
  assert.equal(text.match(/"text"/g)?.length, count * 9);
  assert.ok(!text.includes('password'));

  const repeated = (work: () => unknown) => (times: number) => {
    let done = 0;
    for (let n = 0; n < times; n += 1) if (work()) done += 1;
    return done;
  };
  console.log(`  ${count.toLocaleString('en-US')} posts, each with an author and 10 comments:`);
  const [bylaw = NaN] = race(
    [
      { name: 'Bylaw, access.read', run: repeated(read) },
      { name: 'JSON.stringify of the result', run: repeated(() => JSON.stringify(result)) },
    ],
    settings,
  );
  return bylaw / count;
}

export const run: Suite = (settings) => {
  const [few = NaN, , many = NaN] = [100, 1000, 10_000].map((count) => measure(count, settings));
  return Promise.resolve(judge('Times the cost of a post among 100', many / few, { most: 2 }));
};
