import { createEnforcer, defineResource } from '@bylaw/core';
import { describe, expect, test } from 'vitest';
import { lint } from './lint.js';

const users = defineResource({
  name: 'user',
  core: ['id', 'email', 'role', 'team', 'address'],
  closed: true,
  readOnly: ['id'],
  aliases: { group: 'team' },
  properties: {
    email: { read: 'see_contact', write: true },
    role: { write: 'assign_role' },
    'address.country': { write: false },
  },
});
const comments = defineResource({ name: 'comment', core: ['id', 'text'], closed: true });
const posts = defineResource({
  name: 'blog_post',
  core: ['id', 'author_id', 'locked', 'status'],
  closed: true,
  triggers: [{ property: 'status', enforce: 'publish' }],
  relations: { author: users, comments: { resource: comments, each: 'visible' } },
});
const BASE = { see_contact: '@', assign_role: '!', visible: '@', publish: '!' };

function findings(rules, { resources = [posts], defaults, actions } = {}) {
  return lint(createEnforcer({ rules: { ...BASE, ...rules }, defaults }), { resources, actions });
}
const withCode = (wanted) => (rules, options) =>
  findings(rules, options)
    .filter(({ code }) => code === wanted)
    .map(({ severity, message }) => `${severity}: ${message}`);

describe('a name that a resource lacks', () => {
  const unknown = withCode('unknown-property');

  test.each([
    ['see_contact', 'target.locked', 'locked', 'user'],
    ['publish', 'next.email == 1', 'email', 'blog_post'],
    ['edit_blog_post', 'target.email == 1', 'email', 'blog_post'],
    ['blogPosts:delete', 'id:%(autor_id)s', 'autor_id', 'blog_post'],
    ['deleteUser', 'target.locked', 'locked', 'user'],
    ['pin_blog_post', 'target.author.emial == 1', 'emial', 'user'],
    ['pin_blog_post', 'some c in target.comments (c.txt == 1)', 'txt', 'comment'],
    ['moderate', 'target.author.emial == 1', 'emial', 'user'],
  ])('is found in %s: %s', (action, rule, name, resource) => {
    expect(unknown({ [action]: rule })).toEqual([
      `warning: "${action}" reads "${name}", which the closed resource "${resource}" does not have`,
    ]);
  });

  test.each([
    [{ ban_user: 'target.group == caller.team and target.address.anything == 1' }],
    [{ create_comment: 'not target.locked' }],
    [{ comment_on_blog_post: 'not target.locked' }],
    [{ moderate: 'target.locked or target.text == 1' }],
    [{ is_user_author: 'target.author_id == caller.id', pin_blog_post: 'rule:is_user_author' }],
    [{ nearby: 'target.city == caller.city', see_contact: 'rule:nearby on target.address' }],
  ])('is not reported for %j', (rules) => {
    expect(unknown(rules)).toEqual([]);
  });

  test('is reported once, in the rule that has it', () => {
    const rules = { mine: 'id:%(idd)s', get_user: 'rule:mine', drop_user: 'rule:mine' };
    expect(unknown(rules)).toEqual([
      'warning: "mine", as a part of "get_user", reads "idd", which the closed resource "user" does not have',
    ]);
  });

  test('is a note if the action may be about something else, unless it is a near miss', () => {
    const rules = { view_report: 'target.department == 1', moderate: 'target.lockd' };
    const levels = (options) => unknown(rules, options).map((line) => line.split(':')[0]);
    expect(levels()).toEqual(['note', 'warning']);
    const open = defineResource({ name: 'image', core: ['id'] });
    expect(levels({ resources: [posts, open] })).toEqual([]);
  });

  test("is found by the path of a default's operation", () => {
    const operations = [{ method: 'DELETE', path: '/users/{id}' }];
    const defaults = [{ name: 'expel', rule: 'target.locked', operations }];
    expect(unknown({}, { defaults })).toEqual([expect.stringContaining('resource "user"')]);
  });
});

describe('a property that a write may freely change', () => {
  const unguarded = (rules, options) =>
    withCode('unguarded-property')(rules, options).map((line) => /on (\S+),/.exec(line)[1]);

  test.each([
    [{ edit_blog_post: 'target.author_id == caller.id' }, 'blog_post.author_id'],
    [{ edit_blog_post: 'target.author.team == caller.team' }, 'blog_post.author_id'],
    [{ mine: 'id:%(author_id)s', update_blog_post: 'rule:mine' }, 'blog_post.author_id'],
    [{ edit: 'not target.locked' }, 'blog_post.locked'],
    [{ publish: 'not target.locked' }, 'blog_post.locked'],
    [{ assign_role: 'target.group == caller.team' }, 'user.team'],
    [{ assign_role: "target.address.city == 'a'" }, 'user.address.city'],
  ])('is found in %j', (rules, path) => {
    expect(unguarded(rules)).toEqual([path]);
  });

  test.each([
    [{ edit_user: "target.id == caller.id or target.role == 'guest'" }],
    [{ edit_user: "target.address.country == 'de'" }],
    [{ edit_blog_post: "target.status == 'draft'" }],
    [{ edit_blog_post: 'target.author_id == caller.id and next.author_id == target.author_id' }],
    [{ assign_role: 'target.team == caller.team and next.group == caller.team' }],
    [{ assign_role: 'target.team == caller.team', edit_user: 'next.team == target.team' }],
    [{ delete_blog_post: 'not target.locked', see_contact: 'target.team == caller.team' }],
  ])('is not reported for %j', (rules) => {
    expect(unguarded(rules)).toEqual([]);
  });

  test("is found by the method of a default's operation", () => {
    const operations = [{ method: 'PATCH', path: '/users/{id}' }];
    const defaults = [{ name: 'tidy', rule: 'team:%(team)s', operations }];
    expect(unguarded({}, { defaults })).toEqual(['user.team']);
  });
});

test('the action of a property needs a rule of its own, and a trigger may use the default', () => {
  const enforcer = createEnforcer({ rules: { default: '!', see_contact: '@', assign_role: '!' } });
  const found = lint(enforcer, { resources: [posts], actions: ['visible'] });
  expect(found.map(({ severity, message }) => `${severity}: ${message}`).sort()).toEqual([
    'note: "publish" has no rule, so "default" decides',
    'warning: "visible" guards blog_post.comments and has no rule, so it is denied to everyone',
  ]);
});

test('the rule of a read has no next', () => {
  const rules = {
    see_contact: 'next.id == 1',
    visible: 'next.id == 1',
    assign_role: 'next.id == 1',
  };
  expect(withCode('unavailable-next')(rules)).toEqual([
    'warning: "see_contact" reads next.id, which a read of user.email never has',
    'warning: "visible" reads next.id, which a read of blog_post.comments never has',
  ]);
});

test('an update has no related objects in next', () => {
  const moving = defineResource({
    name: 'task',
    core: ['owner_id'],
    properties: { owner_id: { write: 'move' } },
    relations: { owner: users },
  });
  const found = (move) => withCode('unavailable-next')({ move }, { resources: [moving] });
  expect(found('next.owner.team == caller.team')).toEqual([
    'warning: "move" reads next.owner.team, but an update has no related objects in "next"',
  ]);
  expect(found('next.owner_id == caller.id and target.owner.team == 1')).toEqual([]);
});

test('an action that a resource names is in use', () => {
  expect(findings({}, { actions: [] })).toEqual([]);
  expect(findings({}, { actions: [], resources: [] })).toHaveLength(4);
});

test('the option takes only resources', () => {
  expect(() => findings({}, { resources: [{ name: 'user' }] })).toThrow(
    /"resources" must be a list/,
  );
});
