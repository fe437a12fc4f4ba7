import { expect } from 'vitest';
import type { Project } from './project.js';

export const TYPESCRIPT = ['typescript@5', '@types/node@20'];
const SUBJECT = { id: 's1', owner: 'p1' };

export async function expectGuarded(url: string) {
  const get = (role: string) => fetch(`${url}/subjects/s1`, { headers: { 'x-role': role } });

  const billing = await get('billing');
  expect([billing.status, await billing.json()]).toEqual([
    200,
    { ...SUBJECT, x_billing_code: 'A-7' },
  ]);
  const member = await get('member');
  expect([member.status, await member.json()]).toEqual([200, SUBJECT]);
  expect((await get('guest')).status).toBe(403);
}

/** `--no` keeps npx from fetching a package of the same name when the command is not installed. */
export function npx(project: Project, ...args: string[]) {
  return project.run('npx', '--no', '--', ...args);
}

/**
 * Compiles, and checks Bylaw's declarations too. Those of other libraries need not agree with each
 * other, so their errors do not count, and TypeScript's own are not checked at all.
 */
export async function expectCompiles(project: Project, ...args: string[]) {
  const flags = ['--pretty', 'false', '--skipDefaultLibCheck'];
  const output = await npx(project, 'tsc', ...flags, ...args).catch((error) => {
    if (!error.message.includes('error TS')) throw error;
    return String(error.message);
  });
  const ours = output
    .split('\n')
    .filter((line) => line.includes('error TS') && !/^node_modules\/(?!@?bylaw\/)/.test(line));
  expect(ours).toEqual([]);
}

async function compileAndServe(project: Project, name: string) {
  await expectCompiles(
    project,
    '--strict',
    '--module',
    'nodenext',
    '--types',
    'node',
    `${name}.mts`,
  );
  await expectGuarded(await project.serve(`${name}.mjs`));
}

export const APPS = [
  {
    title: 'an ESM Express app',
    fixture: 'express',
    adapter: '@bylaw/express',
    dependencies: ['express@5', '@types/express@5', ...TYPESCRIPT],
    check: (project: Project) => compileAndServe(project, 'express-app'),
  },
  {
    title: 'a Koa app',
    fixture: 'koa',
    adapter: '@bylaw/koa',
    dependencies: ['koa@3', '@koa/router@15', '@types/koa@3', ...TYPESCRIPT],
    check: (project: Project) => compileAndServe(project, 'koa-app'),
  },
  {
    title: 'a Fastify app',
    fixture: 'fastify',
    adapter: '@bylaw/fastify',
    dependencies: ['fastify@5', ...TYPESCRIPT],
    check: (project: Project) => compileAndServe(project, 'fastify-app'),
  },
  {
    title: 'an app that requires core and imports its adapter',
    fixture: 'mixed',
    adapter: '@bylaw/express',
    dependencies: ['express@5'],
    check: async (project: Project) => expectGuarded(await project.serve('mixed-app.mjs')),
  },
  {
    title: 'a CommonJS Nest 11 app with a Jest test',
    fixture: 'nest',
    adapter: '@bylaw/nestjs',
    dependencies: [
      ...['common', 'core', 'platform-express', 'testing'].map((name) => `@nestjs/${name}@11`),
      ...['reflect-metadata@0.2', 'rxjs@7', 'jest@29', '@types/jest@29', ...TYPESCRIPT],
    ],
    async check(project: Project) {
      await expectCompiles(project, '--project', 'tsconfig.nest.json');
      const report = JSON.parse(await npx(project, 'jest', '--json', '--rootDir', 'dist'));
      expect(report).toMatchObject({ success: true, numPassedTests: 3 });
    },
  },
];

export async function expectLint(project: Project) {
  await npx(project, 'bylaw', 'lint');
  project.write('typo.yaml', 'is_owner: project_id:%(owner)s\nget_subject: rule:is_onwer\n');
  await expect(npx(project, 'bylaw', 'lint', 'typo.yaml')).rejects.toThrow('is_onwer');
}
