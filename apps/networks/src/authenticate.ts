import {
  bearerToken,
  ClientError,
  identifier,
  INVALID_TOKEN,
  signClaims,
  validate,
  verifyClaims,
} from 'bylaw-example-kit';
import type { Middleware } from 'koa';
import { z } from 'zod';

const AUDIENCE = 'bylaw-networks';

const common = z.object({ sub: identifier, roles: z.array(identifier), domain_id: identifier });

/** These claims are the credentials. Any other is dropped, so none can pass for the tenant. */
const claims = z.discriminatedUnion('token_scope', [
  common.extend({ token_scope: z.literal('tenant'), tenant_id: identifier }),
  common.extend({ token_scope: z.enum(['domain', 'admin']) }),
]);

export type Claims = z.infer<typeof claims>;

export function signToken(key: Uint8Array, caller: object, lifetime: string): Promise<string> {
  return signClaims(key, AUDIENCE, validate(claims, caller, 'claims'), lifetime);
}

/** Leaves the caller in `ctx.state.user`. A request with no token goes on, for Bylaw to decide. */
export function authenticate(key: Uint8Array): Middleware {
  return async (ctx, next) => {
    const token = bearerToken(ctx.get('authorization'));
    if (token !== undefined) {
      try {
        ctx.state.user = validate(claims, await verifyClaims(key, AUDIENCE, token), 'claims');
      } catch (error) {
        ctx.set('WWW-Authenticate', INVALID_TOKEN);
        throw new ClientError(401, `The token is not valid: ${(error as Error).message}`);
      }
    }
    await next();
  };
}
