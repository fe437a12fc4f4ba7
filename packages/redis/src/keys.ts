import { createPrivateKey, createPublicKey, KeyObject } from 'node:crypto';
import { decodeFile, either, type Expectation } from '@bylaw/core/internal';

/** An Ed25519 key: PEM, as text or as the bytes of a file, or a `KeyObject`. */
export type Key = string | Uint8Array | KeyObject;

/** How a publisher signs, and whose bundles it believes. */
export interface Signer {
  /** `null` publishes unsigned, even over a signed bundle. */
  readonly privateKey: KeyObject | null | undefined;
  /** Empty if any bundle will do. */
  readonly trusted: readonly KeyObject[];
}

export const KEY: Expectation = [
  'a key in PEM form or a KeyObject',
  (value: unknown): boolean =>
    typeof value === 'string' || value instanceof Uint8Array || value instanceof KeyObject,
];
export const KEYS = either(KEY, [
  'an array of at least one',
  (value) => Array.isArray(value) && value.length > 0 && value.every(KEY[1]),
]);

const BLOCK = /-----BEGIN ([A-Z ]+)-----([^-]*)-----END \1-----/g;

export function signerOf(
  privateKey: KeyObject | null | undefined,
  publicKeys: readonly KeyObject[],
): Signer {
  return {
    privateKey,
    trusted: [...(privateKey ? [createPublicKey(privateKey)] : []), ...publicKeys],
  };
}

export function privateKeyOf(given: Key, what: string): KeyObject {
  const [key, another] = keysIn(given, what).filter(({ type }) => type === 'private');
  if (key && !another) return key;
  throw new TypeError(`${what} must hold one private key, but has ${key ? 'several' : 'none'}.`);
}

export function publicKeysOf(given: Key | readonly Key[], what: string): KeyObject[] {
  const keys = [given].flat().flatMap((one) => keysIn(one, what));
  if (keys.every(({ type }) => type === 'public')) return keys;
  throw new TypeError(
    `${what} holds a private key, which belongs with the publisher alone. ` +
      '"openssl pkey -pubout" gives its public key.',
  );
}

function keysIn(given: Key, what: string): KeyObject[] {
  const keys = given instanceof KeyObject ? [given] : readPem(given, what);
  const other = keys.find((key) => key.asymmetricKeyType !== 'ed25519');
  if (!other) return keys;
  throw new TypeError(
    `${what} must be an Ed25519 key, but its type is ${other.asymmetricKeyType ?? other.type}.`,
  );
}

/** Editors and environment variables change the white space of PEM, which OpenSSL is strict about. */
function readPem(given: string | Uint8Array, what: string): KeyObject[] {
  const text = typeof given === 'string' ? given : decodeFile(Buffer.from(given)).text;
  const blocks = [
    ...text
      .replace(/\\[rn]/g, ' ')
      .replace(/\s+/g, ' ')
      .matchAll(BLOCK),
  ];
  try {
    if (blocks.length > 0 && blocks.length === text.split('-----BEGIN').length - 1) {
      return blocks.map(([, label, body = '']) => {
        const der = { key: Buffer.from(body, 'base64'), format: 'der' } as const;
        return label === 'PUBLIC KEY'
          ? createPublicKey({ ...der, type: 'spki' })
          : createPrivateKey({ ...der, type: 'pkcs8' });
      });
    }
  } catch {
    // OpenSSL's reasons say less than the message below.
  }
  throw new TypeError(
    `${what} is not an unencrypted key in PEM form, from "-----BEGIN PUBLIC KEY-----" or ` +
      '"-----BEGIN PRIVATE KEY-----" to its last line. "openssl genpkey -algorithm ed25519" makes one.',
  );
}
