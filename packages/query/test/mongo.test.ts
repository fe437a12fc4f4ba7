import mongoose from 'mongoose';
import { describe, expect, it } from 'vitest';
import { toMongo } from '../src/mongo.js';
import { expectAgreement } from './support/agree.js';
import { columns as sqlColumns, rowsOf } from './support/cases.js';
import { among, filterOf, not } from './support/filters.js';
import { matching } from './support/mingo.js';

const { ObjectId } = mongoose.Types;
const columns = { ...sqlColumns, state: 'text', ref: 'text', score: 'mixed' };

// Unlike a column, a field can be missing or hold an array. mingo has no 64-bit integers.
const rows = rowsOf().map((row) => {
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
