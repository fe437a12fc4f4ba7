import { beforeEach, expect, it } from 'vitest';
import type { Harness } from '../harness.js';
import { answering, barePost, comment, crud, denial, enforcerWith, patching } from './fixture.js';
import { postRoute, publicComment, publicUser, rules, serveGraph, spam } from './fixture.js';
import { user, userRoute } from './fixture.js';

export function asynchronousCases(harness: Harness): void {
  /** What the check says yes to. Without any, it fails. */
  let allowed: string[] | undefined;
  let asked: string[];
  beforeEach(() => void ([allowed, asked] = [[], []]));

  async function directory(question: string): Promise<boolean> {
    asked.push(question);
    await new Promise(setImmediate);
    if (!allowed) throw new Error('The directory is down.');
    return allowed.includes(question);
  }
  const bob = { id: 'bob', email: 'hidden-bob@example.com' };
  const discussed = {
    ...barePost,
    author: user,
    comments: [
      { ...comment, author: bob },
      { ...spam, author: { ...bob, id: 'cy' } },
    ],
  };
  const app = serveGraph(
    harness,
    [
      ...crud(userRoute, '/users'),
      userRoute('POST /bulk', { options: { bulk: true } }),
      postRoute('GET /posts/:id', answering(discussed)),
    ],
    () => ({
      options: enforcerWith({
        rules: {
          ...rules,
          see_contact: 'directory:contact-%(id)s',
          read_comment: 'directory:%(id)s',
          assign_role: 'directory:assign-%(name)s',
        },
        checks: { directory },
      }),
    }),
  );

  it('waits for `each` and for property rules, and asks once about what is sent', async () => {
    allowed = ['c1', 'contact-bob'];
    expect(await app.read('GET /posts/p1')).toEqual({
      ...barePost,
      author: publicUser,
      comments: [{ ...publicComment, author: bob }],
    });
    expect(asked.sort()).toEqual(['c1', 'c2', 'contact-ann', 'contact-bob']);
  });

  it('hides what a failing check guards', async () => {
    allowed = undefined;
    const shown = await app.read('GET /posts/p1');
    expect(shown).toEqual({ ...barePost, author: publicUser, comments: [] });
  });

  it.each([
    ['POST /users', { body: { name: 'Ann', role: 'admin' } }],
    ['POST /bulk', { body: [{ name: 'Ann', role: 'admin' }] }],
    ['PATCH /users/ann', { body: { role: 'admin' } }],
    ['PUT /users/ann', { body: { ...publicUser, role: 'admin' } }],
    ['PATCH /users/ann', patching({ op: 'replace', path: '/role', value: 'admin' })],
  ])('waits for the rule of a write in %s of %j', async (line, sending) => {
    expect(await app.refusal(line, sending)).toEqual(denial('role', 'assign_role'));
    allowed = undefined;
    expect(await app.refusal(line, sending)).toEqual(denial('role', 'assign_role'));
    allowed = ['assign-Ann'];
    expect((await app.write(line, sending)).data).toMatchObject({ role: 'admin' });
  });

  it('does not ask about a property that a write leaves alone', async () => {
    await app.write('PUT /users/ann', { body: { ...publicUser, name: 'A' } });
    expect(asked.filter((one) => one.startsWith('assign'))).toEqual([]);
  });
}
