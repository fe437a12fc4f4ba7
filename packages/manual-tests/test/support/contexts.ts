import type { Block } from './pages.js';

const FRAMEWORK = /express|koa|fastify|nestjs/;

const OF_PAGE: Record<string, string> = {
  'docs/credentials.md': 'express',
  'docs/defaults.md': 'defaults',
  'docs/architecture.md': 'express',
  'docs/fleet.md': 'fleet',
  'docs/lists.md': 'lists',
  'docs/nestjs-testing.md': 'nestjs-testing',
  'docs/pipeline.md': 'express',
  'docs/statements.md': 'express',
};

/** The files of `context/` whose exports a block may use. The first that has a name wins. */
export function contextsOf({ page, section, text }: Block): string[] {
  // A quick start is a whole program.
  if (section === 'Quick start') return [];
  if (page === 'docs/caches.md') return [`caches/${section.toLowerCase()}`, 'caches/app'];
  const imported = text.match(/(?<=from '@bylaw\/)\w+/g)?.join() ?? '';
  const own = OF_PAGE[page] ?? FRAMEWORK.exec(page)?.[0] ?? FRAMEWORK.exec(imported)?.[0];
  return own ? [own, 'app'] : ['app'];
}
