import { describe, expect, test } from 'vitest';
import { run, sampleOf } from './support/run.js';

type Edit = [from: string | RegExp, to: string];

/** Serves a section's sample, and asks for `/me` as each user in turn. `''` is no one. */
async function visit(section: string, users: string[], ...edits: Edit[]) {
  const output = await run(`${sampleOf('docs/caches.md', section, ...edits)}
    import { start } from './context/caches/${section.toLowerCase()}.js';
    import { once } from 'node:events';
    const server = await start(${section === 'NestJS' ? 'CallerCacheInterceptor' : ''});
    if (!server.listening) await once(server, 'listening');
    const answers = [];
    for (const user of ${JSON.stringify(users)}) {
      const headers = { 'x-user': user, ...(answers[0]?.etag === 'tag' && { 'if-none-match': 'tag' }) };
      const response = await fetch('http://127.0.0.1:' + server.address().port + '/me', { headers });
      const { 'cache-control': control, etag } = Object.fromEntries(response.headers);
      answers.push({ got: response.ok ? await response.json() : response.status, control, etag });
    }
    process.stdout.write('ANSWERS' + JSON.stringify(answers), () => process.exit());`);
  const [log, printed] = output.split('ANSWERS');
  const answers = JSON.parse(printed);
  return {
    log,
    got: answers.map(({ got }) => got),
    controls: answers.map(({ control }) => control),
  };
}

const ann = { user: 'ann', read: 1 };
const bob = { user: 'bob', read: 2 };
const WITHOUT_CALLER: Edit = [/(?<=enforcer\.version), [\w.?]*credentials/, ''];

describe.each(['Express', 'Koa', 'Fastify', 'NestJS'])('the sample for %s', (section) => {
  test('caches for each caller, and decides every request', async () => {
    const { log, got } = await visit(section, ['ann', 'bob', 'ann', 'bob', 'banned', '']);
    expect(got).toEqual([ann, bob, ann, bob, 403, 401]);
    expect(log).toBe('');
  });

  test("gives out another caller's record without the credentials in its key", async () => {
    const { got } = await visit(section, ['ann', 'bob', 'banned'], WITHOUT_CALLER);
    expect(got).toEqual([ann, ann, 403]);
  });
});

test.each(['Koa', 'Fastify'])(
  'the sample for %s marks a miss and a hit as private',
  async (section) => {
    expect((await visit(section, ['ann', 'ann'])).controls).toEqual(['private', 'private']);
  },
);

test('apicache under app.use answers before the guard', async () => {
  const { got } = await visit(
    'Express',
    ['ann', ''],
    WITHOUT_CALLER,
    ["cache('1 minute'), ", ''],
    ['app.get(', "app.use(cache('1 minute')).get("],
  );
  expect(got).toEqual([ann, ann]);
});

test('apicache drops "private" from a hit', async () => {
  const headers: Edit = ['statusCodes:', "headers: { 'cache-control': 'private' }, statusCodes:"];
  const { controls } = await visit('Express', ['ann', 'ann'], headers);
  expect(controls).toEqual(['private', expect.stringMatching(/^max-age=\d+$/)]);
});

test('@fastify/caching answers a known tag before the guard', async () => {
  const tagged: Edit = ['(request) => {', "(request, reply) => { reply.etag('tag');"];
  expect((await visit('Fastify', ['ann', 'banned'], tagged)).got).toEqual([ann, 304]);
});

test("Nest's own trackBy is logged, and one that only calls it is not", async () => {
  const own = await visit('NestJS', ['ann', 'bob'], ['async trackBy', 'async unused']);
  expect(own.got).toEqual([ann, ann]);
  expect(own.log).toContain('ProfilesController.me');
  const meant = await visit('NestJS', ['ann', 'bob'], [/return key &&.*/, 'return key;']);
  expect(meant).toMatchObject({ got: [ann, ann], log: '' });
});
