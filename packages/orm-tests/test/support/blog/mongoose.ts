import { find, update } from 'mingo';
import mongoose from 'mongoose';
import { columnsOf, isNumberColumn, ROWS, treeOf } from './model.js';

const { Mongoose, Schema } = mongoose;
const { BSON } = mongoose.mongo;

/** As the driver would send or receive it. */
const overTheWire = (value) => BSON.deserialize(BSON.serialize(value));

/** Models whose collections are lists in memory, so that Mongoose itself selects and populates. */
export function modelsOf(schemas) {
  const connection = new Mongoose({ bufferCommands: false, autoIndex: false, autoCreate: false });
  const [models, documents, queries] = [{}, {}, []];
  for (const [name, schema] of Object.entries(schemas)) {
    const { collection } = (models[name] = connection.model(name, schema));
    const matching = (filter, projection = undefined) => {
      queries.push(filter);
      return find(documents[name], overTheWire(filter), projection).all();
    };
    const found = (filter, options) => matching(filter, options?.projection).map(overTheWire);
    Object.assign(collection, {
      find: async (...given) => ({ toArray: async () => found(...given) }),
      findOne: async (...given) => found(...given)[0],
      async updateOne({ _id }, changes) {
        const document = documents[name].find((one) => String(one._id) === String(_id));
        for (const [operator, paths] of Object.entries(overTheWire(changes)))
          update(document, { [operator]: paths });
        return { acknowledged: true, matchedCount: 1, modifiedCount: 1 };
      },
    });
  }
  return { models, documents, queries };
}

const one = (ref, localField) => ({ ref, localField, foreignField: '_id', justOne: true });
const many = (ref, foreignField) => ({ ref, localField: '_id', foreignField });

const NESTED = {
  address: { street: String, city: String },
  phones: [new Schema({ id: String, kind: String, pin: String }, { _id: false })],
};

function schemaOf(table, relations) {
  const fields = columnsOf(table).map((name) => [
    name === 'id' ? '_id' : name,
    NESTED[name] ?? (isNumberColumn(name) ? Number : String),
  ]);
  const transform = (_document, { _id, approved, ...shown }) => shown;
  const schema = new Schema(Object.fromEntries(fields), {
    id: false,
    versionKey: false,
    toJSON: { virtuals: true, transform },
  });
  schema.virtual('id').get(function () {
    return this._id;
  });
  for (const [name, options] of Object.entries(relations)) schema.virtual(name, options);
  return schema;
}

/** Every relation is a virtual that is populated. */
export async function mongooseBlog() {
  const { models, documents, queries } = modelsOf({
    user: schemaOf('user', {
      posts: many('post', 'authorId'),
      comments: many('comment', 'authorId'),
    }),
    post: schemaOf('post', {
      author: one('user', 'authorId'),
      comments: many('comment', 'postId'),
    }),
    comment: schemaOf('comment', { author: one('user', 'authorId'), post: one('post', 'postId') }),
  });
  return {
    queries,
    reset() {
      for (const [table, rows] of Object.entries(structuredClone(ROWS)))
        documents[table] = rows.map(({ id, ...rest }) => ({ _id: id, ...rest }));
    },
    rows: () =>
      Object.fromEntries(
        Object.entries(documents).map(([table, all]) => [
          table,
          all.map(({ _id, ...rest }) => ({ id: _id, ...rest })),
        ]),
      ),
    load: (table, id, paths = []) =>
      models[table].findById(id).populate(treeOf(paths, (path, populate) => ({ path, populate }))),
    save: (document, data) => document.set(data).save(),
    close: () => undefined,
  };
}
