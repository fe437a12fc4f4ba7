import { bylaw, errorHandler } from '@bylaw/express';
import express from 'express';
import { credentials, enforcer } from './app.js';

export const app = express();
export const auth = bylaw({ enforcer, credentials });
export const start = () => app.use(errorHandler()).listen(0, '127.0.0.1');
