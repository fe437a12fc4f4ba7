import type { Auth, ResourceGuards } from '@bylaw/express';
import type { Express, RequestHandler } from 'express';
import express from 'express';
import type { Subject } from './app.js';

export { bylaw } from '@bylaw/express';
export { expect } from 'vitest';
export { express };

export declare const app: Express;
export declare const auth: Auth;
export declare const subject: ResourceGuards<Subject>;
export declare const list: RequestHandler,
  create: RequestHandler,
  upload: RequestHandler,
  logIn: RequestHandler,
  changePassword: RequestHandler,
  clearCache: RequestHandler;

// As Passport and express-jwt declare them.
declare global {
  namespace Express {
    interface Request {
      user?: object;
      auth?: Record<string, unknown>;
    }
  }
}
