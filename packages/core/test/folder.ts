import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { loadEnforcer } from '../src/node/index.js';
import { recordingLogger } from './support.js';

/** A temporary folder with some files in it, which goes when the test ends. */
export function folder(files = {}) {
  const root = mkdtempSync(join(tmpdir(), 'bylaw-'));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const path = (name = '') => join(root, name);
  const write = (name, content) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  return { path, write };
}

/** Loads an enforcer that is closed when the test ends. */
export async function load(options) {
  const enforcer = await loadEnforcer({ logger: recordingLogger(), ...options });
  onTestFinished(() => enforcer.close());
  return enforcer;
}

export function next(enforcer, event) {
  return new Promise((resolve) => {
    const listener = (payload) => {
      enforcer.off(event, listener);
      resolve(payload);
    };
    enforcer.on(event, listener);
  });
}
