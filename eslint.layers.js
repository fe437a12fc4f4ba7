import { dirname, relative, resolve, sep } from 'node:path';

/**
 * What stands directly in each of these directories, from the lowest up. A file may import from its
 * own folder and from those before it. Names in one inner list may not import each other, and what
 * is not listed stands above all.
 */
const LAYERS = {
  'packages/core/src': [
    'base',
    'condition',
    'compile',
    'source',
    'rules',
    'protections',
    'resources',
    'statements',
    'redact',
    'filter',
    'enforcer',
    'credentials',
    'pipeline',
    'hosts',
    'node',
  ],
  'packages/core/src/pipeline': [
    ['host', 'route-log', 'types'],
    'context',
    ['body', 'resource-mismatches', 'undeclared-objects'],
    'admit',
    ['rules', 'statements'],
  ],
  'packages/core/src/hosts': ['headers', 'fetch', 'node', ['express', 'fastify']],
  'packages/nestjs/src': ['base', 'plan', 'runtime', ['decorators', 'http', 'graphql', 'messages']],
};

/** The folder or the file of `directory` that a path lies in, if it lies there at all. */
function entryOf(directory, path) {
  const [first] = relative(resolve(import.meta.dirname, directory), path).split(sep);
  return first === '..' ? undefined : first.replace(/\.[jt]s$/, '');
}

function rankOf(layers, name) {
  const rank = layers.findIndex((layer) => [layer].flat().includes(name));
  return rank < 0 ? Infinity : rank;
}

/** An ESLint rule: imports, of types too, point down the layers. */
export const layers = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    function check({ source }) {
      if (!source?.value?.startsWith?.('.')) return;
      const imported = resolve(dirname(context.filename), source.value);
      for (const [directory, order] of Object.entries(LAYERS)) {
        const [from, to] = [context.filename, imported].map((path) => entryOf(directory, path));
        if (from === undefined || to === undefined || from === to) continue;
        const [fromRank, toRank] = [rankOf(order, from), rankOf(order, to)];
        if (toRank < fromRank || fromRank === Infinity) continue;
        const message = `In ${directory}, "${from}" may not import "${to}". See eslint.layers.js.`;
        context.report({ node: source, message });
      }
    }
    return {
      'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration': check,
    };
  },
};
