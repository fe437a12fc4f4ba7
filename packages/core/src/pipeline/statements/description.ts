import { guardedPropertiesOf } from '../../resources/uses.js';
import type { RouteDescription } from '../types.js';
import type { Api } from './api.js';

/** One guard of statements stands before many routes, each with a resource of its own. */
interface ApiDescription extends RouteDescription {
  readonly ofRoute: (path: string) => RouteDescription;
}

export function describeApi<Request>(api: Api<Request>): ApiDescription {
  const description = { guard: 'statements', actions: [] } as const;
  return {
    ...description,
    ofRoute(path) {
      const resource = api.collectionOfRoute(path)?.resource;
      const properties = resource ? guardedPropertiesOf(resource) : {};
      if (Object.keys(properties).length === 0) return description;
      return { ...description, resource: resource?.name, properties };
    },
  };
}

/** What a guard asks of the route at a path. */
export function describedAt(path: string, guard: RouteDescription): RouteDescription {
  return (guard as Partial<ApiDescription>).ofRoute?.(path) ?? guard;
}
