import type { Enforcer, Resource } from '@bylaw/core';
import express, { type Request } from 'express';
import { expectTypeOf } from 'vitest';
import { bylaw, errorHandler } from '../src/index.js';

interface Subject {
  id: string;
}
declare const enforcer: Enforcer<'get_subject' | 'modify_subject'>;
declare const subjects: Resource;
declare function find(id: string): Promise<Subject | undefined>;

const auth = bylaw({ enforcer, credentials: (req) => ({ user_id: req.get('x-user') }) });
const subject = auth.resource(subjects, { load: (req) => find(req.params.id) });
auth.resource(subjects, { load: (req: Request<{ key: string }>) => find(req.params.key) });

// @ts-expect-error -- no such action
auth.enforce('get_subjcet');
// @ts-expect-error -- no such action
subject.enforce('get_subject', { list: { each: 'get_subjcet' } });

const app = express();
app.use(auth.enforce(['get_subject', 'modify_subject']));
app.put('/subjects/:id', subject.enforce('modify_subject'), (req, res) => {
  expectTypeOf(req.params).toEqualTypeOf<{ id: string }>();
  expectTypeOf(req.bylaw.change.value).toEqualTypeOf<Record<string, unknown>>();
  expectTypeOf(subject.loaded(req)).toEqualTypeOf<Subject>();
  res.json([req.bylaw.target.id, req.bylaw.credentials.user_id]);
});
app.use(errorHandler());
