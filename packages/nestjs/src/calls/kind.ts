import type { BylawCall, Transport } from '../options.js';
import type { Handler } from '../routes/nest-metadata.js';

/** How a handler is reached outside HTTP. */
export interface CallKind {
  readonly transport: Transport;
  readonly method: BylawCall['method'];
  /** Its field, or its patterns. */
  readonly names: readonly string[];
}

const ROOTS = new Map<unknown, CallKind['method']>([
  ['Query', 'QUERY'],
  ['Mutation', 'MUTATION'],
  ['Subscription', 'SUBSCRIPTION'],
]);
const EVENT_HANDLER = 2;

/** Read from the metadata of Nest's other packages, so that none has to be installed. */
export function callsOf({ type, name, method }: Handler): CallKind[] {
  const read = (key: string): unknown => Reflect.getMetadata(key, method);
  const kinds: CallKind[] = [];
  if (read('websockets:message_mapping') !== undefined) {
    kinds.push({ transport: 'ws', method: 'MESSAGE', names: [textOf(read('message') ?? name)] });
  }
  if (read('microservices:pattern') !== undefined) {
    const isEvent = read('microservices:handler_type') === EVENT_HANDLER;
    const names = [read('microservices:pattern')].flat().map(textOf);
    kinds.push({ transport: 'rpc', method: isEvent ? 'EVENT' : 'MESSAGE', names });
  }

  const on: unknown =
    read('graphql:resolver_type') ?? Reflect.getMetadata('graphql:resolver_type', type);
  const field = textOf(read('graphql:resolver_name') ?? name);
  const root = ROOTS.get(on);
  const isField = read('graphql:resolve_property') ?? read('graphql:resolve_reference');
  // `__resolveType` gives no data, and Nest never runs a guard on it.
  if (name === '__resolveType') return kinds;
  if (root) kinds.push({ transport: 'graphql', method: root, names: [field] });
  else if (isField) {
    const names = [typeof on === 'string' ? `${on}.${field}` : field];
    kinds.push({ transport: 'graphql', method: 'FIELD', names });
  }
  return kinds;
}

/** Whether a subscription turns each payload into its value itself. */
export function resolvesPayloads(method: object): boolean {
  const options: unknown = Reflect.getMetadata('graphql:subscription_options;', method);
  return (options as { resolve?: unknown } | undefined)?.resolve !== undefined;
}

function textOf(pattern: unknown): string {
  return typeof pattern === 'string' ? pattern : JSON.stringify(pattern);
}
