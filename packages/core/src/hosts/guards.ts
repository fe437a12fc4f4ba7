import { after, attempt, type MaybePromise } from '../base/wait.js';
import type { RegisteredAction } from '../condition/action.js';
import type { Grant } from '../enforcer/types.js';
import type { Pipeline } from '../pipeline/pipeline.js';
import type { StatementOptions } from '../pipeline/statements/types.js';
import type { RequestState, ResourceOptions, Route } from '../pipeline/types.js';
import type { RouteDescription, RouteOptions } from '../pipeline/types.js';
import type { Change, Resource } from '../resources/types.js';

/** What a handler finds. Like a parsed body, each part is typed as it is on the routes that have it. */
export interface BylawState<
  Stored = Readonly<Record<string, unknown>>,
  Model = unknown,
> extends RequestState {
  /** What the loader or the route's `target` returned. Absent where nothing is loaded. */
  readonly target: Stored;
  /** The checked write. Absent on a route that takes none. */
  readonly change: Change<Model>;
  readonly changes: readonly Change<Model>[];
  /** What the statement that let the request in allows. Absent without `auth.statements`. */
  readonly grant: Grant;
}

/** `Guard` is the framework's middleware or hook. */
export interface Guards<Request, Guard, Action extends string = RegisteredAction> {
  /** Lets a request through only if the policy allows every one of the actions. */
  enforce(actions: Action | readonly Action[], options?: RouteOptions<Request, Action>): Guard;
}

/** `Stored` is the type that the loader gives, and `Model` that of the resource. */
export interface Loaded<Request, Stored, Model = unknown> {
  /**
   * What this resource's loader found for the request, with the loader's type.
   *
   * @throws Error if no guard of this resource has loaded anything for it
   */
  loaded(request: Request): Stored;
  /**
   * What this resource's last guard gave the request, with types. `target` is what the loader found,
   * and `change` has the resource's type, or else the loader's.
   *
   * @throws Error if no guard of this resource has let the request in
   */
  state(request: Request): BylawState<Stored, unknown extends Model ? Stored : Model>;
}

/** What `bylaw()` returns, before an adapter narrows its types. */
interface AllGuards<Request, Guard, Action extends string> {
  enforce: Guards<Request, Guard, Action>['enforce'];
  resource(
    resource: Resource,
    options?: ResourceOptions<Request>,
  ): Guards<Request, Guard, Action> & Loaded<Request, never>;
  statements(options?: StatementOptions<Request>): Guard;
}

/** What the guards of one resource keep of a request that they let in. */
interface Kept {
  readonly state: RequestState<unknown, string>;
  readonly stored: unknown;
}

/** Registered, so that an inventory knows the guards of another copy of this package. */
const DESCRIPTION = Symbol.for('@bylaw/core/description');

/** What a middleware asks, if it is a guard. */
export function describeGuard(middleware: unknown): RouteDescription | undefined {
  if (typeof middleware !== 'function') return undefined;
  // A function, since a related resource may be defined after the route.
  return (Reflect.get(middleware, DESCRIPTION) as (() => RouteDescription) | undefined)?.();
}

/**
 * Builds an adapter's `enforce`, `resource` and `statements`.
 *
 * @param createGuard Turns a route into the framework's middleware.
 * @param holderOf The object that keeps what was loaded for a request.
 */
export function createGuards<Request, Guard extends object, Action extends string>(
  pipeline: Pipeline<Request, Action>,
  createGuard: (route: Route<Request, string>) => Guard,
  holderOf: (request: Request) => object,
): AllGuards<Request, Guard, Action> {
  const build = (route: Route<Request, string>, admit = route.admit.bind(route)): Guard =>
    Object.assign(createGuard({ ...route, admit }), { [DESCRIPTION]: () => route.describe() });

  return {
    enforce: (actions, options) => build(pipeline.route({ actions, options })),

    statements: (options) => build(pipeline.statements(options)),

    resource(resource, { load } = {}) {
      // A key of the request, since a WeakMap keeps each request until a full collection.
      const key = Symbol('admitted');
      const holder = holderOf as (request: Request) => Record<symbol, Kept | undefined>;
      return {
        enforce(actions, options) {
          const route = pipeline.route({ actions, options, resource, load });
          return build(route, (request) =>
            after(route.admit(request), (admission) => {
              const [held, { state }] = [holder(request), admission];
              // What a route's own `target` gives does not have the loader's type.
              const found = options?.target ? undefined : state.target;
              held[key] = { state, stored: found ?? held[key]?.stored };
              return admission;
            }),
          );
        },
        loaded(request) {
          const stored = holder(request)[key]?.stored;
          if (stored) return stored as never;
          throw new Error(`No guard has loaded a ${resource.name} for this request.`);
        },
        state(request) {
          const kept = holder(request)[key];
          if (kept) return { ...kept.state, target: kept.stored } as never;
          throw new Error(`No guard of the resource "${resource.name}" has let this request in.`);
        },
      };
    },
  };
}

/** For a framework whose middleware takes a callback: calls `done` once, with any error. */
export function admitThen<Admitted>(
  admit: () => MaybePromise<Admitted>,
  enter: (admission: Admitted) => void,
  done: (error?: Error) => void,
): MaybePromise<undefined> {
  const failure = attempt<{ readonly error: Error } | undefined>(
    () => after(admit(), (admission) => void enter(admission)),
    (error) => ({ error: error as Error }),
  );
  return after(failure, (failed) => void (failed ? done(failed.error) : done()));
}
