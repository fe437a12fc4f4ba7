import { UnauthorizedException } from '@nestjs/common';
import { bearerToken, INVALID_TOKEN } from 'bylaw-example-kit';
import type { Request, RequestHandler } from 'express';
import { type Caller, verifyToken } from './tokens.js';

type Authenticated = Request & { user?: Caller };

/** Leaves the caller in `request.user`. A request with no token goes on, for Bylaw to refuse. */
export function authenticate(key: Uint8Array): RequestHandler {
  return async (request: Authenticated, response, next) => {
    const token = bearerToken(request.headers.authorization);
    try {
      if (token !== undefined) request.user = await verifyToken(key, token);
    } catch (error) {
      response.setHeader('WWW-Authenticate', INVALID_TOKEN);
      throw new UnauthorizedException(`The token is not valid: ${(error as Error).message}`);
    }
    next();
  };
}

export function callerOf(request: Authenticated): Caller {
  if (!request.user) throw new UnauthorizedException();
  return request.user;
}

/** The target of a list, which is about the caller's project and no one object. */
export function ownProject(request: Request): { owner: string } {
  return { owner: callerOf(request).project_id };
}
