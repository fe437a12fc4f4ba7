import { fileURLToPath } from 'node:url';
import { defineProject } from 'vitest/config';
import { project } from '../../../vitest.base.ts';

/** Runs the tests with every `@nestjs/*` import resolved from the package in `home`. */
export function nestProject(major: number, home: string) {
  const importer = fileURLToPath(new URL(`../${home}/package.json`, import.meta.url));
  return defineProject({
    plugins: [
      {
        name: 'nest-major',
        enforce: 'pre',
        resolveId(id) {
          return id.startsWith('@nestjs/') ? this.resolve(id, importer) : null;
        },
      },
    ],
    ...project({
      name: `nestjs-${major}`,
      include: ['test/*.test.ts'],
      env: { NEST_MAJOR: String(major) },
    }),
  });
}
