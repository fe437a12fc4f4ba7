import { PolicyError } from '@bylaw/core';
import {
  buildPolicy,
  sourceFromCode,
  writtenRules,
  type Settings,
  type Source,
} from '@bylaw/core/internal';

/**
 * The published defaults, and the service's own for the names that those lack. An action that a new
 * release of the service adds so keeps its rule, and does not fall to `default`.
 */
export function joinDefaults(
  own: Source | undefined,
  published: Source | undefined,
  settings: Settings,
): Source | undefined {
  if (!own || !published) return own ?? published;
  const [below, above] = [defaultsByName(own, settings), defaultsByName(published, settings)];
  if ([...below.keys()].every((name) => above.has(name))) return published;
  return sourceFromCode('defaults', [...new Map([...below, ...above]).values()]);
}

function defaultsByName(defaults: Source, settings: Settings): Map<string, object> {
  const sources = { defaults, rules: [], statements: [] };
  try {
    buildPolicy(sources, { ...settings, defaultRule: 'default' });
  } catch (error) {
    // `writtenRules` takes only what has loaded. References are checked in the whole policy.
    if (!(error instanceof PolicyError)) throw error;
    const errors = error.diagnostics.filter(({ code }) => code !== 'unknown-rule');
    if (errors.length > 0) throw new PolicyError(errors);
  }
  const written = writtenRules({ rules: new Map(), origin: { sources, settings } }).defaults;
  return new Map(
    Array.from(written, ([name, one]) => {
      const { rule, description, message, operations, scopeTypes, deprecated, removal } = one;
      const routes = operations.map(({ methods, path }) => ({ method: methods, path }));
      return [
        name,
        {
          name,
          rule,
          description,
          message,
          operations: routes,
          scopeTypes,
          deprecated,
          deprecatedForRemoval: removal,
        },
      ];
    }),
  );
}
