import mongoose from 'mongoose';
import { describe, expect, it } from 'vitest';
import { toMongo } from '../src/mongo.js';
import { expectAgreement } from './support/agree.js';
import { columns as sqlColumns, rowsOf } from './support/cases.js';
import {
  caseOf,
  CASES,
  columns as nodeColumns,
  expectNodes,
  NODES,
} from './support/composition/nodes.js';
import { among, filterOf, not } from './support/filters.js';
import { matching } from './support/mingo.js';

const { ObjectId } = mongoose.Types;
const columns = { ...sqlColumns, state: 'text', ref: 'text', score: 'mixed' };

// Unlike a column, a field can be missing or hold an array. mingo has no 64-bit integers.
const rows = rowsOf(undefined, [Infinity, -Infinity, NaN]).map((row) => {
  const odd = [{ owner: undefined }, { owner: ['a', '7'] }, { score: '7' }, { score: [7, null] }];
  const document = { ...row, big: typeof row.big === 'bigint' ? 1 : row.big, ...odd[row.id % 12] };
  return Object.fromEntries(Object.entries(document).filter(([, value]) => value !== undefined));
});

const find = (query, documents = rows) => matching(query, documents).map((row) => row.id);

/** The query as Mongoose would send it. */
function cast(definition, query) {
  const schema = new mongoose.Schema(definition, { strictQuery: true });
  const Model = new mongoose.Mongoose().model('Thing', schema);
  return Model.find(query).cast(Model);
}

describe('selects the rows that `can` allows', () => {
  it('as it is', () => expectAgreement(rows, (filter) => find(toMongo(filter, { columns }))));

  it('after Mongoose has cast it, and dropped the fields that its schema lacks', () => {
    const definition = { owner: String, size: Number, flag: Boolean, score: {}, meta: {} };
    return expectAgreement(rows, (filter) => find(cast(definition, toMongo(filter, { columns }))));
  });
});

it("is not widened by a schema's setters", () => {
  const query = toMongo(among('owner', 'A'), { columns });
  expect(
    find(cast({ owner: { type: String, lowercase: true } }, query), [{ id: 1, owner: 'a' }]),
  ).toEqual([]);
});

it('reads a nested field, and none inside an array', () => {
  const documents = [
    { by: { id: 'a' } },
    { by: [{ id: 'a' }] },
    { by: null },
    { by: { id: null } },
  ];
  const options = { columns: { owner: { type: 'text', column: 'by.id' } } };
  const select = (filter) =>
    find(
      toMongo(filter, options),
      documents.map((one, id) => ({ ...one, id })),
    );
  expect(select(among('owner', 'a', null))).toEqual([0, 3]);
  expect(select(not(among('owner', 'a', null)))).toEqual([1, 2]);
});

it("leaves out a document in which a rule's path runs through an array or an id", () => {
  const holders = [{ id: 'a' }, { id: 'b' }, [{ id: 'a' }], 'a', null, {}];
  const documents = [...holders.map((by, id) => ({ id, by })), { id: 6 }];
  const filter = filterOf('not user:%(by.id)s', { user: 'a' });
  expect(find(toMongo(filter, { columns: { 'by.id': 'text' } }), documents)).toEqual([1, 4, 5, 6]);
});

it('leaves out a document with NaN, which cannot be compared', () => {
  const documents = [NaN, 7, 8, -Infinity].map((size, id) => ({ id, size }));
  const query = toMongo(filterOf('not 7:%(size)s'), { columns: { size: 'number' } });
  expect(find(query, documents)).toEqual([2, 3]);
});

it.each(['target.v != null', 'target.v? == null', "target.v != 'x'", 'not target.v?'])(
  'agrees with %s on dates, bytes, and numbers that are not finite',
  (rule) => {
    const values = [new Date(0), Buffer.from('a'), new mongoose.mongo.Binary(Buffer.from('a'))];
    const documents = [...values, new ObjectId('0'.repeat(24)), NaN, -Infinity, 0, [], {}, null]
      .map((v) => ({ v }))
      .concat({})
      .map((one, id) => ({ ...one, id }));
    const { filter, can } = caseOf(rule);
    expect(find(toMongo(filter, { columns: { v: 'mixed' } }), documents)).toEqual(
      documents.filter(can).map(({ id }) => id),
    );
  },
);

describe('an ObjectId field', () => {
  const hex = '65f1a2b3c4d5e6f708192a3b';
  const options = { columns: { owner: 'objectId' }, objectId: (text) => new ObjectId(text) };
  const documents = [hex, hex.replace('65', '66')].map((text, id) => ({
    id,
    owner: new ObjectId(text),
  }));

  it.each([
    ['tenant:%(owner)s', new ObjectId(hex), [0]],
    ['not tenant:%(owner)s', hex, [1]],
    ['tenant:%(owner)s', hex.toUpperCase(), []],
    ['tenant:%(owner)s', 'twelve bytes', []],
  ])('under %s for %s', (rule, tenant, ids) => {
    const query = toMongo(filterOf(rule, { tenant }), options);
    expect(find(cast({ owner: mongoose.Schema.Types.ObjectId }, query), documents)).toEqual(ids);
  });

  it('needs a way to make one', () => {
    expect(() => toMongo(among('owner', hex), { columns: options.columns })).toThrow('objectId');
  });
});

it('refuses a field that would be an operator, and a type that MongoDB lacks', () => {
  expect(() => toMongo(among('$where', 'a'), { columns: { $where: 'text' } })).toThrow(
    'no MongoDB field',
  );
  expect(() => toMongo(among('ref', 'a'), { columns: { ref: 'uuid' } })).toThrow('type uuid');
});

describe.each(CASES)("beside the app's own conditions, with $rule", ({ filter, can }) => {
  const allowed = () => toMongo(filter, { columns: nodeColumns });
  const schema = new mongoose.Schema({ id: Number, owner: String, size: Number, meta: {} });
  const Node = new mongoose.Mongoose().model('Node', schema);
  const select = (query) => matching(query, NODES);
  const send = (query) => select(query.cast(Node));

  const isLow = ({ id }) => id < 13;
  const low = () => ({ id: { $lt: 13 } });
  const high = () => ({ id: { $gte: 13 } });
  const keys = [
    ['a field of the rule', () => ({ owner: 'bob' }), ({ owner }) => owner === 'bob'],
    ['$or', () => ({ $or: [low(), { id: 20 }] }), (node) => isLow(node) || node.id === 20],
    ['$expr', () => ({ $expr: { $lt: ['$id', 13] } }), isLow],
  ];
  const and = ['$and', () => ({ $and: [low()] }), isLow];
  const nor = ['$nor', () => ({ $nor: [high()] }), isLow];

  it.each([...keys, and, nor])('comes before %s', (_, own, isOwn) => {
    const isBoth = (node) => can(node) && isOwn(node);
    expectNodes(select({ ...allowed(), ...own() }), isBoth);
    expectNodes(send(Node.find(allowed()).where(own())), isBoth);
  });

  it.each(keys)('is spread after %s', (_, own, isOwn) => {
    expectNodes(select({ ...own(), ...allowed() }), (node) => can(node) && isOwn(node));
  });

  it.each([...keys, and])('is chained after %s', (_, own, isOwn) => {
    expectNodes(send(Node.find(own()).where(allowed())), (node) => can(node) && isOwn(node));
  });

  it("is not widened by Mongoose's or(), nor changed by its and() or nor()", () => {
    const shared = allowed();
    const isBoth = (node) => can(node) && isLow(node);
    expectNodes(send(Node.find(shared).or([low()])), isBoth);
    expectNodes(send(Node.find(shared).and([low()])), isBoth);
    expectNodes(send(Node.find(shared).nor([high()])), isBoth);
    expectNodes(select(shared), can);
  });

  it('stands inside $or and $nor', () => {
    expectNodes(send(Node.find({ $or: [allowed(), low()] })), (node) => can(node) || isLow(node));
    expectNodes(send(Node.find({ $nor: [allowed()] })), (node) => !can(node));
  });
});
