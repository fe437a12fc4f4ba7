import { createServer, type Server } from 'node:http';
import { bylaw, errorHandler } from '@bylaw/express';
import express from 'express';
import { authenticate, checkByHand, enforcer, load, subjects } from './fixture.js';

export function create(guarded: boolean): Server {
  const app = express();
  if (guarded) {
    const subject = bylaw({ enforcer, credentials: authenticate }).resource(subjects, {
      load: (req) => load(req.params.id),
    });
    app.get('/subjects/:id', subject.enforce('get_subject'), (req, res) => {
      res.json(req.bylaw.target);
    });
    app.use(errorHandler());
  } else {
    app.get('/subjects/:id', async (req, res) => {
      const answer = checkByHand(authenticate(), await load(req.params.id));
      if (typeof answer === 'number') res.sendStatus(answer);
      else res.json(answer);
    });
  }
  return createServer(app);
}
