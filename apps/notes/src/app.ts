import { randomUUID } from 'node:crypto';
import { defineResource, type Enforcer } from '@bylaw/core';
import { bylaw, errorHandler } from '@bylaw/express';
import express, { type Express, type Request } from 'express';
import type { Sessions } from './sessions.js';

export type Notes = Map<string, object>;

const notes = defineResource({
  name: 'note',
  core: ['id', 'author', 'text'],
  readOnly: ['id', 'author'],
});

export function createApp(enforcer: Enforcer, sessions: Sessions, store: Notes): Express {
  const auth = bylaw({
    enforcer,
    credentials: (req) => sessions.find(req.headers.authorization),
    strict: true,
  });
  const note = auth.resource(notes, {
    load: (req: Request<{ id: string }>) => store.get(req.params.id),
  });
  const app = express().use(express.json({ type: ['json', '+json'] }));

  app.get('/notes', note.enforce('get_notes', { list: { each: 'get_note' } }), (_req, res) => {
    res.json([...store.values()]);
  });

  const asAuthor = note.enforce('add_note', { target: (_req, user) => ({ author: user.user_id }) });
  app.post('/notes', asAuthor, (req, res) => {
    const created = { ...req.bylaw.change.value, id: randomUUID() };
    store.set(created.id, created);
    res.status(201).json(created);
  });

  app.get('/notes/:id', note.enforce('get_note'), (req, res) => {
    res.json(req.bylaw.target);
  });

  app.patch('/notes/:id', note.enforce('modify_note'), (req, res) => {
    store.set(req.params.id, req.bylaw.change.value);
    res.json(req.bylaw.change.value);
  });

  app.delete('/notes/:id', note.enforce('delete_note'), (req, res) => {
    store.delete(req.params.id);
    res.sendStatus(204);
  });

  return app.use(errorHandler());
}
