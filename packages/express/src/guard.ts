import { interceptResponse, type Admission, type BylawState, type Route } from '@bylaw/core/http';
import { admitThen, useDictionaryMode } from '@bylaw/core/internal/http';
import type { Request } from 'express';
import type { Guard } from './types.js';

/** Turns a route of the pipeline into middleware. */
export function createGuard(route: Route<Request, string>): Guard {
  return function bylawGuard(message, res, next) {
    const req = message as Request;
    useDictionaryMode(req);
    const enter = ({ state, restore, filter }: Admission<string>): void => {
      req.bylaw = state as unknown as BylawState;
      if (restore) req.body = restore(req.body);
      if (filter) interceptResponse(res, filter, next);
    };
    // Express 4 ignores a promise that middleware returns, so every failure goes to `next`.
    void admitThen(() => route.admit(req), enter, next);
  };
}
