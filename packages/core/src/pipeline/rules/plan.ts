import {
  BOOLEAN,
  checkOptions,
  either,
  FUNCTION,
  NAME,
  OBJECT,
  oneOf,
} from '../../base/options.js';
import type { Expectation } from '../../base/options.js';
import { RESOURCE } from '../../resources/define.js';
import { WRITE_MODES } from '../../resources/write.js';
import type { RouteDefinition, RouteOptions } from '../types.js';

/** A route's definition, with all that follows from it before any request. */
export interface RulePlan<Request> extends RouteDefinition<Request, string> {
  readonly label: string;
  readonly actions: readonly string[];
  readonly options: RouteOptions<Request, string>;
  readonly isList: boolean;
  /** The action that each item of a list must pass. */
  readonly each: string | undefined;
  /** The keys that lead to the resource, or to the list, in a response. */
  readonly responseAt: readonly string[];
}

const ROUTE_OPTIONS: Record<keyof RouteOptions<unknown>, Expectation> = {
  target: FUNCTION,
  list: either(oneOf(true), OBJECT),
  at: NAME,
  mode: either(oneOf(...WRITE_MODES, false), FUNCTION),
  body: FUNCTION,
  bodyAt: NAME,
  bulk: BOOLEAN,
  restore: BOOLEAN,
  hide: either(BOOLEAN, NAME),
  anonymous: BOOLEAN,
  filter: BOOLEAN,
};

/** @throws TypeError for a definition that is malformed or contradicts itself */
export function planRoute<Request>(
  definition: RouteDefinition<Request, string>,
): RulePlan<Request> {
  const { resource, load, options = {}, label, method, path, bodyKeys } = definition;
  const actions = [definition.actions].flat();
  if (actions.length === 0 || !actions.every(NAME[1])) {
    throw new TypeError(`${label ?? 'A route'} needs the name of at least one action.`);
  }
  const names = `"${actions.join('", "')}"`;
  const owner = label ?? `The route for ${names}`;
  checkOptions(owner, { resource, load }, { resource: RESOURCE, load: FUNCTION });
  checkOptions(owner, options, ROUTE_OPTIONS);
  const { at, mode, body, bodyAt, bulk, filter } = options;
  const list = options.list === true ? {} : options.list;
  if (list) checkOptions(`${owner}: list`, list, { at: NAME, each: NAME });
  const isAboutOne = Boolean(at ?? body ?? bodyAt ?? mode) || bulk === true;
  if (!resource && isAboutOne) {
    throw new TypeError(
      `${owner} has no resource, which "at", "mode", "body", "bodyAt" and "bulk" need.`,
    );
  }
  if (list && (isAboutOne || filter === false)) {
    throw new TypeError(
      `${owner} is a list, so it takes no "at", "mode", "body", "bodyAt", "bulk" or "filter". See "list.at".`,
    );
  }
  if (bulk && mode !== undefined && mode !== 'create') {
    throw new TypeError(
      `${owner} has "bulk", which takes a list of creates, so it has no other "mode".`,
    );
  }
  return {
    options: bulk ? { ...options, mode: 'create' } : options,
    ...{ actions, resource, load, method, path, bodyKeys },
    label: label ?? `Bylaw route ${names}`,
    isList: list !== undefined,
    each: list?.each,
    responseAt: (list ? list.at : at)?.split('.') ?? [],
  };
}
