import type { Route } from '@bylaw/core/http';
import { checkRoutedMethod } from '@bylaw/core/internal/http';
import { verbOf } from '../base/nest-private.js';
import type { BylawRequest } from '../base/options.js';
import { loaderOf } from './loader.js';
import type { PlanSubject, PlanSettings } from './types.js';

/** Builds the route of core's pipeline that asks the statements. */
export function statementRoute(
  subject: PlanSubject,
  bodyKeys: readonly (string | undefined)[],
  { options, modules, routePipeline }: PlanSettings,
): Route<BylawRequest> {
  const { label } = subject;
  const { statements, served, onClass, onMethod } = subject.declared;
  const collections = Object.entries({ ...options.resources, ...statements?.resources });
  // Statements find a resource by its path, so a `@Resource` alone would protect nothing.
  const isListed = collections.some(([, one]) => one?.resource === served?.resource);
  if (served && !isListed && onClass.length + onMethod.length === 0) {
    throw new TypeError(
      `${label}: statements do not read @Resource. Declare "${served.resource.name}" in "resources", with its path.`,
    );
  }
  const withLoaders = collections.map(([name, collection]) => {
    if (Object.hasOwn(collection ?? {}, 'load') && typeof collection.load !== 'function') {
      throw new TypeError(
        `${label}: the loader of "${name}" must be a function or a class. Is there an import cycle?`,
      );
    }
    return [name, { ...collection, load: loaderOf(collection?.load, subject, modules) }] as const;
  });
  const resources = Object.fromEntries(withLoaders);
  const route = routePipeline.statements({ ...statements, resources }, { bodyKeys });
  const verb = verbOf(subject);
  return {
    describe: () => route.describe(),
    admit(request) {
      checkRoutedMethod(request.method, verb);
      return route.admit(request);
    },
  };
}
