import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import type { Trial } from './trial.js';

/**
 * `unreadable`: the file is not YAML to oslo.policy. `exotic`, only with `knownDifferences`: the
 * decision reached syntax that Bylaw refuses.
 */
export type Answer = 'allow' | 'deny' | 'raise' | 'unreadable' | 'exotic';

export interface Oslo {
  readonly version: string;
  ask(trial: Trial, knownDifferences?: boolean): Promise<Answer[]>;
  close(): void;
}

/** Debian's packages install for its own Python, which may not be first on PATH. */
export const PYTHON = process.env.PYTHON ?? '/usr/bin/python3';

/** Starts the driver. */
export async function startOslo(python = PYTHON): Promise<Oslo> {
  const driver = fileURLToPath(new URL('../driver.py', import.meta.url));
  const child = spawn(python, ['-X', 'utf8', driver], {
    stdio: ['pipe', 'pipe', 'inherit'],
    env: { ...process.env, no_proxy: '127.0.0.1' },
  });
  let cause: unknown;
  for (const emitter of [child, child.stdin]) emitter.on('error', (error) => (cause = error));
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const next = async <T>(): Promise<T> => {
    const line = await lines.next();
    if (!line.done) return JSON.parse(line.value) as T;
    const hint = 'Install python3-oslo.policy, or set PYTHON to a Python that has oslo.policy.';
    throw new Error(`The driver gave no answer under ${python}. ${hint}`, { cause });
  };
  return {
    version: await next<string>(),
    ask(trial, knownDifferences = false) {
      child.stdin.write(`${JSON.stringify({ ...trial, knownDifferences })}\n`);
      return next<Answer[]>();
    },
    close: () => void child.stdin.end(),
  };
}
