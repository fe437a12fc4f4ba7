import type { WriteMode } from '../../resources/types.js';
import { impliedMode } from '../body/sent.js';
import type { RequestContext } from '../context.js';
import type { RulePlan } from './plan.js';

/** How a request writes to the resource, or `false` if it does not. */
export function modeOf<Request>(
  plan: RulePlan<Request>,
  { request, host, log }: RequestContext<Request>,
): WriteMode | false {
  const { resource, options } = plan;
  if (!resource || plan.isList) return false;
  const chosen = typeof options.mode === 'function' ? options.mode(request) : options.mode;
  if (chosen !== undefined) return chosen;
  const method = host.method(request).toUpperCase();
  if (method !== 'POST') return impliedMode(method, host.contentType(request));

  const params = usesLoader(plan) ? Object.values(host.params(request) ?? {}) : [];
  if (params.every((one) => one === undefined)) return 'create';
  if (host.bodyState(request) !== 'absent') {
    const { name } = resource;
    const advice =
      `If it creates a new ${name}, give the route "mode: 'create'", and a ` +
      `"target" for what the server fills in. If it changes that one, say "mode: 'merge'".`;
    if (resource.closed) {
      const line = `a POST with a body failed, since its path has parameters, and so it may be about the ${name} that the loader finds. ${advice}`;
      log(line);
      throw new Error(`${plan.label}: ${line}`);
    }
    log(
      `a POST with a body was checked as a change to the ${name} that the loader found, since its ` +
        `path has parameters. ${advice}`,
    );
  }
  return 'merge';
}

/** Whether a request creates an object, changes a stored one, or writes nothing. */
export type WriteKind = 'create' | 'change' | 'none';

export function writeKindOf(mode: WriteMode | false): WriteKind {
  if (!mode) return 'none';
  return mode === 'create' ? mode : 'change';
}

/** What a route writes, or `undefined` if only a request can tell. */
export function plannedWrite<Request>(plan: RulePlan<Request>): WriteKind | undefined {
  const { resource, path = '', options } = plan;
  if (!resource || plan.isList) return 'none';
  if (typeof options.mode === 'function') return undefined;
  if (options.mode !== undefined) return writeKindOf(options.mode);
  const method = plan.method?.toUpperCase();
  if (method === undefined) return undefined;
  if (method === 'POST') return usesLoader(plan) && /[:*]/.test(path) ? 'change' : 'create';
  // A route for every method may change an object.
  return method === 'ALL' ? 'change' : writeKindOf(impliedMode(method, undefined));
}

function usesLoader<Request>({ load, options }: RulePlan<Request>): boolean {
  return load !== undefined && options.target === undefined;
}
