import { createEnforcer, PolicyError } from '../src/index.js';

/** Property tests are seeded, so that a failure repeats. */
export const SEED = Number(process.env.SEED ?? 20_260_101);

export function recordingLogger() {
  const lines: string[] = [];
  const log = (line: string) => void lines.push(line);
  return { lines, warn: log, error: log };
}

/** Asks a policy of one rule. */
export function ask(rule, credentials = {}, target?, options = {}) {
  const logger = recordingLogger();
  return createEnforcer({ rules: { action: rule }, logger, ...options }).can(
    'action',
    credentials,
    target,
  );
}

export function thrownBy(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown.');
}

/** The diagnostics of a policy that must not load. */
export function problemsOf(options) {
  const error = thrownBy(() => createEnforcer(options));
  if (!(error instanceof PolicyError)) throw error;
  return error.diagnostics;
}

/** One section of a protections file. `rest` is the value of the operations that are not given. */
export function section(pattern, rest, operations = {}) {
  const all = { create: rest, read: rest, update: rest, delete: rest, ...operations };
  return [`[${pattern}]`, ...Object.entries(all).map((entry) => entry.join(' = ')), ''].join('\n');
}
