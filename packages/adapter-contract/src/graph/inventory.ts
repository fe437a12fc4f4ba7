import { expect, it, onTestFinished } from 'vitest';
import type { Harness, RouteSpec } from '../harness.js';
import { done, specOf, type Settings } from '../serve.js';
import { enforcerWith, postRoute, posts, userRoute, users } from './fixture.js';

const OF_POSTS = {
  'author.email': { read: 'see_contact' },
  'author.password': { read: false },
  'author.notes': { read: 'is_staff' },
  'author.token': { read: false },
  'author.address.street': { read: 'is_self' },
  'author.phones.number': { read: 'is_self' },
  'comments.ip': { read: 'is_staff' },
};
const OF_USERS = { ...users.properties, 'posts.comments.ip': { read: 'is_staff' } };

export function inventoryCases(harness: Harness): void {
  async function entriesOf(routes: RouteSpec[], statements?: Settings['statements']) {
    const host = await harness.start(specOf(routes, { options: enforcerWith(), statements }));
    onTestFinished(() => host.close());
    return host.inventory?.().map(({ resource, properties }) => [resource, properties]);
  }

  it("has the rules of a route's properties, and those for reading its relations", async () => {
    expect(await entriesOf([userRoute('PATCH /users/:id'), postRoute('GET /posts/:id')])).toEqual([
      ['user', OF_USERS],
      ['post', OF_POSTS],
    ]);
  });

  it.each([undefined, '/v1'])('has them under statements, with the mount %s', async (mount) => {
    const paths = ['/v1/users', '/v1/users/:id', '/v1/users/:id/posts/:post', '/v1/health'];
    const routes = paths.map((path): RouteSpec => ({ method: 'get', path, handle: done }));
    const resources = {
      users: { resource: users, path: '/v1/users' },
      posts: { resource: posts, path: '/v1/users/:user/posts' },
    };
    expect(await entriesOf(routes, { mount, resources })).toEqual([
      ['user', OF_USERS],
      ['user', OF_USERS],
      ['post', OF_POSTS],
      [undefined, undefined],
    ]);
  });
}
