import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';

// The tests that need a server from the system's packages. A glob will not do: Vitest finds only
// files that are named like those which `npm test` runs.
const projects = ['packages', 'apps']
  .map((folder) => join(import.meta.dirname, folder))
  .flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)))
  .filter((root) => existsSync(join(root, 'services.config.ts')))
  .map((root) => ({ root, extends: join(root, 'services.config.ts') }));

export default defineConfig({ test: { projects } });
