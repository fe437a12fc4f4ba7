import type { Resource } from '../../resources/types.js';
import type { Awaitable, RequestState } from '../types.js';

/** One collection of an API in Gohan's style. */
export interface Collection<Request> {
  /** Its name is the key of the envelope round one item: `{ "network": {...} }`. */
  readonly resource: Resource;
  /** The whole path, mount prefix included: `/v2.0/networks`. A segment may be a `:parameter`. */
  readonly path: string;
  /** Finds the stored objects with these ids, in any order. Each must have its `id`. */
  readonly load?: (
    ids: string[],
    request: Request,
  ) => Awaitable<readonly (object | null | undefined)[]>;
  /** Custom actions, each with its method and its path in the collection: `'POST /:id/reboot'`. */
  readonly actions?: Readonly<Record<string, string | readonly string[]>>;
  /** The collection that each relation refers to, by its property: `{ network_id: 'networks' }`. */
  readonly relations?: Readonly<Record<string, string>>;
  /** What the server fills in where a create leaves it out, beside the caller's tenant and domain. */
  readonly defaults?: (
    request: Request,
    credentials: RequestState['credentials'],
  ) => Awaitable<object>;
  /** What a PUT does. Default: `merge`, as in Gohan. */
  readonly put?: 'merge' | 'replace';
}

export interface StatementOptions<Request> {
  /** By plural name, which is the key of the envelope round a list: `{ "networks": [...] }`. */
  readonly resources?: Readonly<Record<string, Collection<Request>>>;
}
