import { listen, send } from '@bylaw/adapter-contract';
import { createEnforcer, defineResource } from '@bylaw/core';
import compression from 'compression';
import { body, checkExact, validationResult } from 'express-validator';
import Joi from 'joi';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { z } from 'zod';
import { bylaw } from '../src/index.js';
import { HOSTS } from './hosts.js';

const section = (pattern, roles) =>
  `[${pattern}]\n${['create', 'read', 'update', 'delete'].map((one) => `${one} = ${roles}\n`).join('')}`;
const enforcer = createEnforcer({
  rules: { edit: '@' },
  protections: section('^api_key', 'admin') + section('.*', '@'),
  logger: { warn() {}, error() {} },
});
const posts = defineResource({ name: 'post', core: ['id', 'title', 'link'], readOnly: ['id'] });
const stored = { id: 1, title: 'Old', api_key: 'k<3y "quoted"' };

const VALIDATORS = {
  zod(req, res, next) {
    const { error } = z.strictObject({ title: z.string() }).safeParse(req.body);
    return error ? res.status(400).json(error.issues) : next();
  },
  'zod-thrown'(req, _res, next) {
    z.strictObject({ title: z.string() }).parse(req.body);
    next();
  },
  joi(req, res, next) {
    const { error } = Joi.object({ title: Joi.string() }).validate(req.body);
    return error ? res.status(422).send(error) : next();
  },
  'express-validator': [
    checkExact(body('title').isString(), { locations: ['body'] }),
    (req, res, next) => {
      const errors = validationResult(req).array();
      return errors.length > 0 ? res.status(400).json({ errors }) : next();
    },
  ],
};

describe.each(HOSTS)('validators on %s', (_name, express) => {
  let host;
  let change;
  beforeAll(async () => {
    const post = bylaw({ enforcer, anonymous: true }).resource(posts, { load: () => stored });
    const save = (req, res) => res.json((change = req.bylaw.change).value);
    const app = express().use(express.json(), compression({ threshold: 0 }));
    for (const [name, validate] of Object.entries(VALIDATORS)) {
      app.put(`/after/${name}`, post.enforce('edit'), validate, save);
      app.put(`/as-sent/${name}`, post.enforce('edit', { restore: false }), validate, save);
      app.put(`/before/${name}`, validate, post.enforce('edit'), save);
    }
    const link = z.object({ link: z.string().transform((text) => new URL(text)) });
    const convert = (req, _res, next) => void ((req.body = link.parse(req.body)), next());
    host = await listen(app.patch('/converted', convert, post.enforce('edit'), save));
  });
  afterAll(() => host.close());

  describe.each(Object.keys(VALIDATORS))('%s', (name) => {
    const put = (place) => send(host.server, `PUT /${place}/${name}`, { body: { title: 'New' } });

    it('shows no hidden name or value from after the guard', async () => {
      const { status, text } = await put('after');
      expect(status).toBeGreaterThanOrEqual(400);
      expect(text).not.toMatch(/api_key|quoted/);
    });

    it.each(['as-sent', 'before'])('passes a valid PUT %s, which loses nothing', async (place) => {
      expect((await put(place)).json).toEqual({ id: 1, title: 'New' });
      expect(change.value).toEqual({ ...stored, title: 'New' });
    });
  });

  it('takes the objects that a validator makes', async () => {
    const link = 'https://example.com/';
    const answer = await send(host.server, 'PATCH /converted', { body: { link } });
    expect([answer.json.link, change.data.link]).toEqual([link, new URL(link)]);
  });
});
