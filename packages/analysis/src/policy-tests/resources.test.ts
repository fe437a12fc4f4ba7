import { createEnforcer, defineResource } from '@bylaw/core';
import { describe, expect, it } from 'vitest';
import { runPolicyTests } from './run.js';

const POLICY = {
  rules: {
    is_self: 'target.id == caller.id',
    see_contact: 'rule:is_self or role:support',
    assign_role: "role:admin and next.role != 'owner'",
    read_post: 'not target.draft or target.author_id == caller.id',
    read_comment: 'not target.spam or https://moderators.example.com/%(id)s',
    edit_user: "rule:is_self and next.name != 'root'",
    sign_up: "next.name != 'root'",
  },
  protections: '[^x_]\ncreate=admin\nread=admin\nupdate=admin\ndelete=admin',
  statements: [{ id: 'all', principal: 'member', action: '*', resource: { path: '/users' } }],
};
const DEFINITIONS = `resources:
  user:
    core: [id, name, email, role, password, address, phones]
    closed: true
    readOnly: [id]
    properties:
      email: { read: see_contact, create: true }
      role: { write: assign_role }
      password: { read: false, create: true, write: is_self }
      address.street: is_self
      phones.number: see_contact
    relations:
      posts: { resource: post, each: read_post }
      pinned: { resource: post, each: read_post }
  post:
    core: [id, title, author_id, draft]
    closed: true
    relations:
      author: user
      comments: { resource: { core: [id, spam] }, each: read_comment }
`;
const FIXTURES = `personas:
  ann: { id: ann, roles: [member] }
  bob: { id: bob, roles: [member] }
  admin: { id: ada, roles: [admin] }
targets:
  ann:
    { id: ann, name: Ann, email: a@example.com, role: member, password: p, token: t,
      address: { city: Oslo, street: Storgata }, phones: [{ kind: home, number: 1 }, { kind: work }],
      pinned: { id: p1, author_id: ann, draft: true },
      posts: [{ id: p1, author_id: ann, draft: true, title: A }, { id: p2, author_id: ann, draft: false, title: B }] }
  post:
    { id: p2, author: { id: ann, name: Ann, email: e },
      comments: [{ id: c1, spam: true }, { id: c2, spam: false, x_ip: 1 }] }
`;
const HEAD = `version: 1\n${DEFINITIONS}${FIXTURES}cases:\n`;
const LINE = HEAD.split('\n').length;
const USER = 'resource: user, target: ann';
const POST = "resource: post, target: post, answers: { 'https://moderators.example.com/c1'";

const run = (text, options?) => runPolicyTests(createEnforcer(POLICY), text, 't.yaml', options);
const runCase = (fields) => run(`${HEAD}  - { ${fields} }`);
const messagesOf = ({ results }) =>
  results.flatMap(({ failures }) => failures.map(({ message }) => message));
const mistakes = (promise) => promise.then(expect.unreachable, (error) => error.diagnostics);

describe('a read', () => {
  it.each([
    `as: ann, ${USER}, visible: [id, name, email, role, address, phones, pinned, posts], dropped: []`,
    `as: bob, ${USER}, hidden: [email, password, token, address.street, phones.number, pinned]`,
    `as: bob, ${USER}, visible: [id, name, role, address.city, phones.kind, posts]`,
    `as: bob, ${USER}, dropped: [pinned, posts.0], hidden: posts.0.title`,
    `as: bob, ${POST}: false }, dropped: comments.0, visible: [id, author.id, author.name, comments.id, comments.spam]`,
    `as: bob, ${POST}: true }, dropped: [], hidden: [author.email, comments.x_ip]`,
    `as: bob, ${USER}, allow: read /users/ann, hidden: email, dropped: [pinned, posts.0]`,
    'as: bob, resource: { core: [a.b, a], properties: { a.b: false } }, target: { a.b: 1, a: { b: 2 } }, hidden: a.b',
  ])('passes: %s', async (fields) => {
    expect(await runCase(fields)).toMatchObject({ passed: true, results: [{ failures: [] }] });
  });

  it.each([
    [
      `as: ann, ${USER}, hidden: phones.number`,
      'ann: phones.0.number is visible, but should be hidden',
    ],
    [
      `as: bob, ${USER}, hidden: posts.title`,
      'bob: posts.1.title is visible, but should be hidden',
    ],
    [
      `as: bob, ${USER}, visible: [id, name, role, phones, posts, address.city, address.street]`,
      'bob: address.street is hidden, but should be visible',
    ],
    [
      `as: ann, ${POST}: true }, visible: [id, comments, author.id, author.name]`,
      'ann: author.email is visible, but should be hidden',
    ],
    [
      `as: admin, ${POST}: true }, visible: [id, author, comments.id, comments.spam]`,
      'admin: comments.1.x_ip is visible, but should be hidden',
    ],
    [
      `as: bob, ${POST}: false }, visible: [id, author, comments.0.id]`,
      'bob: comments.0 is dropped, but should be visible',
    ],
    [`as: bob, ${USER}, dropped: pinned`, 'bob: posts.0 is dropped, but should be sent'],
    [`as: ann, ${USER}, dropped: posts.0`, 'ann: posts.0 is visible, but should be dropped'],
    [
      'as: bob, resource: post, target: post, dropped: comments.0',
      'bob: the policy asks "https://moderators.example.com/c1", which is not under "answers"',
    ],
  ])('fails: %s', async (fields, message) => {
    expect(messagesOf(await runCase(fields))).toEqual([message]);
  });

  it('is explained by the rule of the property', async () => {
    const { results } = await runCase(`as: ann, ${POST}: true }, hidden: author.email`);
    expect(results[0].failures).toMatchObject([
      { line: LINE, explanation: expect.stringMatching(/see_contact[^]*target.id == caller.id/) },
    ]);
  });
});

describe('a write', () => {
  const create = 'as: bob, resource: user, mode: create';

  it.each([
    `as: ann, ${USER}, body: { password: new }, write: allowed`,
    `as: ann, ${USER}, body: { name: Anna, role: member, posts: [] }, write: { changed: name }`,
    `as: ann, ${USER}, body: { role: admin }, write: { refused: role, action: assign_role }`,
    `as: admin, ${USER}, body: { role: owner }, write: 403`,
    `as: admin, ${USER}, body: { role: admin }, write: { changed: [role] }`,
    `as: bob, ${USER}, body: { id: x, address: { street: x } }, write: { refused: [address.street, id] }`,
    `as: bob, ${USER}, mode: replace, body: { name: Ann, address: { city: Oslo } }, write: { changed: [] }`,
    `as: ann, ${USER}, body: { token: mine }, write: invalid`,
    `as: ann, ${USER}, body: [{ op: replace, path: /name, value: Anna }], write: { changed: name }`,
    `as: ann, ${USER}, mode: patch, body: [{ op: remove, path: /posts/0 }], write: 400`,
    `as: ann, ${USER}, body: [{ op: test, path: /name, value: Eve }], write: conflict`,
    `${create}, body: { name: Bob, email: e, password: p }, write: allowed, allow: sign_up`,
    `${create}, body: { name: root }, write: allowed, deny: sign_up`,
    `${create}, body: { role: admin }, write: { action: assign_role }`,
    'as: bob, resource: user, create: true, body: { posts: [] }, write: invalid',
    `as: ann, ${USER}, body: { name: root }, write: allowed, deny: edit_user`,
    `as: ann, ${USER}, body: { role: admin }, write: refused, allow: edit_user`,
    `as: ann, ${USER}, body: { role: admin }, deny: update /users/ann, write: { refused: role }`,
    `as: ann, ${USER}, body: { token: x }, deny: update /users/ann, write: invalid`,
    `as: ann, ${USER}, body: [{ op: add, path: /role, value: admin }], deny: update /users/ann`,
    `as: admin, ${USER}, body: { name: x }, deny: update /users/ann, write: { action: update }`,
    'as: bob, resource: user, body: { password: p }, allow: create /users, write: allowed',
  ])('passes: %s', async (fields) => {
    expect(await runCase(fields)).toMatchObject({ passed: true, results: [{ failures: [] }] });
  });

  it.each([
    ['{ role: admin }', 'allowed', 'refused for role by assign_role, but should be allowed'],
    ['{ name: A }', 'refused', 'allowed with a change to name, but should be refused'],
    ['{ token: t }', 'refused', 'invalid (400), but should be refused'],
    ['{ id: x }', 'invalid', 'refused for id, but should be invalid (400)'],
    [
      '{ name: Ann }',
      '{ changed: name }',
      'allowed with no change, but should be allowed with a change to name',
    ],
    [
      '{ id: x, role: a }',
      '{ refused: role }',
      'refused for id, role by assign_role, but should be refused for role',
    ],
    [
      '{ role: a }',
      '{ action: is_self }',
      'refused for role by assign_role, but should be refused by is_self',
    ],
  ])('fails: %s is not %s', async (body, write, message) => {
    const report = await runCase(`as: ann, ${USER}, body: ${body}, write: ${write}`);
    expect(messagesOf(report)).toEqual([`ann: the write is ${message}`]);
  });

  it('does not take a 400 for a denial that the case expects', async () => {
    const report = await runCase(`as: ann, ${USER}, body: { token: x }, deny: update /users/ann`);
    expect(messagesOf(report)).toEqual([
      'ann: cannot be decided: The user has no property "token".',
    ]);
  });
});

it('covers the rules and the sections that a read or a write reaches', async () => {
  const gaps = async (fields) => (await runCase(fields)).coverage.gaps.map((gap) => gap.message);
  const unreached = (messages) => messages.flatMap((one) => /reaches "(.*)"/.exec(one)?.[1] ?? []);
  const read = await gaps(`as: bob, ${POST}: false }, dropped: comments.0`);
  expect(unreached(read)).toEqual(['assign_role', 'read_post', 'edit_user', 'sign_up']);
  expect(read).toContain('in "see_contact", role:support never passes');
  expect(read).not.toContain('in "see_contact", role:support never fails');
  expect(read).not.toContain('the section [^x_] decides no case');

  const write = await gaps(`as: admin, ${USER}, body: { role: owner }, write: refused`);
  expect(write.filter((one) => one.includes('assign_role'))).toEqual([
    'in "assign_role", role:admin never fails',
    `in "assign_role", next.role != 'owner' never passes`,
  ]);
});

describe('a mistake', () => {
  /** The place of the first `part` in a line. */
  const placeOf = (text, line, part) => ({
    file: 't.yaml',
    line,
    column: text.split('\n')[line - 1].indexOf(part) + 1,
  });

  it.each([
    ['properties: { emial: false }', 'emial', '"email"'],
    ['properties: { id: true, email.0: false }', 'email.0', 'runs through lists'],
    ['properties: { email: { raed: false } }', 'raed', '"read"'],
    ['properties: { email: see_contcat }', 'see_contcat', '"see_contact"'],
    ['properties: { email: { read: null } }', 'null', 'one action, true or false'],
    ['properties: { email: [is_self] }', '[is_self]', 'one action, true or false'],
    ['properties: [email.x]', '[email.x]', 'must be a mapping'],
    ['relations: { boss: usr }', 'usr', '"user"'],
    ['relations: { boss: [user] }', '[user]', 'must be text'],
    ['relations: { boss: { resource: user, each: nope } }', 'nope', 'Add a rule'],
    ['relations: { boss: { each: is_self } }', '{ each', 'lacks "resource"'],
    ['relations: { boss: user }, properties: { boss.id: false }', 'boss.id', 'related resource'],
    ['closed: "true"', '"true"', 'closed'],
    ['closed: true, meta: extra', 'extra', 'no meta properties'],
    ['readOnly: [id, di]', 'di]', 'not a core property'],
  ])('in a definition has its place: %s', async (fields, part, words) => {
    const text = `version: 1\nresources:\n  user: { core: [id, email], ${fields} }\ncases: [{ as: {}, target: { boss: {} }, hidden: boss }]`;
    const found = await mistakes(run(text));
    expect(found).toMatchObject([placeOf(text, 3, part)]);
    expect(`${found[0].message} ${found[0].hint}`).toContain(words);
  });

  it.each([
    [`${USER}, hidden: address.stret`, 'address.stret', '"address.street"'],
    [`${USER}, hidden: posts.2.title`, 'posts.2', 'no property'],
    [`${USER}, dropped: "posts[0]"`, '"posts', 'comments.0'],
    [`${USER}, dropped: posts`, 'posts', 'comments.0'],
    [`${USER}, dropped: phones.0`, 'phones.0', 'with "each"'],
    [`${USER}, write: allowed`, 'allowed', 'Add "body"'],
    [`${USER}, body: {}, write: alowed`, 'alowed', '"allowed"'],
    [`${USER}, body: {}, write: { changed: a, refused: b }`, '{ changed', 'either'],
    [`${USER}, body: {}, write: { role: admin }`, 'role', 'unknown key'],
    [`${USER}, body: {}, mode: put, write: allowed`, 'put', 'replace'],
    [`${USER}, body: {}, mode: patch, write: allowed`, '{}', 'must be a list'],
    [`${USER}, body: {}, mode: replace, allow: create /users`, 'replace', 'no create'],
    [`${USER}, body: {}, allow: edit_user`, '{}', 'add "write"'],
    ['resource: user, body: {}, write: allowed', '{}', 'Add "target"'],
    ['target: ann, body: {}, write: allowed', 'allowed', 'Add "resource"'],
  ])('in a case has its place: %s', async (fields, part, words) => {
    const text = `${HEAD}  - { as: bob, ${fields} }`;
    const found = await mistakes(run(text));
    expect(found).toMatchObject([placeOf(text, LINE, part)]);
    expect(`${found[0].message} ${found[0].hint}`).toContain(words);
  });
});

describe("the app's resources", () => {
  const definition = { name: 'user', core: ['id', 'email'], closed: true };
  const user = defineResource({ ...definition, properties: { email: 'see_contact' } });
  const post = defineResource({ name: 'post', core: ['id'], relations: { author: () => user } });
  const runWith = (resources, text) => run(`version: 1\n${text}`, { resources });
  const hiding = (fields) => `cases: [{ as: { id: b }, ${fields} }]`;

  it.each([
    [[post], hiding('resource: user, target: { id: a, email: e }, hidden: email')],
    [[user], hiding('target: { id: a, email: e }, hidden: email')],
    [
      [post],
      `resources: { page: { core: [], relations: { by: user } } }\n${hiding('target: { by: { id: a, email: e } }, hidden: by.email')}`,
    ],
  ])('can be named by the file (%#)', async (resources, text) => {
    expect(await runWith(resources, text)).toMatchObject({ passed: true });
  });

  it('are not shadowed by a copy in the file', async () => {
    const found = await mistakes(runWith([post], 'resources:\n  user: { core: [id] }'));
    expect(found).toMatchObject([{ code: 'duplicate-key', line: 3, column: 3 }]);
  });

  it('must name actions that have rules, or every "hidden" would pass', async () => {
    const wrong = defineResource({ ...definition, properties: { email: 'see_contacts' } });
    const found = await mistakes(runWith([wrong], hiding('target: { email: e }, hidden: email')));
    expect(found).toMatchObject([
      { message: '"email" of the user: unknown action "see_contacts"', line: 2 },
    ]);
  });

  it.each([[[definition]], [{ user }], [[user, defineResource(definition)]]])(
    'are checked (%#)',
    async (resources) => {
      await expect(runWith(resources, '')).rejects.toThrow(/what defineResource returns|Two diff/);
    },
  );
});
