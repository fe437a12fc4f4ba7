import { createHash, randomBytes } from 'node:crypto';
import type { Credentials } from '@bylaw/core';

export interface Sessions {
  /** Makes a random bearer token that stands for the user until the process ends. */
  issue(user: Credentials): string;
  /** The user behind an `Authorization` header, if its token is one that was issued. */
  find(authorization: string | undefined): Credentials | undefined;
}

export function createSessions(): Sessions {
  const users = new Map<string, Credentials>();
  // Looking up a hash keeps the time that a lookup takes from saying anything about a token.
  const hash = (token: string): string => createHash('sha256').update(token).digest('hex');

  return {
    issue(user) {
      const token = randomBytes(24).toString('base64url');
      users.set(hash(token), user);
      return token;
    },
    find(authorization = '') {
      const token = /^Bearer (\S+)$/i.exec(authorization)?.[1];
      return token === undefined ? undefined : users.get(hash(token));
    },
  };
}
