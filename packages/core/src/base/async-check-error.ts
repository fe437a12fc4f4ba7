import { brand } from './brand.js';

/** Thrown by a synchronous decision that depends on a remote or asynchronous check. */
export class AsyncCheckError extends Error {
  static {
    brand(this, 'AsyncCheckError');
  }
}
