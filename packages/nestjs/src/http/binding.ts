import type { Binding } from '@bylaw/core/http';
import { fillRoutePath } from '@bylaw/core/internal/http';
import type { BylawRequest } from '../base/options.js';
import { defaultCredentials, nodeRequestOf } from '../runtime/requests.js';

/** Reads a request of Express or Fastify. */
export const routeBinding: Binding<BylawRequest> = {
  credentials: defaultCredentials,
  message: nodeRequestOf,
  path: routedPath,
  params: (request) => request.params,
  body: (request) => request.body,
};

interface Routed extends BylawRequest {
  /** Express. */
  readonly baseUrl?: string;
  readonly path?: string;
  /** Fastify. */
  readonly routeOptions?: { readonly url?: string };
}

/** The path that the router has acted on, with the global prefix and the version. */
function routedPath({ routeOptions, params, baseUrl, path }: Routed): string {
  if (routeOptions?.url !== undefined) return fillRoutePath(routeOptions.url, params);
  if (baseUrl !== undefined && path !== undefined) return baseUrl + path;
  throw new Error('Bylaw cannot tell the path of a request on this platform.');
}
