import { isDeepStrictEqual } from 'node:util';
import type { RouteOptions } from '@bylaw/core/http';
import { after, chainRedactions, fromApp } from '@bylaw/core/internal/http';
import { PARAMETER, parametersOfKind, pathOf, verbOf } from '../base/nest-private.js';
import type { BylawCall, BylawRequest } from '../base/options.js';
import { checkFieldEnvelope } from './checks.js';
import type { Declared, Enforcement } from './declarations.js';
import { loaderOf } from './loader.js';
import { statementRoute } from './statements.js';
import type { GuardedPlan, HandlerPlan, PlanSubject, PlanSettings } from './types.js';

export function isOpen({ status }: Declared, { unguarded }: PlanSettings['options']): boolean {
  return status === 'public' || (status === 'unguarded' && unguarded === 'allow');
}

/** Whether a handler resolves a field of the resource that its class serves. */
export function isFieldOfParent({ operation, declared }: PlanSubject): boolean {
  return operation === 'FIELD' && declared.served === declared.servedByClass;
}

export function planHandler(subject: PlanSubject, settings: PlanSettings): HandlerPlan {
  const { declared, label, transport } = subject;
  const { unguarded, anonymous } = settings.options;
  if (isOpen(declared, settings.options)) return { ...subject, kind: 'open' };
  const isCall = transport !== 'http';
  const isUnguarded = declared.status === 'unguarded';
  const hasStatements = isUnguarded ? unguarded === 'statements' : Boolean(declared.statements);
  // Statements are about paths, which a call does not have.
  if (hasStatements ? isCall : isUnguarded) return { ...subject, kind: 'denied' };

  const { actions, options: given } = joinEnforcements(subject, anonymous);
  const options = isCall ? callOptions(subject, given, settings) : given;
  // In GraphQL it is the schema that says which argument is the write.
  const bodyParameters = transport === 'graphql' ? [] : parametersOfKind(subject, PARAMETER.body);
  const bodyKeys = given.body ? [] : bodyParameters.map(({ data }) => data || undefined);

  const routes = hasStatements ? [statementRoute(subject, bodyKeys, settings)] : [];
  if (actions.length > 0) {
    const load = loaderOf(declared.served?.load, subject, settings.modules);
    const rule = { actions, options, resource: declared.served?.resource, load, label, bodyKeys };
    const place = isCall ? {} : { method: verbOf(subject), path: pathOf(subject) };
    const pipeline = isCall ? settings.callPipelines[transport] : settings.routePipeline;
    routes.push(pipeline.route({ ...rule, ...place }));
  }
  return {
    ...subject,
    kind: 'guarded',
    actions,
    options,
    admit: routes.map((route) => route.admit.bind(route)).reduce(admitByBoth),
    descriptions: routes.map((route) => route.describe()),
    bodyParameters,
  };
}

/** Joins every `@Enforce` that applies to a handler, so that it loads once and redacts once. */
function joinEnforcements({ declared, label }: PlanSubject, anonymous = false): Enforcement {
  const { onClass, onMethod, served } = declared;
  const all = [...onClass, ...onMethod];
  if (served?.load && onMethod.length > 0 && onClass.some(({ options }) => options.target)) {
    throw new TypeError(
      `${label}: the target option on its controller would take the place of the loader for ` +
        'its own @Enforce too. Move the option to the methods that need it.',
    );
  }

  const options: Record<string, unknown> = {};
  for (const [name, value] of all.flatMap((one) => Object.entries<unknown>({ ...one.options }))) {
    if (value === undefined || name === 'anonymous') continue;
    if (name in options && !isDeepStrictEqual(options[name], value)) {
      throw new TypeError(`${label}: two @Enforce give different values for "${name}". Keep one.`);
    }
    options[name] = value;
  }
  // An @Enforce without `anonymous` asks for a signed-in caller, whatever the others allow.
  options.anonymous = all.every((one) => one.options.anonymous ?? anonymous);
  return { actions: [...new Set(all.flatMap(({ actions }) => actions))], options };
}

const writes = new WeakMap<BylawRequest, unknown>();

/** What was checked as the write of a call. */
export function writtenBy(call: BylawRequest): unknown {
  return writes.get(call);
}

/** Fills in what a route would learn from its HTTP method and its body. */
function callOptions(
  subject: PlanSubject,
  given: RouteOptions<BylawRequest>,
  { resolverWrite }: PlanSettings,
): RouteOptions<BylawRequest> {
  const { operation, transport, label } = subject;
  const resource = subject.declared.served?.resource;
  const mayWrite = operation === 'MUTATION' || transport !== 'graphql';
  const mode = given.mode ?? (given.bulk ? 'create' : undefined);
  if (resource && mayWrite && !given.list && mode === undefined) {
    throw new TypeError(
      `${label}: nothing tells whether this writes a ${resource.name}. Give its @Enforce a ` +
        `"mode": 'create', 'merge', 'replace', 'patch', or false if it takes no write.`,
    );
  }
  const options = { ...given, mode: mode ?? false };
  if (resource && mode) {
    const find =
      given.body ??
      ((call) => (transport === 'graphql' ? resolverWrite(call, resource) : call.body));
    // The pipeline reports an option of the wrong type.
    if (typeof find === 'function')
      options.body = (call) =>
        after(fromApp(find(call)), (write) => (writes.set(call, write), write));
  }
  checkFieldEnvelope(subject, given);
  if (isFieldOfParent(subject)) options.target ??= (call) => (call as BylawCall).parent;
  return options;
}

/** Both must admit a request, and `inner` is the one nearer to the handler. */
function admitByBoth(outer: GuardedPlan['admit'], inner: GuardedPlan['admit']): typeof outer {
  return (request) =>
    after(outer(request), ({ restore: first, filter: outerFilter }) =>
      after(inner(request), ({ state, restore: second, filter: innerFilter }) => ({
        state,
        restore: first && second ? (body: unknown) => second(first(body)) : (first ?? second),
        filter: chainRedactions(innerFilter, outerFilter),
      })),
    );
}
