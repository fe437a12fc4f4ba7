import { generateKeyPairSync } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sourcesOf } from '@bylaw/core/internal';
import { onTestFinished } from 'vitest';
import { sealBundle } from '../src/bundle.js';
import { contentOf, serviceOf } from '../src/content.js';
import { followRedis } from '../src/index.js';

export const keyPair = () => generateKeyPairSync('ed25519');
export const only = (role) => ({ rules: { read: `role:${role}` } });
export const lets = (enforcer, role, action = 'read') => enforcer.can(action, { roles: [role] });

export function scratch(name) {
  const directory = mkdtempSync(join(tmpdir(), 'bylaw-redis-'));
  onTestFinished(() => rmSync(directory, { recursive: true }));
  return join(directory, name);
}

export function bundleText(sources, { name = 'app', version = 5, privateKey, checks } = {}) {
  const content = contentOf(
    sourcesOf(sources),
    serviceOf({ ...sources, defaults: undefined, checks }),
  );
  const header = { name, version, publishedAt: '2026-01-01T00:00:00.000Z', restores: null };
  return JSON.stringify(sealBundle(header, content, privateKey));
}

/** A follower that is closed after the test, with all that it logs and raises. */
export async function follow(options) {
  const [logs, errors] = [[], []];
  const logger = { warn: (line) => logs.push(line), error: (line) => logs.push(line) };
  const enforcer = await followRedis({ logger, pollInterval: 20, ...options });
  enforcer.on('reloadError', (error) => errors.push(error));
  onTestFinished(() => enforcer.close());
  return { enforcer, logs, errors };
}
