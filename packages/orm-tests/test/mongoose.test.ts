import { defineResource } from '@bylaw/core';
import mongoose from 'mongoose';
import { expect, it } from 'vitest';
import { enforcer, json, member } from './support/model.js';
import { modelOf } from './support/mongoose.js';

const { Schema, Types } = mongoose;
const hiding = (hidden) => ({
  toJSON: { transform: (_document, { [hidden]: _hidden, ...rest }) => rest },
});

const { Model, held } = modelOf(
  new Schema({
    author: { type: Schema.Types.ObjectId, ref: 'Account' },
    price: Schema.Types.Decimal128,
    labels: { type: Map, of: String },
    profile: { bio: String, site: String },
    hooks: [new Schema({ url: String, key: String }, hiding('key'))],
  }),
);
const ids = Array.from({ length: 4 }, () => new Types.ObjectId());
const load = () =>
  Model.hydrate(
    (held.document = {
      _id: ids[0],
      author: ids[1],
      price: Types.Decimal128.fromString('1.50'),
      labels: { a: '1' },
      profile: { bio: 'Hi', site: 'a.example' },
      hooks: [
        { _id: ids[2], url: 'one', key: 'key-1' },
        { _id: ids[3], url: 'two', key: 'key-2' },
      ],
    }),
  );

const all = ['id', '_id', 'author', 'price', 'labels', 'profile', 'hooks'];
const RESOURCES = [
  ['core', defineResource({ name: 'post', core: all, readOnly: ['id', '_id'] })],
  ['meta', defineResource({ name: 'post', core: ['id'], readOnly: ['id'] })],
];

it.each(RESOURCES)('takes a document back unchanged, as %s properties', (_kind, posts) => {
  const stored = load();
  const body = { ...json(member.read(posts, stored)), id: stored.id };
  expect(member.write(posts, { mode: 'replace', stored, body }).data).toEqual({});
});

it.each(RESOURCES)(
  'merges into a Map and a nested path, as %s properties',
  async (_kind, posts) => {
    const stored = load();
    const body = { labels: { b: '2' }, profile: { bio: null }, price: { $numberDecimal: '2' } };
    await stored.set(member.write(posts, { mode: 'merge', stored, body }).data).save();
    expect(json(held.document)).toMatchObject({ labels: { a: '1', b: '2' }, price: body.price });
    expect(held.document.profile).toEqual({ site: 'a.example' });
  },
);

it.each(RESOURCES)(
  'keeps what the items of a list hide, as %s properties',
  async (_kind, posts) => {
    const stored = load();
    const [one, two] = json(stored).hooks;
    const body = { hooks: [{ ...two, url: 'moved' }, one] };
    const { value, data } = member.write(posts, { mode: 'merge', stored, body });
    expect(JSON.stringify(member.read(posts, value))).not.toContain('key-');
    await stored.set(data).save();
    expect(held.document.hooks).toMatchObject([
      { url: 'moved', key: 'key-2' },
      { url: 'one', key: 'key-1' },
    ]);
  },
);

it('does not let an author approve their own post once the author is populated', () => {
  const [author, other] = [{ id: String(ids[1]) }, { id: String(ids[2]) }];
  const post = load();
  expect([author, other].map((one) => enforcer.can('approve', one, post))).toEqual([false, true]);
  post.author = new Model({ _id: ids[1] });
  expect(post.populated('author')).toBeTruthy();
  expect(enforcer.can('approve', author, post)).toBe(false);
});

it('gives rules a field that the schema does not have', () => {
  expect(member.can('unlocked', Model.hydrate({ locked: 1 }))).toBe(false);
});

it.each(RESOURCES)('refuses to write over a part that was not selected, as %s', (_kind, posts) => {
  const stored = Model.hydrate({ profile: { bio: 'Hi', site: 'a' } }, { 'profile.site': 0 });
  const write = (body) => member.write(posts, { mode: 'merge', stored, body });
  expect(write({ profile: { bio: 'Hi' } }).data).toEqual({});
  expect(() => write({ profile: { bio: 'New' } })).toThrow(/"profile" .* not loaded whole/);
});

it.each(RESOURCES)("does not store a getter's mask over its value, as %s", (_kind, posts) => {
  const card = { type: String, get: (text) => `****${text.slice(-4)}` };
  const schema = new Schema({ profile: { bio: String, card } }, { toJSON: { getters: true } });
  const stored = modelOf(schema).Model.hydrate({ profile: { bio: 'Hi', card: '42421234' } });
  const { value, data } = member.write(posts, {
    mode: 'merge',
    stored,
    body: { profile: { bio: 'New' } },
  });
  expect(data.profile).toEqual({ bio: 'New', card: '42421234' });
  expect(member.read(posts, value).profile).toEqual({ bio: 'New', card: '****1234' });
});
