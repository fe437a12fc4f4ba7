import { type JWTPayload, jwtVerify, SignJWT } from 'jose';

const ALGORITHM = 'HS256';

/** The `WWW-Authenticate` of a response to a token that was not accepted. */
export const INVALID_TOKEN = 'Bearer error="invalid_token"';

export function bearerToken(authorization: string | undefined): string | undefined {
  return /^Bearer +(.+)$/i.exec(authorization ?? '')?.[1];
}

/** @param lifetime such as `30m` or `7d` */
export function signClaims(
  key: Uint8Array,
  audience: string,
  claims: JWTPayload,
  lifetime: string,
): Promise<string> {
  return new SignJWT(claims)
    .setProtectedHeader({ alg: ALGORITHM })
    .setAudience(audience)
    .setExpirationTime(lifetime)
    .sign(key);
}

export async function verifyClaims(
  key: Uint8Array,
  audience: string,
  token: string,
): Promise<JWTPayload> {
  const options = { algorithms: [ALGORITHM], audience, requiredClaims: ['exp'] };
  return (await jwtVerify(token, key, options)).payload;
}
