import { beforeEach, expect, it } from 'vitest';
import type { Harness } from '../harness.js';
import {
  admin,
  ann,
  barePost,
  comment,
  comments,
  draft,
  enforcerWith,
  ownUser,
} from './fixture.js';
import { post, postRoute, publicComment, publicPost, publicUser, routesOf } from './fixture.js';
import { rules, serveGraph, spam, user, userRoute } from './fixture.js';

const DEPTH = 6;

/** A comment with a reply, which has a reply, and so on. */
function thread(one: object, depth: number): object {
  return depth === 0 ? one : { ...one, replies: [thread(one, depth - 1)] };
}

export function relationCases(harness: Harness): void {
  let sent: object;
  const handle = () => ({ body: sent });
  const commentRoute = routesOf(comments, comment);
  const app = serveGraph(
    harness,
    [
      userRoute('GET /users/:id', { handle }),
      postRoute('GET /posts/:id', { handle }),
      commentRoute('GET /comments/:id', { handle }),
      postRoute('GET /by-author/:id', { actions: 'by_author' }),
    ],
    () => ({
      options: enforcerWith({
        rules: { ...rules, by_author: 'target.author.id == caller.id' },
        limits: { depth: DEPTH },
      }),
    }),
  );
  beforeEach(() => void (sent = post));

  it('reads each related object as its own resource', async () => {
    expect(await app.read('GET /posts/p1')).toEqual(publicPost);
    expect(await app.read('GET /posts/p1', { as: ann })).toEqual({
      ...publicPost,
      author: ownUser,
    });
    expect(await app.read('GET /posts/p1', { as: admin })).toMatchObject({
      comments: [{ ip: comment.ip }, { text: spam.text }],
    });
  });

  it('asks `each` and the rules of properties at every depth', async () => {
    const reply = { ...comment, author: { ...user, posts: [draft, barePost] } };
    const discussed = { ...barePost, comments: [spam, { ...comment, replies: [spam, reply] }] };
    sent = { ...user, posts: [discussed, draft] };
    const shownReply = { ...publicComment, author: { ...publicUser, posts: [barePost] } };
    expect(await app.read('GET /users/ann')).toEqual({
      ...publicUser,
      posts: [{ ...barePost, comments: [{ ...publicComment, replies: [shownReply] }] }],
    });
  });

  it('omits a single object that fails `each`', async () => {
    sent = { ...comment, post: draft };
    expect(await app.read('GET /comments/c1')).toEqual(publicComment);
    expect(await app.read('GET /comments/c1', { as: ann })).toEqual({
      ...publicComment,
      post: draft,
    });
  });

  it('drops an item that lacks what `each` reads', async () => {
    sent = { ...barePost, comments: [{ id: 'c2', text: spam.text }] };
    expect(await app.read('GET /posts/p1')).toEqual({ ...barePost, comments: [] });
  });

  it.each([
    { author: 'ann', comments: ['c1', 2] },
    { author: null, comments: null },
    { comments: [] },
    {},
  ])('passes ids, null and nothing as they are: %j', async (related) => {
    sent = { ...barePost, ...related };
    expect(await app.read('GET /posts/p1')).toEqual(sent);
  });

  it('leaves out a promise', async () => {
    sent = { ...barePost, author: Promise.resolve(user), comments: Promise.resolve([spam]) };
    expect(await app.read('GET /posts/p1')).toEqual(barePost);
  });

  it('sends an object twice that two relations share', async () => {
    sent = { ...post, comments: [{ ...comment, author: user }] };
    expect(await app.read('GET /posts/p1')).toEqual({
      ...publicPost,
      comments: [{ ...publicComment, author: publicUser }],
    });
  });

  it('fails, and logs why, if a relation holds another kind of object', async () => {
    sent = { ...barePost, author: { profile: user } };
    await app.expectFailure('GET /posts/p1');
    expect(app.log).toContainEqual(expect.stringContaining('post.author'));
  });

  it('fails on a cycle', async () => {
    const author = { ...user, posts: [] as object[] };
    author.posts.push((sent = { ...barePost, author }));
    await app.expectFailure('GET /posts/p1');
  });

  it('follows relations as deep as the limit, and fails past it', async () => {
    sent = thread(comment, DEPTH);
    expect(await app.read('GET /comments/c1')).toEqual(thread(publicComment, DEPTH));
    sent = thread(comment, DEPTH + 1);
    await app.expectFailure('GET /comments/c1');
  });

  it("lets a route's rule read a related object", async () => {
    expect(await app.read('GET /by-author/p1', { as: ann })).toMatchObject(barePost);
    expect(await app.refusal('GET /by-author/p1', {})).toMatchObject({ action: 'by_author' });
  });
}
