import { BOOLEAN, checkOptions, FUNCTION, OBJECT, type Expectation } from '../base/options.js';
import type { RegisteredAction } from '../condition/action.js';
import { policyOf } from '../enforcer/enforcer.js';
import { LOGGER } from '../enforcer/settings.js';
import { createRoute } from './admit.js';
import type { Host } from './host.js';
import { createRouteLogs } from './route-log.js';
import { ruleDecider } from './rules/decider.js';
import { planRoute } from './rules/plan.js';
import { statementDecider } from './statements/decider.js';
import type { StatementOptions } from './statements/types.js';
import type { AdapterOptions, Route, RouteDefinition } from './types.js';

export interface Pipeline<Request, Action extends string = RegisteredAction> {
  /** Checks the definition, reports where it does not fit the policy, and builds the route. */
  route(definition: RouteDefinition<Request, Action>): Route<Request, Action>;
  /** One route for a whole API, which the statements decide by method and path. */
  statements(
    options?: StatementOptions<Request>,
    handler?: Pick<RouteDefinition<Request>, 'bodyKeys'>,
  ): Route<Request, Action>;
}

const ADAPTER_OPTIONS: Record<keyof AdapterOptions<unknown>, Expectation> = {
  enforcer: OBJECT,
  credentials: FUNCTION,
  context: FUNCTION,
  anonymous: BOOLEAN,
  challenge: [
    'the text of a header',
    (value) => typeof value === 'string' && /^[ -~]+$/.test(value),
  ],
  logger: LOGGER,
  strict: BOOLEAN,
};

/** Builds the routes of one adapter, whose requests `host` reads. */
export function pipelineFor<Request extends object, Action extends string = RegisteredAction>(
  adapter: AdapterOptions<Request, Action>,
  host: Host<Request>,
): Pipeline<Request, Action> {
  const { logger } = policyOf((adapter as Partial<typeof adapter> | undefined)?.enforcer);
  checkOptions('Bylaw', adapter, ADAPTER_OPTIONS);
  const logOf = createRouteLogs(adapter.logger ?? logger);
  return {
    route(definition) {
      const plan = planRoute<Request>(definition);
      const setup = { adapter, host, log: logOf(plan.label) };
      return createRoute(setup, ruleDecider(plan, setup));
    },
    statements(options = {}, { bodyKeys = [] } = {}) {
      const setup = { adapter, host, log: logOf('Bylaw statements') };
      return createRoute(setup, statementDecider(options, bodyKeys, setup));
    },
  };
}
