import { describe, expect, it } from 'vitest';
import { EXAMPLES } from '../examples/examples.js';
import { recognise } from '../workspace/recognise.js';
import { FIRST_VIEW, NO_ACTION, withTexts } from '../workspace/workspace.js';
import { changes } from './changes.js';
import { survey } from './survey.js';

const BLOG = EXAMPLES.find(({ title }) => title === 'Blog').workspace.draft;
const REMOTE = 'https://checks.invalid/x';

function ask(texts = {}, view = {}) {
  const draft = withTexts(BLOG, texts);
  return survey({ draft, baseline: draft, ...FIRST_VIEW, ...view });
}
const withRule = (name, rule) => ({
  rules: BLOG.texts.rules.replace(new RegExp(`^${name}: .*`, 'm'), `${name}: ${rule}`),
});
const lostBy = ({ results }, name) =>
  results.sights.sights
    .find(({ persona }) => persona === name)
    .properties.filter(({ fate }) => fate !== 'shown')
    .map(({ path, fate, reason }) => [path, fate, reason].join(' ').trim());
const writesIn = ({ results }) =>
  Object.fromEntries(results.writes.writes.map(({ persona, result }) => [persona, result]));

describe('a read', () => {
  const always = ['spam_score stripped not listed', 'author.password stripped'];

  it('marks what each persona loses, at any depth', () => {
    const found = ask();
    expect(lostBy(found, 'ann')).toEqual([...always, 'comments.1 dropped read_comment']);
    expect(lostBy(found, 'editor')).toEqual([
      always[0],
      'author.email stripped see_contact',
      always[1],
      'author.address.street stripped is_self',
    ]);
  });

  it('leaves open what a remote check decides', () => {
    expect(lostBy(ask(withRule('see_contact', REMOTE)), 'ann')).toContain(
      'author.email unknown see_contact',
    );
    expect(lostBy(ask(withRule('read_comment', `target.published or ${REMOTE}`)), 'ann')).toEqual([
      ...always,
      'comments.1 unknown read_comment',
    ]);
  });

  it('asks protections about no key of a closed resource, and about no relation', () => {
    const protections = '[.*]\ncreate = @\nread = @\nupdate = @\ndelete = @';
    const rowsFor = (resource) =>
      ask({ protections, resource }).results.grid.rows.flatMap(
        ({ name }) => /^property read (.*)/.exec(name)?.[1] ?? [],
      );
    expect(rowsFor(BLOG.texts.resource)).toEqual([]);
    expect(rowsFor(BLOG.texts.resource.replaceAll('closed: true', ''))).toEqual(['spam_score']);
  });
});

describe('a write', () => {
  it('is refused by its action or for its paths, or else shows what it stores', () => {
    expect(writesIn(ask())).toMatchObject({
      ann: { status: 403, action: 'feature_post', paths: ['featured'] },
      bob: { status: 403, action: 'edit_post', paths: [] },
      editor: {
        stored: [
          { name: 'title', value: '"Hello again"' },
          { name: 'featured', value: 'true' },
        ],
        ignored: ['comments'],
      },
    });
    expect(writesIn(ask({}, { writeAction: NO_ACTION })).bob.action).toBe('feature_post');
  });

  it.each([
    ['body: { spam_score: 0 }', { status: 400, message: expect.stringContaining('spam_score') }],
    ['mode: replace\nbody: { title: Hello, id: p2 }', { status: 403, paths: ['id'] }],
    ['body: [{ op: test, path: /title, value: x }]', { status: 409 }],
    ['body: { title: Hello }', { standing: 'allowed', stored: [] }],
    [
      'mode: create\nbody: {}\nfilled: { author_id: ann }',
      { stored: [{ name: 'author_id', value: '"ann"' }] },
    ],
  ])('takes %j', (request, result) => {
    expect(writesIn(ask({ request })).ann).toMatchObject(result);
  });

  it('gives its result to rules as next, in the grid too', () => {
    const rules = withRule('edit_post', "next.title like 'Hello*'");
    for (const [title, standing] of [
      ['Hello you', 'allowed'],
      ['Bye', 'denied'],
    ]) {
      const found = ask({ ...rules, request: `body: { title: ${title} }` });
      expect(writesIn(found).bob.standing).toBe(standing);
      expect(found.results.grid.rows.find(({ name }) => name === 'edit_post').cells[1]).toBe(
        standing,
      );
    }
  });

  it('is unknown where a remote check decides', () => {
    const { ann, bob } = writesIn(ask(withRule('feature_post', REMOTE)));
    expect([ann.standing, bob.standing]).toEqual(['unknown', 'denied']);
    expect(writesIn(ask(withRule('edit_post', REMOTE))).editor.standing).toBe('unknown');
  });

  it("follows a statement's property list", () => {
    const statements =
      '- { id: a, principal: editor, action: update, resource: { path: /posts, properties: [title] } }';
    expect(writesIn(ask({ statements }, { writeAction: 'update /posts' }))).toMatchObject({
      ann: { status: 403, action: 'update' },
      editor: { status: 403, paths: ['featured'] },
    });
  });
});

it('gives the resources to lint and to the diff', () => {
  const found = ask(withRule('is_author', 'target.autor_id == caller.id'));
  expect(found.problems).toContainEqual(
    expect.objectContaining({ editor: 'rules', code: 'unknown-property', line: 7 }),
  );
  const resource = BLOG.texts.resource.replace('feature_post', 'feature');
  expect(ask({ resource }).problems).toMatchObject([{ code: 'missing-rule' }]);
  const draft = withTexts(BLOG, withRule('see_contact', 'rule:is_self'));
  expect(changes({ draft, baseline: BLOG })).toContainEqual(
    expect.objectContaining({ action: 'read user.email', verdict: 'narrower' }),
  );
});

it.each([
  [{ resource: 'target: {}\nresources: { a: { core: [], relations: { b: c } } }' }, [2, 45]],
  [{ resource: 'target: {}\nresource: { core: [a], properties: { b: false } }' }, [2, 38]],
  [{ resource: 'target: {}\nresources: { a: { core: [] }, b: { core: [] } }' }, [1, 9]],
  [{ request: 'mode: merge' }, [1, 7]],
  [{ request: 'body: {}\nfilled: {}' }, [2, 9]],
])('places the error in %j', (texts, [line, column]) => {
  const errors = ask(texts).problems.filter(({ severity }) => severity === 'error');
  expect(errors).toMatchObject([{ editor: Object.keys(texts)[0], line, column }]);
});

it.each(['rules', 'personas', 'resource', 'request'])('knows a file of %s', (kind) => {
  expect(recognise(BLOG.texts[kind], 'file.yaml')).toBe(kind);
});
