import { update } from 'mingo';
import mongoose from 'mongoose';

const { Mongoose, Schema } = mongoose;

/** A model whose collection is one document in memory. */
export function modelOf(schema) {
  const Model = new Mongoose({ bufferCommands: false, autoIndex: false, autoCreate: false }).model(
    'Account',
    schema,
  );
  const held = { document: undefined };
  Model.collection.updateOne = async (_filter, changes) => {
    // As the driver would send them, where a subdocument is its data.
    const { BSON } = mongoose.mongo;
    for (const [operator, paths] of Object.entries(BSON.deserialize(BSON.serialize(changes)))) {
      update(held.document, { [operator]: paths });
    }
    return { acknowledged: true, matchedCount: 1, modifiedCount: 1 };
  };
  return { Model, held };
}

export async function withMongoose() {
  const schema = new Schema(
    {
      _id: Number,
      name: String,
      ownerId: String,
      visibility: String,
      password: String,
      plan: { tier: String },
      address: new Schema({ street: String, city: String }, { _id: false }),
      secret: String,
      fixed: String,
      token: String,
    },
    {
      id: false,
      versionKey: false,
      toJSON: { transform: (_document, { _id, password, ...rest }) => ({ id: _id, ...rest }) },
    },
  );
  schema.virtual('id').get(function () {
    return this._id;
  });
  const { Model, held } = modelOf(schema);
  return {
    hidesPassword: true,
    put: ({ id, ...rest }) => void (held.document = structuredClone({ _id: id, ...rest })),
    raw() {
      const { _id, ...rest } = held.document;
      return { id: _id, ...rest };
    },
    load: () => Model.hydrate(structuredClone(held.document)),
    loadWithoutPassword: () => Model.hydrate(structuredClone(held.document), { password: 0 }),
    save: (document, data) => document.set(data).save(),
    close: () => undefined,
  };
}
