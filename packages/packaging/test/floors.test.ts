import { beforeAll, describe, expect, test } from 'vitest';
import { published, tarballOf, withDependencies } from '../src/workspace.js';
import { expectCompiles, expectGuarded, TYPESCRIPT } from './apps.js';
import { floorInstalls } from './floors.js';
import { emptyProject, type Project } from './project.js';

interface App {
  readonly fixtures: string[];
  /** Its entry, as each kind of module that it is run as. */
  readonly entries: string[];
  /** What it needs beside the peers, whose versions it is given. */
  needs(peers: Record<string, string>): string[];
  check(project: Project, file: string): Promise<void>;
}

const serves = async (project: Project, file: string) => expectGuarded(await project.serve(file));

async function selects(project: Project, file: string) {
  const rows = { all: [1, 3, 5], some: [1, 5] };
  expect(JSON.parse(await project.run('node', file))).toEqual({
    kysely: rows,
    drizzle: { ...rows, children: [3, 5] },
    typeorm: { ...rows, bracketed: rows.some },
  });
}

const APPS: Record<string, App> = {
  '@bylaw/express': {
    fixtures: ['express'],
    entries: ['esm/express-app.mts'],
    needs: () => [],
    check: serves,
  },
  '@bylaw/fastify': {
    fixtures: ['fastify'],
    entries: ['esm/fastify-app.mts'],
    needs: () => [],
    check: serves,
  },
  '@bylaw/koa': {
    fixtures: ['koa'],
    entries: ['esm/koa-app.mts'],
    needs: () => ['@koa/router@15'],
    check: serves,
  },
  '@bylaw/nestjs': {
    fixtures: ['nest', 'nest-main'],
    entries: ['esm/main.ts', 'cjs/main.ts'],
    needs: (peers) => [
      `@nestjs/platform-express@${peers['@nestjs/core']}`,
      'reflect-metadata@0.1.13',
    ],
    check: serves,
  },
  '@bylaw/query': {
    fixtures: ['query'],
    entries: ['esm/query-app.ts', 'cjs/query-app.ts'],
    needs: () => ['libsql@0.5'],
    check: selects,
  },
};

const FLAGS = [
  ...['--strict', '--module', 'nodenext', '--target', 'es2022', '--types', 'node'],
  ...['--experimentalDecorators', '--emitDecoratorMetadata', '--skipLibCheck'],
];

const installs = floorInstalls().map(({ packages, peers }) => ({
  packages,
  peers,
  project: emptyProject(),
  apps: packages.map((name) => {
    const app = APPS[name];
    if (!app) throw new Error(`${name} has peers, so it needs an app in floors.test.ts.`);
    return app;
  }),
}));

const versionsOf = (peers: Record<string, string>) =>
  Object.entries(peers).map(([name, version]) => `${name}@${version}`);

async function installAndCompile({ packages, peers, project, apps }: (typeof installs)[number]) {
  project.add('policy');
  for (const [folder, type] of Object.entries({ esm: 'module', cjs: 'commonjs' })) {
    project.write(`${folder}/package.json`, JSON.stringify({ type }));
    for (const name of apps.flatMap((app) => app.fixtures)) project.add(name, '@bylaw/', folder);
  }
  const needed = withDependencies(packages);
  const tarballs = published()
    .filter(({ name }) => needed.includes(name))
    .map(tarballOf);
  const others = [...versionsOf(peers), ...apps.flatMap((app) => app.needs(peers)), ...TYPESCRIPT];
  await project.run('npm', 'install', '--no-audit', '--prefer-offline', ...tarballs, ...others);
  await expectCompiles(project, ...FLAGS, ...apps.flatMap((app) => app.entries));
}

// Side by side, since much of an install is waiting.
beforeAll(async () => {
  await Promise.all(installs.map(installAndCompile));
});

for (const { peers, project, apps } of installs) {
  describe(`the tarballs beside ${versionsOf(peers).join(', ')}`, () => {
    for (const { entries, check } of apps)
      test.each(entries)('run %s', (entry) => check(project, entry.replace(/ts$/, 'js')));
  });
}
