import { defineResource } from '@bylaw/core';
import mongoose from 'mongoose';
import { beforeEach, describe, expect, it } from 'vitest';
import { enforcer, filterFor } from './support/blog/model.js';
import { modelsOf } from './support/blog/mongoose.js';
import { json } from './support/model.js';

const { Schema, Types } = mongoose;
const reference = { type: Schema.Types.ObjectId, ref: 'user' };
const { models, documents, queries } = modelsOf({
  user: new Schema({
    name: String,
    email: String,
    password: { type: String, select: false },
    keys: [{ label: String, hash: { type: String, select: false } }],
  }),
  post: new Schema({
    title: String,
    notes: String,
    author: reference,
    editors: [reference],
    hooks: [{ url: String, key: String }],
    comments: [{ text: String, approved: String, authorId: String, author: reference }],
  }),
});

const ids = Array.from({ length: 8 }, () => new Types.ObjectId());
const [annId, bobId, postId, firstHook, secondHook, niceId, spamId, keyId] = ids.map(String);
const [ann, eve] = [annId, 'eve'].map((id) => enforcer.for({ id, roles: [] }));

beforeEach(() => {
  const keys = [{ _id: ids[7], label: 'laptop', hash: 'hash-of-key' }];
  documents.user = [
    { _id: ids[0], name: 'Ann', email: 'ann@example.com', password: 'hash', keys, __v: 0 },
    { _id: ids[1], name: 'Bob', email: 'bob@example.com', password: 'hash', keys: [], __v: 0 },
  ];
  documents.post = [
    {
      _id: ids[2],
      title: 'Out',
      notes: 'notes',
      author: ids[0],
      editors: [ids[0], ids[1]],
      hooks: [
        { _id: ids[3], url: 'one', key: 'key-1' },
        { _id: ids[4], url: 'two', key: 'key-2' },
      ],
      comments: [
        { _id: ids[5], text: 'Nice', approved: 'yes', authorId: bobId, author: ids[1] },
        { _id: ids[6], text: 'Spam', approved: 'no', authorId: bobId, author: ids[1] },
      ],
      __v: 0,
    },
  ];
});

describe.each([true, false])('references and subdocuments, with closed: %s', (closed) => {
  const define = ({ core, ...rest }) =>
    defineResource({ closed, core: ['_id', '__v', ...core], readOnly: ['_id', '__v'], ...rest });
  const users = define({
    name: 'user',
    core: ['name', 'email', 'password', 'keys'],
    aliases: { user_id: '_id' },
    properties: {
      email: 'is_self',
      password: { read: false, write: 'is_self' },
      'keys.hash': false,
    },
  });
  const comments = define({
    name: 'comment',
    core: ['text', 'approved', 'authorId'],
    relations: { author: users },
  });
  const posts = define({
    name: 'post',
    core: ['title', 'notes', 'hooks'],
    properties: { notes: 'see_notes', 'hooks.key': false },
    relations: {
      author: users,
      editors: { resource: users, each: 'is_self' },
      comments: { resource: comments, each: 'read_comment' },
    },
  });

  const POPULATED = ['author', 'editors', 'comments.author'];
  const LOADS = {
    'a document with ids': () => models.post.findById(postId),
    'a populated document': () => models.post.findById(postId).populate(POPULATED),
    'a lean object with ids': () => models.post.findById(postId).lean(),
    'a populated lean object': () => models.post.findById(postId).populate(POPULATED).lean(),
  };
  const hooks = [
    { _id: firstHook, url: 'one' },
    { _id: secondHook, url: 'two' },
  ];
  const own = { _id: postId, __v: 0, title: 'Out', hooks };
  const nice = { _id: niceId, text: 'Nice', approved: 'yes', authorId: bobId };

  describe.each(Object.keys(LOADS))('in %s', (form) => {
    const isPopulated = form.includes('populated');

    it('are sent as ids, or as their own resource', async () => {
      const stored = await LOADS[form]();
      const before = queries.length;
      const author = { _id: annId, __v: 0, name: 'Ann', keys: [{ _id: keyId, label: 'laptop' }] };
      const bob = { _id: bobId, __v: 0, name: 'Bob', keys: [] };
      const expected = isPopulated
        ? { ...own, author, editors: [], comments: [{ ...nice, author: bob }] }
        : {
            ...own,
            author: annId,
            editors: [annId, bobId],
            comments: [{ ...nice, author: bobId }],
          };
      expect(json(eve.read(posts, stored))).toEqual(expected);
      expect(json(filterFor({ id: 'eve' }, posts)(stored, { status: 200 }))).toEqual(expected);

      const { notes, editors } = json(ann.read(posts, stored));
      expect(notes).toBe(isPopulated ? 'notes' : undefined);
      if (isPopulated) expect(editors).toEqual([{ ...author, email: 'ann@example.com' }]);
      expect(queries).toHaveLength(before);
    });

    it.each(['replace', 'merge'])('come back in a %s, and change nothing', async (mode) => {
      const stored = await LOADS[form]();
      for (const access of [ann, eve]) {
        const body = json(access.read(posts, stored));
        expect(access.write(posts, { mode, stored, body }).data).toEqual({});
      }
    });

    it.each(['replace', 'merge', 'patch'])('outlast a %s of a list beside them', async (mode) => {
      const [stored, expected] = [await LOADS[form](), json(documents.post[0])];
      const edited = { ...json(eve.read(posts, stored)), author: bobId, editors: [] };
      edited.hooks[1].url = expected.hooks[1].url = 'new';
      const operations = [{ op: 'replace', path: '/hooks/1/url', value: 'new' }];
      const { data } = eve.write(posts, {
        mode,
        stored,
        body: mode === 'patch' ? operations : edited,
      });
      await (await models.post.findById(postId)).set(data).save();
      expect(json(documents.post[0])).toEqual({ ...expected, __v: 1 });
      expect(expected.comments[1]._id).toBe(spamId);
    });
  });

  it('takes the id of a reference from the server in a create, and not from the client', () => {
    const write = { mode: 'create', stored: { author: ids[0] }, body: { title: 'New' } };
    expect(ann.write(posts, write).data).toEqual({ title: 'New', author: ids[0] });
    expect(() => ann.write(posts, { ...write, body: { author: bobId } })).toThrow(
      '"author" is a relation of the post',
    );
  });

  describe('a field with select: false', () => {
    it('is hidden by its rule when a query selects it', async () => {
      const stored = await models.user.findById(annId).select('+password +keys.hash');
      expect(JSON.stringify(stored)).toMatch(/"hash".*hash-of-key|hash-of-key.*"hash"/);
      expect(JSON.stringify(ann.read(users, stored))).not.toContain('hash');
    });

    it.each(['replace', 'merge'])('is kept by a %s of what was read', async (mode) => {
      const stored = await models.user.findById(annId);
      const body = { ...json(ann.read(users, stored)), name: 'Anna' };
      expect(ann.write(users, { mode, stored, body }).data).toEqual({ name: 'Anna' });
    });

    it('can be set and removed only by one whom its rule allows', async () => {
      const stored = await models.user.findById(annId);
      for (const password of ['new', null]) {
        const write = { mode: 'merge', stored, body: { password } };
        expect(() => eve.write(users, write)).toThrow(
          expect.objectContaining({ status: 403, properties: ['password'] }),
        );
        expect(ann.write(users, write).data).toEqual({ password });
      }
    });

    it.each([[[]], [null], [[{ _id: keyId, label: 'phone' }]]])(
      'is not lost when the list that holds it becomes %j',
      async (keys) => {
        const write = { mode: 'merge', stored: await models.user.findById(annId), body: { keys } };
        expect(() => ann.write(users, write)).toThrow(/"keys\.hash"|was not loaded whole/);
      },
    );
  });
});
