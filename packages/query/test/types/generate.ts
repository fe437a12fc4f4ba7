import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';

/** Generates the Prisma client whose types the tests import. */
export function setup(): void {
  const prisma = createRequire(import.meta.url).resolve('prisma/build/index.js');
  // Generating needs no schema engine, but would download one unless told where it is.
  const offline = { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' };
  execFileSync(process.execPath, [prisma, 'generate', '--no-hints'], {
    cwd: import.meta.dirname,
    env: { ...process.env, ...offline },
    stdio: 'pipe',
  });
}
