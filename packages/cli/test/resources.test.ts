import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { project } from './harness.js';

const CORE = createRequire(import.meta.url).resolve('@bylaw/core');
const REQUIRE = `const { defineResource } = require(${JSON.stringify(CORE)});`;
const IMPORT = `import { defineResource } from '${pathToFileURL(CORE.replace(/cjs$/, 'mjs'))}';`;

const DEFINITIONS = `
const users = defineResource({
  name: 'user',
  core: ['id', 'name', 'email', 'role'],
  closed: true,
  readOnly: ['id'],
  aliases: { owner: 'id' },
  properties: { email: { read: 'see_contact', write: 'is_self' }, role: { write: 'assign_role' } },
});
const posts = defineResource({
  name: 'post',
  core: ['id', 'draft'],
  closed: true,
  relations: { author: users, replies: { resource: () => posts, each: 'read_post' } },
});`;

const POLICY = `default: role:admin
is_self: target.owner == caller.id
see_contact: role:admin
assign_role: { rule: role:admin, message: Ask an admin. }
read_post: not target.draft
edit_user: rule:is_self and next.name != 'root'
delete_post: target.author.owner == caller.id
`;

const ANN = '--target ann.json --credentials {"id":"u1"}';

function app(files = {}) {
  const { bylaw, json } = project({
    'app.mjs': `${IMPORT}${DEFINITIONS}\nexport { posts };`,
    'policy.yaml': POLICY,
    'ann.json': '{"id":"u1","name":"Ann","email":"a@x","role":"member","hash":"h"}',
    ...files,
  });
  return {
    bare: bylaw,
    bylaw: (line, ...more) => bylaw(`${line} --resources app.mjs`, ...more),
    json: (line) => json(`${line} --resources app.mjs`),
  };
}

describe('--resources', () => {
  test('takes a CommonJS module that keeps the process alive', async () => {
    const code = `${REQUIRE}${DEFINITIONS}\nmodule.exports = { all: [posts] }; setInterval(() => {}, 1000);`;
    const { status, stdout } = await app({ 'app.cjs': code }).bare(
      'check read --property user.email --role admin --resources app.cjs',
    );
    expect([status, stdout]).toEqual([0, 'allowed: read\n']);
  });

  test.each([
    ['export const port = 80;', 'app.mjs exports no resource.'],
    [
      `${IMPORT} export default [1, 2].map(() => defineResource({ name: 'a', core: [] }));`,
      'two different resources are named "a"',
    ],
    [
      `${IMPORT} export default defineResource({ name: 'a', core: [], relations: { b: () => 1 } });`,
      'Cannot load app.mjs: The resource "a": the function of the relation "b"',
    ],
  ])('refuses %s', async (code, message) => {
    const { status, stderr } = await app({ 'app.mjs': code }).bylaw('lint');
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  });
});

test('lint points at a name that the resource lacks', async () => {
  const { json } = app({ 'policy.yaml': POLICY.replace('author.owner', 'author.onwer') });
  expect((await json('lint')).findings).toMatchObject([
    { code: 'unknown-property', line: 7, column: 28, hint: 'Did you mean "owner"?' },
  ]);
});

describe('a label', () => {
  test.each(['check', 'explain', 'who-can', 'matrix --role a --action'])(
    'does not lead into a related object in %s',
    async (command) => {
      const { status, stderr } = await app().bare(
        `${command.replace(/ |$/, ' --resources app.mjs ')}`.trim(),
        'read post.author.email',
      );
      expect([status, stderr]).toEqual([2, expect.stringContaining('Ask about "read user.email"')]);
    },
  );

  test('of another resource is not decided on the target of a matrix', async () => {
    const row = async (target) =>
      (
        await app({ 'p.json': '{"ann":{"id":"u1"}}' }).json(
          `matrix --personas p.json --target ${target}`,
        )
      ).rows.find(({ action }) => action === 'write user.email').cells;
    expect(await row('{"id":"u1","name":"Ann"}')).toEqual(['allowed']);
    expect(await row('{"id":"u1","draft":true}')).toEqual(['depends']);
  });

  test('says that a relation without "each" is sent', async () => {
    expect((await app().bylaw('check', 'each post.author')).status).toBe(0);
  });

  test('may name a place in a list', async () => {
    const code = `${IMPORT} export default defineResource({ name: 'a', core: ['keys'], properties: { 'keys.secret': false } });`;
    for (const path of ['keys.0.secret', 'keys[1].secret'])
      expect((await app({ 'app.mjs': code }).bylaw('check', `read a.${path}`)).status).toBe(1);
  });
});

describe('diff', () => {
  test('says who can now read a property', async () => {
    const edited = POLICY.replace('see_contact: role:admin', '$& or role:support');
    const { stdout } = await app({ 'new.yaml': edited }).bylaw('diff policy.yaml new.yaml');
    expect(stdout).toContain(`wider: read user.email
  a caller with the role support can now read user.email, for example:
    credentials {"roles":["support"]}
    target      {}

2 changes: 2 wider.`);
  });

  test('fails its gate where only a property opens', async () => {
    const { bare, bylaw } = app({ 'old.yaml': POLICY.replace('see_contact: role:admin\n', '') });
    const line = 'diff old.yaml policy.yaml --fail-on wider --json';
    const [without, given] = await Promise.all([bare(line), bylaw(line)]);
    expect([without.status, given.status]).toEqual([0, 1]);
    expect(JSON.parse(given.stdout).changes).toEqual([
      {
        action: 'read user.email',
        verdict: 'wider',
        gained: { credentials: { roles: ['admin'] }, target: {} },
        resource: 'user',
        path: 'email',
        use: 'read',
      },
    ]);
  });
});

test('matrix has rows for what the resources guard', async () => {
  const { stdout } = await app().bylaw('matrix --role admin,support --format csv');
  expect(stdout).toContain(
    '"each post.replies",depends,depends\n"read user.email",allowed,denied\n',
  );
});

describe('check', () => {
  test('shows the target through the resource that the action names', async () => {
    const line = 'check delete_post --target {"author":{"id":"u1"}} --credentials {"id":"u1"}';
    const { bare, bylaw } = app();
    const [without, given] = await Promise.all([bare(line), bylaw(line)]);
    expect([without.status, given.status]).toEqual([1, 0]);
  });

  test('decides each property of an object', async () => {
    const { decisions } = await app().json(`check --resource user ${ANN}`);
    expect(decisions.filter(({ allowed }) => !allowed).map(({ action }) => action)).toEqual([
      ...['read user.email', 'read user.hash'],
      ...['write user.id', 'write user.role', 'write user.hash'],
    ]);
    expect(decisions).toHaveLength(10);
  });

  test.each([
    ['{"name":"Anne"}', 0, 'allowed: edit_user\nallowed: merge user\n  changes: name\n'],
    ['{"name":"root"}', 1, 'denied: edit_user\nallowed: merge user\n  changes: name\n'],
    [
      '[{"op":"replace","path":"/role","value":"admin"}]',
      1,
      'allowed: edit_user\ndenied: patch user\n  Ask an admin.\n  refused: role\n',
    ],
  ])('decides the write %s', async (body, status, stdout) => {
    expect(await app().bylaw(`check edit_user ${ANN}`, '--body', body)).toMatchObject({
      status,
      stdout,
    });
  });

  test('asks the protections about a meta property of an open resource', async () => {
    const { bylaw } = app({
      'app.mjs': `${IMPORT} export default defineResource({ name: 'image', core: ['id'] });`,
      'protections.conf': '[.*]\ncreate = @\nread = @\nupdate = admin\ndelete = admin\n',
    });
    const { stdout } = await bylaw('check --resource image --target {"id":1,"x_os":"a"}');
    expect(stdout).toBe(
      'allowed: read image.id\nallowed: read image.x_os\nallowed: write image.id\ndenied: write image.x_os\n',
    );
  });

  test.each([
    ['check --resource usr', 'No resource is named "usr". Did you mean "user"?'],
    ['check --resource user --body {}', '--body needs the stored user in --target'],
    ['check read --property id', 'Say which resource has the property'],
  ])('refuses %s', async (line, message) => {
    expect(await app().bylaw(line)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  });
});

test('explain and who-can take a property', async () => {
  const { bylaw } = app();
  const [why, who] = await Promise.all([
    bylaw(`explain write --property email ${ANN}`),
    bylaw('who-can', 'read user.email'),
  ]);
  expect(why.stdout).toContain('write user.email: allowed\n✓ rule:is_self  policy.yaml:2');
  expect(who.stdout).toContain('- the caller has the role admin');
});
