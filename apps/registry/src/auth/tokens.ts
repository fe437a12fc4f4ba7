import { credentialsFromClaims } from '@bylaw/core';
import { identifier, signClaims, validate, verifyClaims } from 'bylaw-example-kit';
import { z } from 'zod';

const AUDIENCE = 'bylaw-registry';

/** The credentials that every token gives. */
export type Caller = { user_id: string; project_id: string; roles: string[] };

const claims = z.object({ sub: identifier, project_id: identifier, roles: z.array(identifier) });

/** @param lifetime such as `30m` or `7d` */
export function signToken(key: Uint8Array, caller: Caller, lifetime: string): Promise<string> {
  const { user_id: sub, project_id, roles } = caller;
  return signClaims(
    key,
    AUDIENCE,
    validate(claims, { sub, project_id, roles }, 'claims'),
    lifetime,
  );
}

export async function verifyToken(key: Uint8Array, token: string): Promise<Caller> {
  const payload = await verifyClaims(key, AUDIENCE, token);
  const { sub, project_id } = validate(claims, payload, 'claims');
  // Every other claim stays under `claims`: one named `tenant` must not pass for the project.
  return { ...credentialsFromClaims(payload), user_id: sub, project_id };
}
