import { fixture } from '@bylaw/adapter-contract';
import { createEnforcer } from '@bylaw/core';
import Fastify from 'fastify';
import { onTestFinished } from 'vitest';
import { bylaw, errorHandler } from '../src/index.js';

const { rules, protections, subjects, load, owner } = fixture;

/** An app with guards for subjects. `send` injects a request, from their owner by default. */
export function setup({ server, policy } = {}) {
  const app = Fastify(server).setErrorHandler(errorHandler());
  onTestFinished(() => app.close());
  const auth = bylaw({
    enforcer: createEnforcer({ rules, protections, ...policy }),
    credentials: ({ headers }) => JSON.parse(headers['x-user']),
  });
  const subject = auth.resource(subjects, { load });
  function send(line, { as = owner, body } = {}) {
    const [method, url] = line.split(' ');
    return app.inject({ method, url, body, headers: { 'x-user': JSON.stringify(as) } });
  }
  return { app, auth, subject, send, show: { preHandler: subject.enforce('get_subject') } };
}

export function objectOf(properties, rest) {
  return { type: 'object', properties, ...rest };
}
