import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ServiceSettings } from './settings.js';

/** The key from the environment, or else the one in the data folder, made on first use. */
export function loadSigningKey({
  secret,
  dataDir,
}: Pick<ServiceSettings, 'secret' | 'dataDir'>): Uint8Array {
  if (secret !== undefined) return Buffer.from(secret);

  const file = join(dataDir, 'jwt.key');
  if (!existsSync(file)) {
    mkdirSync(dataDir, { recursive: true, mode: 0o700 });
    writeFileSync(file, `${randomBytes(32).toString('base64url')}\n`, { mode: 0o600, flag: 'wx' });
  }
  const key = readFileSync(file, 'utf8').trim();
  if (key.length < 32) {
    throw new Error(`${file} holds fewer than 32 characters. Delete it to have a new key made.`);
  }
  return Buffer.from(key);
}
