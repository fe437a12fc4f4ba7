import { defineResource } from '@bylaw/core';
import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { withMikroOrm } from './support/mikro-orm.js';
import { admin, definition, json, member, ROW } from './support/model.js';
import { withMongoose } from './support/mongoose.js';
import { withSequelize } from './support/sequelize.js';
import { withTypeOrm } from './support/typeorm.js';

// `address` is an embedded class in TypeORM and MikroORM, and a subdocument in Mongoose.
const ORMS = {
  Sequelize: withSequelize,
  TypeORM: withTypeOrm,
  MikroORM: withMikroOrm,
  Mongoose: withMongoose,
};

describe.each(Object.keys(ORMS))('a guarded path into an embedded value of %s', (name) => {
  let orm;
  beforeAll(async () => void (orm = await ORMS[name]()));
  beforeEach(() => orm.put(ROW));
  afterAll(() => orm.close());

  describe.each([true, false])('with closed: %s', (closed) => {
    const accounts = defineResource({
      ...definition,
      closed,
      properties: { 'address.street': { read: false, write: 'publicize' }, 'plan.tier': false },
    });
    const write = async (access, mode, body) => {
      const stored = await orm.load();
      const { data, value } = access.write(accounts, { mode, stored, body });
      expect(JSON.stringify(access.read(accounts, value))).not.toMatch(/Main|Side|free/);
      await orm.save(stored, data);
      return orm.raw();
    };

    it.each(['replace', 'merge'])('is not sent, and outlasts a %s of what was', async (mode) => {
      const stored = await orm.load();
      const body = json(member.read(accounts, stored));
      expect([body.address, body.plan]).toEqual([{ city: 'A' }, {}]);
      expect(member.write(accounts, { mode, stored, body }).data).toEqual({});
    });

    it.each([
      ['replace', { address: { city: 'B' } }, 'B'],
      ['merge', { address: { city: 'B' } }, 'B'],
      ['patch', [{ op: 'replace', path: '/address/city', value: 'B' }], 'B'],
      ['replace', { address: {} }, undefined],
      ['merge', { address: { city: null } }, undefined],
      ['patch', [{ op: 'remove', path: '/address/city' }], undefined],
    ])('is kept by the %s %j', async (mode, body, city) => {
      const { address, password, plan } = await write(member, mode, body);
      expect([address.street, address.city ?? undefined]).toEqual(['Main', city]);
      expect([password, plan]).toEqual([ROW.password, ROW.plan]);
    });

    it.each([
      ['merge', { address: { street: 'Side' } }, 'Side'],
      ['patch', [{ op: 'replace', path: '/address/street', value: 'Side' }], 'Side'],
      ['merge', { address: { street: null } }, undefined],
      ['patch', [{ op: 'remove', path: '/address/street' }], undefined],
    ])('is changed by the %s %j of one who may write it', async (mode, body, street) => {
      await expect(write(member, mode, body)).rejects.toMatchObject({
        properties: ['address.street'],
      });
      const { address } = await write(admin, mode, body);
      expect([address.street ?? undefined, address.city]).toEqual([street, 'A']);
    });
  });
});
