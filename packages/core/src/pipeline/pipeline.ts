import type { RegisteredAction } from '../condition/action.js';
import { policyOf } from '../enforcer/enforcer.js';
import { LOGGER } from '../enforcer/settings.js';
import { BOOLEAN, checkOptions, either, FUNCTION, NAME, OBJECT, oneOf } from '../base/options.js';
import type { Expectation } from '../base/options.js';
import { RESOURCE } from '../resources/define.js';
import { WRITE_MODES } from '../resources/write.js';
import { Reports } from './route-log.js';
import { GuardedRoute } from './rules/route.js';
import { StatementRoute } from './statements/route.js';
import type {
  AdapterOptions,
  Binding,
  Pipeline,
  Route,
  RouteDefinition,
  RouteOptions,
} from './types.js';
import { Visits } from './admit.js';

const ADAPTER_OPTIONS: Record<keyof AdapterOptions<unknown>, Expectation> = {
  enforcer: OBJECT,
  credentials: FUNCTION,
  anonymous: BOOLEAN,
  challenge: [
    'the text of a header',
    (value) => typeof value === 'string' && /^[ -~]+$/.test(value),
  ],
  logger: LOGGER,
  strict: BOOLEAN,
};

const ROUTE_OPTIONS: Record<keyof RouteOptions<unknown>, Expectation> = {
  target: FUNCTION,
  list: either(oneOf(true), OBJECT),
  at: NAME,
  mode: either(oneOf(...WRITE_MODES, false), FUNCTION),
  body: FUNCTION,
  bodyAt: NAME,
  restore: BOOLEAN,
  hide: either(BOOLEAN, NAME),
  anonymous: BOOLEAN,
  filter: BOOLEAN,
};

/** The steps of a guarded request, for an adapter to bind to its framework. */
export function createPipeline<Request extends object, Action extends string = RegisteredAction>(
  options: AdapterOptions<Request, Action>,
  binding: Binding<Request>,
): Pipeline<Request, Action> {
  const { logger } = policyOf((options as Partial<typeof options> | undefined)?.enforcer);
  checkOptions('Bylaw', options, ADAPTER_OPTIONS);
  const visits = new Visits(options, binding);
  const reports = new Reports(options.logger ?? logger);
  return {
    route(definition): Route<Request, Action> {
      checkRoute(definition);
      return new GuardedRoute(definition, options, binding, visits, reports);
    },
    statements: (given = {}, { bodyKeys = [] } = {}) =>
      new StatementRoute(given, bodyKeys, binding, visits, reports),
  };
}

function checkRoute<Request>(definition: RouteDefinition<Request, string>): void {
  const { resource, load, options = {} } = definition;
  const actions = [definition.actions].flat();
  if (actions.length === 0 || !actions.every(NAME[1])) {
    throw new TypeError(`${definition.label ?? 'A route'} needs the name of at least one action.`);
  }
  const owner = definition.label ?? `The route for "${actions.join('", "')}"`;
  checkOptions(owner, { resource, load }, { resource: RESOURCE, load: FUNCTION });
  checkOptions(owner, options, ROUTE_OPTIONS);
  const { list, at, mode, body, bodyAt, filter } = options;
  if (typeof list === 'object') checkOptions(`${owner}: list`, list, { at: NAME, each: NAME });
  const isAboutOne = Boolean(at ?? body ?? bodyAt ?? mode);
  if (!resource && isAboutOne) {
    throw new TypeError(`${owner} has no resource, which "at", "mode", "body" and "bodyAt" need.`);
  }
  if (list && (isAboutOne || filter === false)) {
    throw new TypeError(
      `${owner} is a list, so it takes no "at", "mode", "body", "bodyAt" or "filter". See "list.at".`,
    );
  }
}
