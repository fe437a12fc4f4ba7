import type { Resource } from '@bylaw/core';
import type { Admission, Pipeline, Route, RouteDefinition } from '@bylaw/core/http';
import { chainRedactions, checkRoutedMethod } from '@bylaw/core/internal/http';
import type { BylawRequest, StatementOptions } from '../options.js';
import { loaderOf, type NestModule } from './loader.js';

/** One route of the pipeline, or several in series. */
export type Gate = Pick<Route<BylawRequest>, 'admit'>;

/** Builds the route that asks the statements. `modules` are searched for its loaders in order. */
export function statementRoute(
  pipeline: Pipeline<BylawRequest>,
  options: StatementOptions,
  modules: readonly NestModule[],
  {
    label,
    method,
    bodyKeys,
  }: Pick<RouteDefinition<BylawRequest>, 'method' | 'bodyKeys'> & { readonly label: string },
): Route<BylawRequest> {
  const resources = Object.entries(options.resources ?? {}).map(([name, collection]) => {
    if (Object.hasOwn(collection ?? {}, 'load') && typeof collection.load !== 'function') {
      throw new TypeError(
        `${label}: the loader of "${name}" must be a function or a class. Is there an import cycle?`,
      );
    }
    return [name, { ...collection, load: loaderOf(collection?.load, modules, label) }] as const;
  });
  const route = pipeline.statements(
    { ...options, resources: Object.fromEntries(resources) },
    { bodyKeys },
  );
  return {
    describe: () => route.describe(),
    admit(request) {
      checkRoutedMethod(request.method, method);
      return route.admit(request);
    },
  };
}

/** Statements find a resource by its path, so a `@Resource` alone would protect nothing. */
export function checkDeclared(
  served: Resource | undefined,
  resources: StatementOptions['resources'] = {},
  label: string,
): void {
  if (!served || Object.values(resources).some((one) => one?.resource === served)) return;
  throw new TypeError(
    `${label}: statements do not read @Resource. Declare "${served.name}" in "resources", with its path.`,
  );
}

/** Two routes as one: both must admit a request, and the inner one is nearer to the handler. */
export function inSeries(outer: Gate, inner: Gate): Gate {
  return {
    async admit(request): Promise<Admission> {
      const first = await outer.admit(request);
      const second = await inner.admit(request);
      return {
        state: second.state,
        resource: first.resource,
        restore: chain(first.restore, second.restore),
        filter: chainRedactions(second.filter, first.filter),
      };
    },
  };
}

function chain(first: Admission['restore'], second: Admission['restore']): Admission['restore'] {
  return first && second ? (body) => second(first(body)) : (first ?? second);
}
