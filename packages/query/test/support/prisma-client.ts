import { execFile } from 'node:child_process';
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';

export async function generatePrismaClient(dialect, models) {
  const cache = join(import.meta.dirname, '../../node_modules/.cache');
  await mkdir(cache, { recursive: true });
  const cwd = await mkdtemp(join(cache, 'prisma-'));
  const schema = `
    generator client {
      provider = "prisma-client-js"
      output = "client"
    }
    datasource db {
      provider = "${dialect === 'postgres' ? 'postgresql' : dialect}"
    }
    ${models}`;
  await writeFile(join(cwd, 'schema.prisma'), schema);
  const require = createRequire(import.meta.url);
  // Generating needs no schema engine, but would download one unless told where it is.
  const env = {
    ...process.env,
    PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
    CHECKPOINT_DISABLE: '1',
  };
  const args = [require.resolve('prisma/build/index.js'), 'generate', '--no-hints'];
  await promisify(execFile)(process.execPath, args, { cwd, env });
  return {
    PrismaClient: require(join(cwd, 'client')).PrismaClient,
    remove: () => rm(cwd, { recursive: true }),
  };
}
